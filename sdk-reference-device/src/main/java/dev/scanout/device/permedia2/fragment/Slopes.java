package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.A_START;
import static dev.scanout.permedia2.TextureRegisters.KD_START;
import static dev.scanout.permedia2.TextureRegisters.KS_START;

import dev.scanout.permedia2.internal.Interpolant;

/** What the interpolators start from at the top of a shape, and their steps. */
@SuppressWarnings("EnumOrdinal") // The arrays never leave this class.
public final class Slopes {
    private static final Interpolant[] ALL = Interpolant.values();

    private final long[] onEdge;
    private final int[] alongEdge = new int[ALL.length];
    private final int[] alongSpan = new int[ALL.length];

    /** The registers that stand in where a value is not interpolated. */
    final int alphaStart;

    final int ksStart;
    final int kdStart;

    private Slopes(long[] onEdge, CoreState state) {
        this.onEdge = onEdge;
        for (int i = 0; i < ALL.length; i++) {
            alongSpan[i] = ALL[i].read(state, Interpolant.ALONG_SPAN);
            alongEdge[i] = ALL[i].read(state, Interpolant.ALONG_EDGE);
        }
        alphaStart = state.get(A_START);
        ksStart = state.get(KS_START);
        kdStart = state.get(KD_START);
    }

    /** From the start registers. */
    public static Slopes starting(CoreState state) {
        long[] starts = new long[ALL.length];
        for (int i = 0; i < ALL.length; i++) {
            starts[i] = ALL[i].read(state, Interpolant.START);
        }
        return new Slopes(starts, state);
    }

    /** From where these end after some scanlines, with the steps now in the registers. */
    public Slopes after(int scanlines, CoreState state) {
        long[] starts = new long[ALL.length];
        for (int i = 0; i < ALL.length; i++) {
            starts[i] = onEdge[i] + (long) alongEdge[i] * scanlines;
        }
        return new Slopes(starts, state);
    }

    /** A value at a run's fragment 0, with its bits of fraction. */
    long first(Interpolant interpolant, Span span) {
        int i = interpolant.ordinal();
        return onEdge[i] + (long) alongEdge[i] * span.scanline + (alongSpan[i] * span.fromEdge >> 16);
    }

    long step(Interpolant interpolant) {
        return alongSpan[interpolant.ordinal()];
    }
}
