package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Color;
import dev.scanout.permedia2.internal.ColorFormat;

/** A pixel format that the core can draw and the RAMDAC can show. Channels are named from the top bit down. */
public enum FramebufferFormat {
    /** 8 bits, through the palette. */
    INDEX8(PixelSize.BITS_8, ColorFormat.INDEX8, 0),
    /** 8 bits of direct colour. */
    RGB332(PixelSize.BITS_8, ColorFormat.RGB332, 1),
    /** 16 bits; alpha is stored but not shown. */
    ARGB1555(PixelSize.BITS_16, ColorFormat.ARGB1555, 4),
    /** 16 bits; alpha is stored but not shown. */
    ARGB4444(PixelSize.BITS_16, ColorFormat.ARGB4444, 5),
    /** 16 bits. */
    RGB565(PixelSize.BITS_16, ColorFormat.RGB565, 6),
    /** 24 bits without padding. Block fills do not work, so filling is slower. */
    RGB888(PixelSize.BITS_24, ColorFormat.RGB888, 9),
    /** 32 bits; alpha is stored but not shown. */
    ARGB8888(PixelSize.BITS_32, ColorFormat.ARGB8888, 8);

    private final PixelSize size;
    private final ColorFormat colorFormat;
    private final int ramdacCode;

    FramebufferFormat(PixelSize size, ColorFormat colorFormat, int ramdacCode) {
        this.size = size;
        this.colorFormat = colorFormat;
        this.ramdacCode = ramdacCode;
    }

    /** The size of a pixel. */
    public PixelSize size() {
        return size;
    }

    /** That size in bytes. */
    public int bytesPerPixel() {
        return size.bits() / Byte.SIZE;
    }

    /** The pixel for a colour, its low bits dropped. INDEX8 has none. */
    public int pack(Color color) {
        checkArgument(this != INDEX8, "INDEX8 pixels are palette indices, so %s has none; give an index", color);
        return colorFormat.pack(ColorFormat.swapRedAndBlue(color.argb()), true) & size.mask();
    }

    /** The colour that a pixel shows, which is opaque. An index gives a grey. */
    Color unpack(int pixel) {
        return new Color(ColorFormat.swapRedAndBlue(colorFormat.scaleColor(colorFormat.unpack(pixel, true))))
                .withAlpha(255);
    }

    ColorFormat colorFormat() {
        return colorFormat;
    }

    int ramdacCode() {
        return ramdacCode;
    }
}
