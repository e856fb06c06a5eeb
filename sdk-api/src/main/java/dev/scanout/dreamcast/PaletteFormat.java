package dev.scanout.dreamcast;

import dev.scanout.image.PixelFormat;

/** The format of all 1,024 palette entries. Each takes a word, whatever its size. */
public enum PaletteFormat {
    /** One bit of alpha. */
    ARGB1555(PixelFormat.ARGB1555),
    /** No alpha. */
    RGB565(PixelFormat.RGB565),
    /** Four bits a channel. */
    ARGB4444(PixelFormat.ARGB4444),
    /** Eight bits a channel. */
    ARGB8888(PixelFormat.ARGB8888);

    private final PixelFormat pixelFormat;

    PaletteFormat(PixelFormat pixelFormat) {
        this.pixelFormat = pixelFormat;
    }

    /** Its bits in memory. */
    public PixelFormat pixelFormat() {
        return pixelFormat;
    }
}
