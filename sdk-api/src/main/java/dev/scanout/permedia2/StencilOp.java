package dev.scanout.permedia2;

/** What becomes of a pixel's stencil bit. */
public enum StencilOp {
    /** It stays. */
    KEEP,
    /** It is cleared. */
    ZERO,
    /** It takes the reference. */
    REPLACE,
    /** It goes up, stopping at 1. */
    INCREMENT,
    /** It goes down, stopping at 0. */
    DECREMENT,
    /** It is flipped. */
    INVERT
}
