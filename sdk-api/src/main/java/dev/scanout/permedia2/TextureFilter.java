package dev.scanout.permedia2;

/** How a texture is sampled. The chip has no mipmaps. */
public enum TextureFilter {
    /** The texel under the sample. */
    NEAREST,
    /** The four texels around it, weighted. */
    BILINEAR
}
