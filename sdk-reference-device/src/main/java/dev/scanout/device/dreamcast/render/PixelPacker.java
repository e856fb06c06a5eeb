package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.tsp.Channels;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderFormat;

/** Dithers a tile's colours and packs them as FB_W_CTRL says. Low bits are dropped, not rounded. */
final class PixelPacker {
    /** What is added to a channel of 4 bits, alpha too; half of it to one of 5, and a quarter to one of 6. */
    private static final int[] DITHER = {5, 13, 7, 15, 9, 1, 11, 3, 6, 14, 4, 12, 10, 2, 8, 0};

    final int pixelBytes;
    private final RenderFormat format;
    private final int k;
    private final int alphaThreshold;
    private final int[] dither = new int[Tile.PIXELS];

    PixelPacker(int control) {
        format = PvrRegisters.WRITE_FORMAT.find(control).orElse(RenderFormat.ARGB8888);
        pixelBytes = format.pixelFormat().bytesPerPixel();
        k = PvrRegisters.WRITE_K.get(control);
        alphaThreshold = PvrRegisters.WRITE_ALPHA_THRESHOLD.get(control);
        int outerShift = format == RenderFormat.ARGB4444 ? 0 : 1;
        int greenShift = format == RenderFormat.RGB565 ? 2 : outerShift;
        for (int i = 0; PvrRegisters.WRITE_DITHER.isSet(control) && i < dither.length; i++) {
            int amount = DITHER[i / Tile.SIDE % 4 * 4 + i % 4];
            int alpha = format == RenderFormat.ARGB4444 ? amount << 24 : 0;
            dither[i] = alpha | (amount >> outerShift) * 0x010001 | amount >> greenShift << 8;
        }
    }

    /** Fills in the tile's rows one after another, as they will lie in memory. */
    void pack(int[] colors, int[] words) {
        switch (pixelBytes) {
            case 2 -> packHalfwords(colors, words);
            case 3 -> packTriples(colors, words);
            default -> packWords(colors, words);
        }
    }

    private void packHalfwords(int[] colors, int[] words) {
        for (int pixel = 0; pixel < Tile.PIXELS; pixel++) {
            words[pixel] = Channels.add(colors[pixel], dither[pixel]);
        }
        switch (format) {
            case RGB565 -> toRgb565(words);
            case ARGB4444 -> toArgb4444(words);
            case ARGB1555 -> toArgb1555(words, alphaThreshold);
            default -> toArgb1555(words, k >= 128 ? 0 : 256);
        }
        for (int word = 0; word < Tile.PIXELS / 2; word++) {
            words[word] = words[2 * word] | words[2 * word + 1] << 16;
        }
    }

    private static void toRgb565(int[] pixels) {
        for (int i = 0; i < Tile.PIXELS; i++) {
            pixels[i] = pixels[i] >> 8 & 0xF800 | pixels[i] >> 5 & 0x07E0 | pixels[i] >> 3 & 0x001F;
        }
    }

    private static void toArgb4444(int[] pixels) {
        for (int i = 0; i < Tile.PIXELS; i++) {
            int argb = pixels[i];
            pixels[i] = argb >> 16 & 0xF000 | argb >> 12 & 0x0F00 | argb >> 8 & 0x00F0 | argb >> 4 & 0x000F;
        }
    }

    /** The top bit is set where alpha reaches the threshold: always for 0, and never for 256. */
    private static void toArgb1555(int[] pixels, int threshold) {
        for (int i = 0; i < Tile.PIXELS; i++) {
            int argb = pixels[i];
            int top = threshold - 1 - (argb >>> 24) & 0x8000;
            pixels[i] = top | argb >> 9 & 0x7C00 | argb >> 6 & 0x03E0 | argb >> 3 & 0x001F;
        }
    }

    private static void packTriples(int[] colors, int[] words) {
        for (int pixel = 0, word = 0; pixel < Tile.PIXELS; pixel += 4, word += 3) {
            int second = rgb(colors[pixel + 1]);
            int third = rgb(colors[pixel + 2]);
            words[word] = rgb(colors[pixel]) | second << 24;
            words[word + 1] = second >> 8 | third << 16;
            words[word + 2] = third >> 16 | rgb(colors[pixel + 3]) << 8;
        }
    }

    private void packWords(int[] colors, int[] words) {
        boolean ownAlpha = format == RenderFormat.ARGB8888;
        for (int pixel = 0; pixel < Tile.PIXELS; pixel++) {
            words[pixel] = ownAlpha ? colors[pixel] : k << 24 | rgb(colors[pixel]);
        }
    }

    private static int rgb(int color) {
        return color & 0xFFFFFF;
    }
}
