package dev.scanout.permedia2;

/** How much memory a pixel or a texel takes. The core's addresses count in this unit. */
public enum PixelSize {
    /** A byte. */
    BITS_8(8),
    /** Two bytes. */
    BITS_16(16),
    /** Four bytes. */
    BITS_32(32),
    /** Half a byte. */
    BITS_4(4),
    /** Three bytes, without padding. */
    BITS_24(24);

    private final int bits;

    PixelSize(int bits) {
        this.bits = bits;
    }

    /** The size in bits. */
    public int bits() {
        return bits;
    }

    /** The low bits of a word that one pixel fills. */
    public int mask() {
        return -1 >>> (32 - bits);
    }

    /** A pixel repeated to fill a word, as block colours and write masks must be. One of 24 bits is not repeated. */
    public int repeat(int pixel) {
        return (pixel & mask()) * Integer.divideUnsigned(this == BITS_24 ? mask() : -1, mask());
    }
}
