package dev.scanout.device.dreamcast.isp;

import java.util.concurrent.atomic.AtomicLong;

/**
 * One thread's share of the work of a render, in rough nanoseconds of the chip's time. The total stops a render that
 * would not end, and does not depend on how the tiles were shared out.
 */
public final class Effort {
    public static final long LIMIT = 1_500_000_000L;
    public static final int PER_PRIMITIVE = 100;
    public static final int PER_SHADED_PIXEL = 10;

    private static final long BATCH = 1_000_000;

    private final AtomicLong total;
    private long spent;

    /** Unwinds a tile once the render has passed the limit. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    public Effort(AtomicLong total) {
        this.total = total;
    }

    public void spend(long nanos) {
        spent += nanos;
        if (spent > BATCH) {
            settle();
        }
    }

    /** Adds this thread's work to the total. */
    public void settle() {
        long sum = total.addAndGet(spent);
        spent = 0;
        if (sum > LIMIT) {
            throw new Exhausted();
        }
    }
}
