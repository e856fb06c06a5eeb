package dev.scanout.device.nv1.graph;

/** Bounds the drawing that one bus call can cause, as two words can ask for 16 million pixels. */
final class WorkBudget {
    private static final long PIXELS_PER_CALL = 100_000_000;

    private long left = PIXELS_PER_CALL;

    void refill() {
        left = PIXELS_PER_CALL;
    }

    /** Returns whether there was that much left. */
    boolean spend(int pixels) {
        left -= pixels;
        return left >= 0;
    }

    boolean isSpent() {
        return left < 0;
    }
}
