package dev.scanout.permedia2.internal;

import dev.scanout.internal.image.Argb;

/** ITU-R BT.601 at studio range, between {@code 0xAABBGGRR} and {@code 0xAAVVUUYY}. The chip's own figures are unknown. */
public final class Yuv {
    private Yuv() {}

    public static int toColor(int yuv) {
        int luma = 298 * ((yuv & 0xFF) - 16) + 128;
        int u = (yuv >> 8 & 0xFF) - 128;
        int v = (yuv >> 16 & 0xFF) - 128;
        return Argb.of(yuv >>> 24, (luma + 516 * u) >> 8, (luma - 100 * u - 208 * v) >> 8, (luma + 409 * v) >> 8);
    }

    public static int fromColor(int color) {
        int red = color & 0xFF;
        int green = color >> 8 & 0xFF;
        int blue = color >> 16 & 0xFF;
        return Argb.of(
                color >>> 24,
                128 + ((112 * red - 94 * green - 18 * blue + 128) >> 8),
                128 + ((112 * blue - 38 * red - 74 * green + 128) >> 8),
                16 + ((66 * red + 129 * green + 25 * blue + 128) >> 8));
    }

    /** One of the two 4:2:2 texels in a word whose bytes are Y, U, Y, V. */
    public static int ofPair(int pair, int which) {
        return 0xFF000000 | (pair >>> 24) << 16 | (pair & 0xFF00) | (pair >> 16 * which & 0xFF);
    }
}
