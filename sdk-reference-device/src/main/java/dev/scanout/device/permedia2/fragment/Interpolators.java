package dev.scanout.device.permedia2.fragment;

import static java.util.Objects.requireNonNull;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.permedia2.internal.Interpolant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;

/** The digital differential analysers of all the units: a value on the dominant edge, and one moving along the span. */
public final class Interpolators {
    private final Map<Interpolant, Dda> byInterpolant = new EnumMap<>(Interpolant.class);
    private final Dda[] all = Arrays.stream(Interpolant.values()).map(Dda::new).toArray(Dda[]::new);

    @RequiredArgsConstructor
    private static final class Dda {
        final Interpolant interpolant;
        long onEdge;
        long onSpan;
        long alongEdge;
        long alongSpan;
    }

    Interpolators() {
        for (Dda dda : all) {
            byInterpolant.put(dda.interpolant, dda);
        }
    }

    public void load(CoreState state) {
        for (Dda dda : all) {
            dda.onEdge = dda.interpolant.read(state::get, Interpolant.START);
        }
    }

    public void loadSteps(CoreState state) {
        for (Dda dda : all) {
            dda.alongSpan = dda.interpolant.read(state::get, Interpolant.ALONG_SPAN);
            dda.alongEdge = dda.interpolant.read(state::get, Interpolant.ALONG_EDGE);
        }
    }

    /** Starts a span that far from the edge, in 65536ths of a pixel. */
    public void beginSpan(int correction) {
        for (Dda dda : all) {
            dda.onSpan = dda.onEdge + (dda.alongSpan * correction >> 16);
        }
    }

    public void skip(int fragments) {
        for (Dda dda : all) {
            dda.onSpan += dda.alongSpan * fragments;
        }
    }

    public void stepEdge() {
        for (Dda dda : all) {
            dda.onEdge += dda.alongEdge;
        }
    }

    /** The value at a fragment of the run, with the interpolant's bits of fraction. */
    long at(Interpolant interpolant, int index) {
        Dda dda = requireNonNull(byInterpolant.get(interpolant));
        return dda.onSpan + dda.alongSpan * index;
    }

    /** Its integer part, held between 0 and a limit. */
    int level(Interpolant interpolant, int index, int limit) {
        return (int) Math.max(0, Math.min(limit, at(interpolant, index) >> interpolant.fractionBits()));
    }

    /** A value that runs from 0 to 1, as 0 to 255. */
    int weight(Interpolant interpolant, int index) {
        return (int) Math.max(0, Math.min(255, at(interpolant, index) >> (interpolant.fractionBits() - 8)));
    }
}
