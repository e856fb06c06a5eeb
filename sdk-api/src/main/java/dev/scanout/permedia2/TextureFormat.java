package dev.scanout.permedia2;

import static dev.scanout.permedia2.TextureRegisters.TEXEL_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_FORMAT_HIGH;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_OPAQUE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_RGB;

import dev.scanout.permedia2.internal.ColorFormat;

/** A texel format. Channels are named from the top bit down, and the chip widens short ones with zeros. */
public enum TextureFormat {
    /** 32 bits. */
    ARGB8888(PixelSize.BITS_32, ColorFormat.ARGB8888),
    /** 24 bits without padding. */
    RGB888(PixelSize.BITS_24, ColorFormat.RGB888),
    /** 16 bits. */
    RGB565(PixelSize.BITS_16, ColorFormat.RGB565),
    /** 16 bits. */
    ARGB1555(PixelSize.BITS_16, ColorFormat.ARGB1555),
    /** 16 bits. */
    ARGB4444(PixelSize.BITS_16, ColorFormat.ARGB4444),
    /** 8 bits. */
    RGB332(PixelSize.BITS_8, ColorFormat.RGB332),
    /** 8 bits. */
    ARGB1232(PixelSize.BITS_8, ColorFormat.ARGB1232),
    /** 7 bits, plus 64. */
    RGB232(PixelSize.BITS_8, ColorFormat.RGB232_OFFSET),
    /** 8-bit indices into the texel look-up table. */
    PAL8(PixelSize.BITS_8, ColorFormat.INDEX8),
    /** 4-bit indices. The left texel is taken to be the low nibble. */
    PAL4(PixelSize.BITS_4, ColorFormat.INDEX4),
    /** The bytes Y, U, V and alpha. */
    YUV444(PixelSize.BITS_32, ColorFormat.YUV444),
    /** The bytes Y, U, Y and V for two texels. */
    YUV422(PixelSize.BITS_16, ColorFormat.YUV422);

    private final PixelSize size;
    private final ColorFormat colorFormat;

    TextureFormat(PixelSize size, ColorFormat colorFormat) {
        this.size = size;
        this.colorFormat = colorFormat;
    }

    /** The size of a texel. */
    public PixelSize size() {
        return size;
    }

    /** That size in bits. */
    public int bitsPerTexel() {
        return size.bits();
    }

    /** Whether texels are indices. */
    public boolean isPaletted() {
        return colorFormat.isIndex();
    }

    ColorFormat colorFormat() {
        return colorFormat;
    }

    /** TextureDataFormat. */
    int dataWord() {
        return TEXEL_FORMAT.of(colorFormat.lowBits())
                | TEXEL_FORMAT_HIGH.of(colorFormat.fifthBit())
                | TEXEL_RGB.of(!colorFormat.isYuv())
                | TEXEL_OPAQUE.of(!isPaletted() && colorFormat.bits(3) == 0);
    }
}
