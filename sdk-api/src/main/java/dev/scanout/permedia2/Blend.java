package dev.scanout.permedia2;

/** How a fragment s with alpha a combines with the pixel d under it. The chip has no free choice of factors. */
public enum Blend {
    /** {@code s}. */
    NONE,
    /** {@code s * a + d * (1 - a)}. */
    ALPHA,
    /** {@code s + d * (1 - a)}. */
    PREMULTIPLIED,
    /** {@code s + d}: the premultiplied blend, with alpha held at 0. */
    ADD
}
