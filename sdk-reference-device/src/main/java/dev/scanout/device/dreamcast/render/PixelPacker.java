package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.tsp.Lanes;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderFormat;

/** Dithers a tile's colours and packs them as FB_W_CTRL says. Low bits are dropped, not rounded. */
final class PixelPacker {
    /** What is added to a channel of 4 bits; half of it to one of 5, and a quarter to one of 6. */
    private static final int[] DITHER = {5, 13, 7, 15, 9, 1, 11, 3, 6, 14, 4, 12, 10, 2, 8, 0};

    final int pixelBytes;
    private final RenderFormat format;
    private final int k;
    private final int alphaThreshold;
    private final long[] dither = new long[DITHER.length];

    PixelPacker(int control) {
        format = PvrRegisters.WRITE_FORMAT.find(control).orElse(RenderFormat.ARGB8888);
        pixelBytes = format.pixelFormat().bytesPerPixel();
        k = PvrRegisters.WRITE_K.get(control);
        alphaThreshold = PvrRegisters.WRITE_ALPHA_THRESHOLD.get(control);
        int outerShift = format == RenderFormat.ARGB4444 ? 0 : 1;
        int greenShift = format == RenderFormat.RGB565 ? 2 : outerShift;
        for (int i = 0; PvrRegisters.WRITE_DITHER.isSet(control) && i < dither.length; i++) {
            dither[i] = Lanes.of((DITHER[i] >> outerShift) * 0x010001 | DITHER[i] >> greenShift << 8);
        }
    }

    /** Fills in the tile's rows one after another, as they will lie in memory. */
    void pack(long[] colors, int[] words) {
        switch (pixelBytes) {
            case 2 -> packHalfwords(colors, words);
            case 3 -> packTriples(colors, words);
            default -> packWords(colors, words);
        }
    }

    private void packHalfwords(long[] colors, int[] words) {
        for (int pixel = 0; pixel < Tile.PIXELS; pixel += 2) {
            int cell = (pixel >> 5 & 3) * 4 + (pixel & 2);
            int left = halfword(Lanes.toArgb(Lanes.add(colors[pixel], dither[cell])));
            int right = halfword(Lanes.toArgb(Lanes.add(colors[pixel + 1], dither[cell + 1])));
            words[pixel >> 1] = left | right << 16;
        }
    }

    private int halfword(int argb) {
        if (format == RenderFormat.RGB565) {
            return argb >> 8 & 0xF800 | argb >> 5 & 0x07E0 | argb >> 3 & 0x001F;
        } else if (format == RenderFormat.ARGB4444) {
            return argb >> 16 & 0xF000 | argb >> 12 & 0x0F00 | argb >> 8 & 0x00F0 | argb >> 4 & 0x000F;
        }
        int top = format == RenderFormat.KRGB0555 ? k >> 7 : argb >>> 24 >= alphaThreshold ? 1 : 0;
        return top << 15 | argb >> 9 & 0x7C00 | argb >> 6 & 0x03E0 | argb >> 3 & 0x001F;
    }

    private static void packTriples(long[] colors, int[] words) {
        for (int pixel = 0, word = 0; pixel < Tile.PIXELS; pixel += 4, word += 3) {
            int second = rgb(colors[pixel + 1]);
            int third = rgb(colors[pixel + 2]);
            words[word] = rgb(colors[pixel]) | second << 24;
            words[word + 1] = second >> 8 | third << 16;
            words[word + 2] = third >> 16 | rgb(colors[pixel + 3]) << 8;
        }
    }

    private void packWords(long[] colors, int[] words) {
        boolean ownAlpha = format == RenderFormat.ARGB8888;
        for (int pixel = 0; pixel < Tile.PIXELS; pixel++) {
            words[pixel] = ownAlpha ? Lanes.toArgb(colors[pixel]) : k << 24 | rgb(colors[pixel]);
        }
    }

    private static int rgb(long color) {
        return Lanes.toArgb(color & Lanes.RGB);
    }
}
