package dev.scanout.dreamcast;

/** How the texel combines with the base colour. The offset colour is added afterwards. */
public enum TextureShading {
    /** The texel alone. */
    DECAL,
    /** Their product, with the texel's alpha. */
    MODULATE,
    /** The texel laid over the base colour by its alpha, with the base colour's alpha. */
    DECAL_ALPHA,
    /** Their product, alpha too. */
    MODULATE_ALPHA
}
