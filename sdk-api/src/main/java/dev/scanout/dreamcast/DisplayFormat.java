package dev.scanout.dreamcast;

import dev.scanout.image.PixelFormat;

/** A framebuffer format that the video output reads. */
public enum DisplayFormat {
    /** 16 bits, the top one ignored. */
    RGB555(PixelFormat.RGB555),
    /** 16 bits. */
    RGB565(PixelFormat.RGB565),
    /** Three bytes, blue first. */
    RGB888(PixelFormat.RGB888),
    /** Four bytes, the top one ignored. */
    XRGB8888(PixelFormat.XRGB8888);

    private final PixelFormat pixelFormat;

    DisplayFormat(PixelFormat pixelFormat) {
        this.pixelFormat = pixelFormat;
    }

    /** Its bits in memory. */
    public PixelFormat pixelFormat() {
        return pixelFormat;
    }

    /** The format to render in for this one to show it. */
    public RenderFormat renderFormat() {
        return switch (this) {
            case RGB555 -> RenderFormat.KRGB0555;
            case RGB565 -> RenderFormat.RGB565;
            case RGB888 -> RenderFormat.RGB888;
            case XRGB8888 -> RenderFormat.KRGB0888;
        };
    }
}
