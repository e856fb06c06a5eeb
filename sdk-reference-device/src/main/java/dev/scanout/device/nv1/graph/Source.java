package dev.scanout.device.nv1.graph;

import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.GraphRegisters;

/** A source colour in a {@code long}: ten bits a channel, eight of alpha, and the index that an 8-bit canvas takes. */
final class Source {
    static final int RGB_MASK = 0x3FFFFFFF;
    private static final int GRAY = 1 << 20 | 1 << 10 | 1;

    private Source() {}

    static long of(int rgb, int alpha, int index) {
        return (long) (index << 8 | alpha) << 32 | rgb;
    }

    static int rgb(long source) {
        return (int) source;
    }

    static int alpha(long source) {
        return (int) (source >> 32) & 0xFF;
    }

    static int index(long source) {
        return (int) (source >> 40);
    }

    static long expand(int word, ColorFormat format, boolean useAlpha, boolean replicate) {
        int rgb =
                switch (format) {
                    case A1R5G5B5 -> widen555(word, replicate);
                    case A8R8G8B8 ->
                        widen8(word >> 16, replicate) << 20
                                | widen8(word >> 8, replicate) << 10
                                | widen8(word, replicate);
                    case A2R10G10B10 -> word & RGB_MASK;
                    case A8Y8 -> widen8(word, replicate) * GRAY;
                    case A16Y16 -> (word >> 6 & 0x3FF) * GRAY;
                };
        return of(rgb, useAlpha ? alphaOf(word, format) : 255, word & 0xFF);
    }

    /** The form in which the chroma key, the plane mask and a bitmap's colours are kept. */
    static int toStored(long source) {
        return GraphRegisters.STORED_OPAQUE.of(alpha(source) != 0) | rgb(source);
    }

    static long fromStored(int stored) {
        return of(stored & RGB_MASK, GraphRegisters.STORED_OPAQUE.isSet(stored) ? 255 : 0, stored >> 2 & 0xFF);
    }

    static int widen555(int pixel, boolean replicate) {
        int spread = (pixel & 0x7C00) << 10 | (pixel & 0x3E0) << 5 | (pixel & 0x1F);
        return spread * (replicate ? 33 : 32);
    }

    static int narrow555(int rgb) {
        return (rgb >> 15 & 0x7C00) | (rgb >> 10 & 0x3E0) | (rgb >> 5 & 0x1F);
    }

    private static int widen8(int channel, boolean replicate) {
        return (channel & 0xFF) * (replicate ? 257 : 256) >> 6;
    }

    private static int alphaOf(int word, ColorFormat format) {
        return switch (format) {
            case A1R5G5B5 -> (word >> 15 & 1) * 255;
            case A8R8G8B8, A16Y16 -> word >>> 24;
            case A2R10G10B10 -> (word >>> 30) * 85;
            case A8Y8 -> word >> 8 & 0xFF;
        };
    }
}
