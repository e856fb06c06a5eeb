package dev.scanout.device.internal;

/** Emulated time, in nanoseconds since power-on. */
public final class Clock {
    private long now;

    public long now() {
        return now;
    }

    /** Moves on to a moment, unless it has passed. */
    public void advanceTo(long moment) {
        now = Math.max(now, moment);
    }
}
