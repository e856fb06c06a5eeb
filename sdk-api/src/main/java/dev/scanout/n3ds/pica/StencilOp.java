package dev.scanout.n3ds.pica;

/** What becomes of a stencil value. */
public enum StencilOp {
    /** It stays. */
    KEEP,
    /** It becomes 0. */
    ZERO,
    /** It becomes the reference. */
    REPLACE,
    /** It grows by one, up to 255. */
    INCREMENT,
    /** It falls by one, down to 0. */
    DECREMENT,
    /** Its bits flip. */
    INVERT,
    /** It grows by one, and 255 becomes 0. */
    INCREMENT_WRAP,
    /** It falls by one, and 0 becomes 255. */
    DECREMENT_WRAP
}
