package dev.scanout.n3ds;

import dev.scanout.image.PixelFormat;

/**
 * A pixel format of the transfer engine and the display controllers, in the order of its codes. Textures and colour
 * buffers number RGB565 and RGB5A1 the other way round.
 */
public enum FramebufferFormat {
    /** Four bytes: alpha, blue, green, red. */
    RGBA8(PixelFormat.RGBA8888),
    /** Three bytes: blue, green, red. */
    RGB8(PixelFormat.RGB888),
    /** 16 bits, red on top. */
    RGB565(PixelFormat.RGB565),
    /** 16 bits, one of alpha at the bottom. */
    RGB5A1(PixelFormat.RGBA5551),
    /** 16 bits, four of alpha at the bottom. */
    RGBA4(PixelFormat.RGBA4444);

    private final PixelFormat pixelFormat;

    FramebufferFormat(PixelFormat pixelFormat) {
        this.pixelFormat = pixelFormat;
    }

    /** Its bits in memory. */
    public PixelFormat pixelFormat() {
        return pixelFormat;
    }

    /** The size of a pixel. */
    public int bytesPerPixel() {
        return pixelFormat.bytesPerPixel();
    }

    /** Whether a transfer to that format ends. Only RGBA8 can change its pixel size; the other ten pairs hang. */
    public boolean convertsTo(FramebufferFormat output) {
        return this == RGBA8 || bytesPerPixel() == output.bytesPerPixel();
    }
}
