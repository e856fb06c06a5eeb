package dev.scanout.device.permedia2.fragment;

import static java.util.Objects.requireNonNull;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.permedia2.internal.Interpolant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** The digital differential analysers of all the units: a value on the dominant edge, and one moving along the span. */
public final class Interpolators {
    private final Map<Interpolant, Dda> byInterpolant = new EnumMap<>(Interpolant.class);
    private final Dda[] all = Arrays.stream(Interpolant.values()).map(Dda::new).toArray(Dda[]::new);

    /** One interpolant's values. Its methods take a fragment's index in the current run. */
    static final class Dda {
        private final Interpolant interpolant;
        private final int fractionBits;
        private long onEdge;
        private long onSpan;
        private long alongEdge;
        private long alongSpan;

        private Dda(Interpolant interpolant) {
            this.interpolant = interpolant;
            this.fractionBits = interpolant.fractionBits();
        }

        /** The value, with its bits of fraction. */
        long at(int index) {
            return onSpan + alongSpan * index;
        }

        /** Its integer part, held between 0 and a limit. */
        int level(int index, int limit) {
            return (int) Math.max(0, Math.min(limit, at(index) >> fractionBits));
        }

        /** A value that runs from 0 to 1, as 0 to 255. */
        int weight(int index) {
            return (int) Math.max(0, Math.min(255, at(index) >> (fractionBits - 8)));
        }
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

    Dda of(Interpolant interpolant) {
        return requireNonNull(byInterpolant.get(interpolant));
    }
}
