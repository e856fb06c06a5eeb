package dev.scanout.permedia2;

/** How the bits of a source pixel s and a destination pixel d combine. The order is the chip's, and X11's. */
public enum LogicOp {
    /** All zeros. */
    CLEAR,
    /** {@code s & d}. */
    AND,
    /** {@code s & ~d}. */
    AND_REVERSE,
    /** {@code s}. */
    COPY,
    /** {@code ~s & d}. */
    AND_INVERTED,
    /** {@code d}. */
    NO_OP,
    /** {@code s ^ d}. */
    XOR,
    /** {@code s | d}. */
    OR,
    /** {@code ~(s | d)}. */
    NOR,
    /** {@code ~(s ^ d)}. */
    EQUIVALENT,
    /** {@code ~d}. */
    INVERT,
    /** {@code s | ~d}. */
    OR_REVERSE,
    /** {@code ~s}. */
    COPY_INVERTED,
    /** {@code ~s | d}. */
    OR_INVERTED,
    /** {@code ~(s & d)}. */
    NAND,
    /** All ones. */
    SET;

    /** Whether the result depends on d, which the chip must then be told to read. */
    public boolean readsDestination() {
        return this != CLEAR && this != COPY && this != COPY_INVERTED && this != SET;
    }
}
