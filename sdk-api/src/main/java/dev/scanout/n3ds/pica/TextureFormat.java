package dev.scanout.n3ds.pica;

/**
 * The formats of a texel, in the order of their codes. Channels are named from the top bit of a little-endian unit
 * down.
 */
public enum TextureFormat {
    /** Eight bits for each of red, green, blue and alpha. */
    RGBA8(32, true),
    /** Eight bits for each of red, green and blue. */
    RGB8(24, false),
    /** Five bits a colour and one of alpha. The transfer engine and the screens give this code to RGB565. */
    RGBA5551(16, true),
    /** Five bits of red, six of green and five of blue. */
    RGB565(16, false),
    /** Four bits a channel. */
    RGBA4(16, true),
    /** Eight bits of luminance and eight of alpha. */
    LA8(16, true),
    /** Two bytes that are read as red and green, with blue 0: the x and y of a normal map. */
    HILO8(16, false),
    /** Eight bits of luminance. */
    L8(8, false),
    /** Eight bits of alpha; the colour is black. */
    A8(8, true),
    /** Four bits of luminance and four of alpha. */
    LA4(8, true),
    /** Four bits of luminance. */
    L4(4, false),
    /** Four bits of alpha; the colour is black. */
    A4(4, true),
    /** Ericsson texture compression: 64 bits for each block of 4x4 texels. */
    ETC1(4, false),
    /** {@link #ETC1} with four bits of alpha a texel before each block. */
    ETC1A4(8, true);

    private final int bitsPerTexel;
    private final boolean hasAlpha;

    TextureFormat(int bitsPerTexel, boolean hasAlpha) {
        this.bitsPerTexel = bitsPerTexel;
        this.hasAlpha = hasAlpha;
    }

    /** The room that a texel takes. */
    public int bitsPerTexel() {
        return bitsPerTexel;
    }

    /** Whether it stores alpha. If not, every texel is opaque. */
    public boolean hasAlpha() {
        return hasAlpha;
    }
}
