package dev.scanout.nv1;

/** Which buffers an object draws to. With a single buffer the chip ignores it. */
public enum Target {
    /** The lower half of video memory. */
    BUFFER_0,
    /** The upper half. */
    BUFFER_1,
    /** Both halves. */
    BOTH,
    /** Neither. Only {@link ColorFormat#A1R5G5B5} has this code. */
    NONE
}
