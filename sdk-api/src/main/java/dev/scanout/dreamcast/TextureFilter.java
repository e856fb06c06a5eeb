package dev.scanout.dreamcast;

/** How texels are sampled. */
public enum TextureFilter {
    /** The nearest texel. */
    NEAREST,
    /** The four nearest, mixed. */
    BILINEAR,
    /** The first of the two passes of trilinear filtering. */
    TRILINEAR_A,
    /** The second of them. */
    TRILINEAR_B
}
