package dev.scanout.permedia2.internal;

import java.util.Optional;
import lombok.Getter;

/**
 * The core's colour formats. A colour is {@code 0xAABBGGRR}. In RGB order a pixel has blue at the bottom, and in BGR
 * order red; alpha is always on top. A back format reads the second pixel of a word, and both write every one.
 */
public enum ColorFormat {
    ARGB8888(0, 8, 8, 8, 8, 0),
    ARGB1555(1, 1, 5, 5, 5, 0),
    ARGB4444(2, 4, 4, 4, 4, 0),
    RGB332(5, 0, 3, 3, 2, 0),
    RGB332_BACK(6, 0, 3, 3, 2, 8),
    ARGB1232(9, 1, 2, 3, 2, 0),
    ARGB1232_BACK(10, 1, 2, 3, 2, 8),
    RGB232_OFFSET(11, 0, 2, 3, 2, 0),
    RGB232_OFFSET_BACK(12, 0, 2, 3, 2, 8),
    ARGB1555_BACK(13, 1, 5, 5, 5, 16),
    INDEX8(14, 0, 8, 0, 0, 0),
    INDEX4(15, 0, 4, 0, 0, 0),
    RGB565(16, 0, 5, 6, 5, 0),
    RGB565_BACK(17, 0, 5, 6, 5, 16),
    YUV444(18, 8, 8, 8, 8, 0),
    YUV422(19, 0, 8, 8, 8, 0),
    RGB888(20, 0, 8, 8, 8, 0);

    /** The offset formats leave the first 64 palette entries to the window system. */
    private static final int OFFSET = 64;

    private static final ColorFormat[] ALL = values();

    private final int code;
    private final int alphaBits;
    private final int redBits;
    private final int greenBits;
    private final int blueBits;
    /** Where in a word the pixel that is read lies. */
    @Getter
    private final int readShift;

    /** What is added to a packed colour. */
    @Getter
    private final int offset;

    /** Times a pixel, it fills a word. */
    @Getter
    private final int repeater;

    ColorFormat(int code, int alphaBits, int redBits, int greenBits, int blueBits, int readShift) {
        this.code = code;
        this.alphaBits = alphaBits;
        this.redBits = redBits;
        this.greenBits = greenBits;
        this.blueBits = blueBits;
        this.readShift = readShift;
        int bits = alphaBits + redBits + greenBits + blueBits;
        this.offset = bits == 7 ? OFFSET : 0;
        this.repeater = bits == 4 ? 0x11111111 : bits <= 8 ? 0x01010101 : bits == 16 ? 0x00010001 : 1;
    }

    /** The format that a register names with four bits and a fifth elsewhere. */
    public static Optional<ColorFormat> find(int lowBits, boolean fifthBit) {
        for (ColorFormat format : ALL) {
            if (format.lowBits() == lowBits && format.fifthBit() == fifthBit) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Turns {@code 0xAARRGGBB} into {@code 0xAABBGGRR}, or back. */
    public static int swapRedAndBlue(int color) {
        return (color & 0xFF00FF00) | (color >> 16 & 0xFF) | (color & 0xFF) << 16;
    }

    public int lowBits() {
        return code & 15;
    }

    public boolean fifthBit() {
        return code >= 16;
    }

    public boolean isIndex() {
        return greenBits == 0;
    }

    public boolean isBack() {
        return readShift != 0;
    }

    public boolean isYuv() {
        return this == YUV444 || this == YUV422;
    }

    /** The bits kept of a channel: 0 is red, 1 green, 2 blue and 3 alpha. */
    public int bits(int channel) {
        return switch (channel) {
            case 0 -> redBits;
            case 1 -> greenBits;
            case 2 -> blueBits;
            default -> alphaBits;
        };
    }

    /** The lowest bit of a channel in a pixel. An index counts as red. */
    public int shift(int channel, boolean rgb) {
        return switch (channel) {
            case 0 -> rgb ? blueBits + greenBits : 0;
            case 1 -> rgb ? blueBits : redBits;
            case 2 -> rgb ? 0 : redBits + greenBits;
            default -> redBits + greenBits + blueBits;
        };
    }

    /** A colour as a pixel, repeated to fill the word. Low bits are dropped; an index is the red byte. */
    public int pack(int color, boolean rgb) {
        if (isIndex()) {
            return (color & ((1 << redBits) - 1)) * repeater;
        }
        int red = (color & 0xFF) >> (8 - redBits);
        int green = (color >> 8 & 0xFF) >> (8 - greenBits);
        int blue = (color >> 16 & 0xFF) >> (8 - blueBits);
        int alpha = (color >>> 24) >> (8 - alphaBits);
        int pixel = rgb
                ? ((alpha << redBits | red) << greenBits | green) << blueBits | blue
                : ((alpha << blueBits | blue) << greenBits | green) << redBits | red;
        return (pixel + offset) * repeater;
    }

    /** A pixel as a colour whose short channels end in zeros. With no alpha bits it is opaque. */
    public int unpack(int word, boolean rgb) {
        int pixel = (word >>> readShift) - offset;
        if (isIndex()) {
            return 0xFF000000 | (pixel & ((1 << redBits) - 1)) * 0x010101;
        }
        int red = top(pixel, shift(0, rgb), redBits);
        int green = top(pixel, shift(1, rgb), greenBits);
        int blue = top(pixel, shift(2, rgb), blueBits);
        int alpha = alphaBits == 0 ? 0xFF : top(pixel, shift(3, rgb), alphaBits);
        return alpha << 24 | blue << 16 | green << 8 | red;
    }

    /** An unpacked colour with red, green and blue scaled to reach 255. */
    public int scaleColor(int color) {
        if (isIndex()) {
            return color;
        }
        return (color & 0xFF000000)
                | scale(color >> 16 & 0xFF, blueBits) << 16
                | scale(color >> 8 & 0xFF, greenBits) << 8
                | scale(color & 0xFF, redBits);
    }

    /** An unpacked colour with alpha scaled to reach 255. */
    public int scaleAlpha(int color) {
        return alphaBits == 0 ? color : color | scale(color >>> 24, alphaBits) << 24;
    }

    private static int top(int pixel, int shift, int bits) {
        return pixel >>> shift << (8 - bits) & 0xFF;
    }

    private static int scale(int value, int bits) {
        int scaled = value;
        for (int filled = bits; filled < 8; filled *= 2) {
            scaled |= scaled >> filled;
        }
        return scaled;
    }
}
