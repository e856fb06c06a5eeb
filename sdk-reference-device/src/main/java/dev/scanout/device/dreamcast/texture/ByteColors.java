package dev.scanout.device.dreamcast.texture;

import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.image.PixelFormat;
import java.util.function.IntUnaryOperator;

/** Turns a texel's bits into a colour by two small tables. Repeating top bits only copies bits, so each byte acts alone. */
final class ByteColors {
    private static final ByteColors RGB565 = new ByteColors(PixelFormat.RGB565::unpack);
    private static final ByteColors ARGB1555 = new ByteColors(PixelFormat.ARGB1555::unpack);
    private static final ByteColors ARGB4444 = new ByteColors(PixelFormat.ARGB4444::unpack);
    private static final ByteColors UNCHANGED = new ByteColors(bits -> bits);

    private final int[] low = new int[256];
    private final int[] high = new int[256];

    private ByteColors(IntUnaryOperator color) {
        for (int i = 0; i < 256; i++) {
            low[i] = color.applyAsInt(i);
            high[i] = color.applyAsInt(i << 8);
        }
    }

    private ByteColors(int[] palette) {
        System.arraycopy(palette, 0, low, 0, palette.length);
    }

    static ByteColors of(TextureFormat format, int[] palette) {
        return switch (format) {
            case ARGB1555 -> ARGB1555;
            case RGB565, YUV422 -> RGB565;
            case ARGB4444 -> ARGB4444;
            case BUMP -> UNCHANGED;
            case PAL4, PAL8 -> new ByteColors(palette);
        };
    }

    int color(int bits) {
        return low[bits & 0xFF] | high[bits >> 8 & 0xFF];
    }
}
