package dev.scanout.dreamcast;

/** The format of a texel. */
public enum TextureFormat {
    /** One bit of alpha. */
    ARGB1555(16),
    /** No alpha. */
    RGB565(16),
    /** Four bits a channel. */
    ARGB4444(16),
    /** Luma for each texel, and chroma for each pair in a row. */
    YUV422(16),
    /** A normal's elevation in the high byte, and its direction in the low. */
    BUMP(16),
    /** An index into a bank of 16 palette entries; always twiddled. */
    PAL4(4),
    /** An index into a bank of 256 palette entries; always twiddled. */
    PAL8(8);

    private final int bitsPerTexel;

    TextureFormat(int bitsPerTexel) {
        this.bitsPerTexel = bitsPerTexel;
    }

    /** The size of a texel before any compression. */
    public int bitsPerTexel() {
        return bitsPerTexel;
    }

    /** Whether texels are palette indices. */
    public boolean isPaletted() {
        return bitsPerTexel < 16;
    }
}
