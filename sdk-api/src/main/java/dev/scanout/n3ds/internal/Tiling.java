package dev.scanout.n3ds.internal;

/**
 * The order of pixels in textures, colour buffers and depth buffers: 8x8 tiles from left to right and then downwards,
 * and within a tile the bits of x and y interleaved as {@code y2 x2 y1 x1 y0 x0}. A pixel's index is the sum of a part
 * that depends on x alone and a part that depends on y alone.
 */
public final class Tiling {
    /** The side of a tile, in pixels. */
    public static final int TILE = 8;

    private Tiling() {}

    /** The index of a pixel in a picture whose width is a multiple of 8. */
    public static int index(int x, int y, int width) {
        return row(y, width) + column(x);
    }

    /** The part of the index that x gives. */
    public static int column(int x) {
        return (x & ~7) << 3 | spread(x);
    }

    /** The part of the index that y gives. */
    public static int row(int y, int width) {
        return (y & ~7) * width + (spread(y) << 1);
    }

    private static int spread(int bits) {
        return (bits & 1) | (bits & 2) << 1 | (bits & 4) << 2;
    }
}
