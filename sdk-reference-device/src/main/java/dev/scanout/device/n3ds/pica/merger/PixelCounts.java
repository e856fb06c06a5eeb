package dev.scanout.device.n3ds.pica.merger;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;

/** What became of one thread's fragments. */
public final class PixelCounts {
    long failedAlpha;
    long failedStencil;
    long failedDepth;
    private long passed;

    public void addPassed(int fragments) {
        passed += fragments;
    }

    public boolean anyFailedDepth() {
        return failedDepth > 0;
    }

    /** {@code written} says whether the fragments that passed could change the colour buffer. */
    public void addTo(Tally tally, boolean written) {
        tally.addLost(Loss.ALPHA, failedAlpha);
        tally.addLost(Loss.STENCIL, failedStencil);
        tally.addLost(Loss.DEPTH, failedDepth);
        tally.addLost(Loss.MASKED, written ? 0 : passed);
        tally.addWritten(written ? passed : 0);
    }

    public void clear() {
        failedAlpha = 0;
        failedStencil = 0;
        failedDepth = 0;
        passed = 0;
    }
}
