package dev.scanout.dreamcast;

/** What a texture coordinate outside 0 to 1 gives. */
public enum TextureWrap {
    /** The texture repeats. */
    REPEAT,
    /** Every other repeat is flipped. */
    MIRROR,
    /** The texel at the edge. */
    CLAMP
}
