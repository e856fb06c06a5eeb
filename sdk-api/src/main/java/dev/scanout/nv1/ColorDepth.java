package dev.scanout.nv1;

/** The pixels of the framebuffer. There is no 5-6-5 and no 8-8-8. */
public enum ColorDepth {
    /** Two palette indices a byte. It can be shown, but the graphics engine cannot draw it. */
    INDEXED_4(4),
    /** A palette index a byte. */
    INDEXED_8(8),
    /** 16 bits, five for each channel. */
    RGB555(16),
    /** 32 bits, ten for each channel. */
    RGB101010(32);

    private final int bits;

    ColorDepth(int bits) {
        this.bits = bits;
    }

    /** The size of a pixel in bits. */
    public int bits() {
        return bits;
    }

    /** Whether pixels go through the palette. */
    public boolean isIndexed() {
        return bits <= 8;
    }
}
