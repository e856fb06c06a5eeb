package dev.scanout.n3ds.internal;

/** The rule of a display controller's line and frame interrupts. */
public final class LcdInterrupt {
    private LcdInterrupt() {}

    /** Given where it is raised and lowered, and the counter's last value. */
    public static boolean fires(int start, int end, int total) {
        return start < end && end < total;
    }
}
