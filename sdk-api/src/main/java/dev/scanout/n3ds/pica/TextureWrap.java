package dev.scanout.n3ds.pica;

/** What lies beyond the edge of a texture. */
public enum TextureWrap {
    /** The texel at the edge. */
    CLAMP,
    /** The border colour. */
    BORDER,
    /** The texture again. */
    REPEAT,
    /** The texture again, every other time reversed. */
    MIRROR
}
