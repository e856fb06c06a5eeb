package dev.scanout.nv1;

import dev.scanout.image.Color;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.image.Argb;

/** How an object reads the colours and pixels that it is sent. On an 8-bit canvas the low byte is the index. */
public enum ColorFormat {
    /** 16 bits; images hold two pixels a word. */
    A1R5G5B5(16),
    /** 32 bits. */
    A8R8G8B8(32),
    /** 32 bits. */
    A2R10G10B10(32),
    /** A grey or an index, under its alpha; images hold four pixels a word, without alpha. */
    A8Y8(8),
    /** A grey under its alpha, of which the chip uses ten and eight bits. */
    A16Y16(32);

    private final int imageBits;

    ColorFormat(int imageBits) {
        this.imageBits = imageBits;
    }

    /** The bits of one pixel of an image or texture. */
    public int imageBits() {
        return imageBits;
    }

    /** The word for a colour. Narrower channels drop low bits, and the grey formats take its BT.601 luma. */
    public int pack(Color color) {
        return switch (this) {
            case A1R5G5B5 -> PixelFormat.ARGB1555.pack(color.argb());
            case A8R8G8B8 -> color.argb();
            case A2R10G10B10 ->
                color.alpha() >> 6 << 30 | widen(color.red()) << 20 | widen(color.green()) << 10 | widen(color.blue());
            case A8Y8 -> color.alpha() << 8 | luma(color);
            case A16Y16 -> (color.alpha() << 16 | luma(color)) * 0x101;
        };
    }

    /** The colour in a word, to eight bits a channel. */
    public Color unpack(int word) {
        return new Color(
                switch (this) {
                    case A1R5G5B5 -> PixelFormat.ARGB1555.unpack(word);
                    case A8R8G8B8 -> word;
                    case A2R10G10B10 ->
                        Argb.of((word >>> 30) * 85, word >> 22 & 0xFF, word >> 12 & 0xFF, word >> 2 & 0xFF);
                    case A8Y8 -> Argb.gray(word >> 8 & 0xFF, word & 0xFF);
                    case A16Y16 -> Argb.gray(word >>> 24, word >> 8 & 0xFF);
                });
    }

    private static int widen(int channel) {
        return channel << 2 | channel >> 6;
    }

    private static int luma(Color color) {
        return (299 * color.red() + 587 * color.green() + 114 * color.blue() + 500) / 1000;
    }
}
