package dev.scanout.permedia2;

/** What lies beyond the edge of a texture. */
public enum TextureWrap {
    /** The texel at the edge. */
    CLAMP,
    /** The texture again. */
    REPEAT,
    /** The texture again, flipped every other time. */
    MIRROR
}
