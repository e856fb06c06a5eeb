package dev.scanout.n3ds.pica;

/** How texels, or mipmap levels, are picked. */
public enum TextureFilter {
    /** The nearest one. */
    NEAREST,
    /** A weighted mean of the four nearest texels, or of the two nearest levels. */
    BILINEAR
}
