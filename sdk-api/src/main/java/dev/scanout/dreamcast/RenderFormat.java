package dev.scanout.dreamcast;

import dev.scanout.image.PixelFormat;

/** A framebuffer format that the renderer writes. K is a constant in FB_W_CTRL. */
public enum RenderFormat {
    /** 16 bits; the top one is K's top bit. */
    KRGB0555(PixelFormat.RGB555),
    /** 16 bits. */
    RGB565(PixelFormat.RGB565),
    /** 16 bits. */
    ARGB4444(PixelFormat.ARGB4444),
    /** 16 bits; the top one says that alpha reached the threshold. */
    ARGB1555(PixelFormat.ARGB1555),
    /** Three bytes, blue first. */
    RGB888(PixelFormat.RGB888),
    /** Four bytes; the top one is K. */
    KRGB0888(PixelFormat.XRGB8888),
    /** Four bytes. */
    ARGB8888(PixelFormat.ARGB8888);

    private final PixelFormat pixelFormat;

    RenderFormat(PixelFormat pixelFormat) {
        this.pixelFormat = pixelFormat;
    }

    /** Its bits in memory. */
    public PixelFormat pixelFormat() {
        return pixelFormat;
    }
}
