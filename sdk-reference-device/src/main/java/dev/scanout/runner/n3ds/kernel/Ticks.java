package dev.scanout.runner.n3ds.kernel;

/** The ARM11's clock, in which all of the machine's time is kept. An instruction takes one tick. */
public final class Ticks {
    public static final long A_SECOND = 268_111_856;
    public static final long NEVER = Long.MAX_VALUE;

    private static final double A_NANOSECOND = A_SECOND / 1e9;

    private Ticks() {}

    /** Rounds up, so that {@link #toNanoseconds} of the result is no less. Takes {@link #NEVER}. */
    public static long of(long nanoseconds) {
        return nanoseconds == NEVER ? NEVER : (long) Math.ceil(nanoseconds * A_NANOSECOND);
    }

    public static long toNanoseconds(long ticks) {
        return (long) Math.ceil(ticks / A_NANOSECOND);
    }

    /** The end of a timeout, which if negative never comes. */
    static long after(long now, long nanoseconds) {
        return nanoseconds < 0 || nanoseconds == NEVER ? NEVER : now + of(nanoseconds);
    }
}
