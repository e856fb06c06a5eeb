package dev.scanout.device.permedia2.fragment;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.permedia2.internal.Interpolant;
import java.util.function.IntUnaryOperator;

/** The digital differential analysers of all the units: a value on the dominant edge, and one moving along the span. */
public final class Interpolators {
    private static final Interpolant[] ALL = Interpolant.values();

    private final long[] onEdge = new long[ALL.length];
    private final long[] onSpan = new long[ALL.length];
    private final long[] alongEdge = new long[ALL.length];
    private final long[] alongSpan = new long[ALL.length];

    public void load(CoreState state) {
        read(state, Interpolant.START, onEdge);
    }

    public void loadSteps(CoreState state) {
        read(state, Interpolant.ALONG_SPAN, alongSpan);
        read(state, Interpolant.ALONG_EDGE, alongEdge);
    }

    /** Starts a span that far from the edge, in 65536ths of a pixel. */
    public void beginSpan(int correction) {
        for (int i = 0; i < ALL.length; i++) {
            onSpan[i] = onEdge[i] + (alongSpan[i] * correction >> 16);
        }
    }

    public void skip(int fragments) {
        for (int i = 0; i < ALL.length; i++) {
            onSpan[i] += alongSpan[i] * fragments;
        }
    }

    public void stepEdge() {
        for (int i = 0; i < ALL.length; i++) {
            onEdge[i] += alongEdge[i];
        }
    }

    /** The value at a fragment of the run, with the interpolant's bits of fraction. */
    long at(Interpolant interpolant, int index) {
        return onSpan[interpolant.ordinal()] + alongSpan[interpolant.ordinal()] * index;
    }

    /** Its integer part, held between 0 and a limit. */
    int level(Interpolant interpolant, int index, int limit) {
        return (int) Math.max(0, Math.min(limit, at(interpolant, index) >> interpolant.fractionBits()));
    }

    /** A value that runs from 0 to 1, as 0 to 255. */
    int weight(Interpolant interpolant, int index) {
        return (int) Math.max(0, Math.min(255, at(interpolant, index) >> (interpolant.fractionBits() - 8)));
    }

    private static void read(CoreState state, int term, long[] into) {
        IntUnaryOperator registers = state::get;
        for (int i = 0; i < ALL.length; i++) {
            into[i] = ALL[i].read(registers, term);
        }
    }
}
