package dev.scanout.dreamcast.internal;

/**
 * The order of a twiddled texture. The bits of a texel's index alternate between its coordinates, y lowest, as far as
 * the shorter side goes; the rest of the longer coordinate lies above them. Sides are powers of two.
 */
public final class Twiddle {
    private Twiddle() {}

    /** The index of a texel, which is its column's part plus its row's. */
    public static int index(int x, int y, int width, int height) {
        return column(x, width, height) | row(y, width, height);
    }

    /** The bits of an index that depend on x. */
    public static int column(int x, int width, int height) {
        int side = Math.min(width, height);
        return spread(x & (side - 1)) << 1 | (x & -side) * side;
    }

    /** The bits of an index that depend on y. */
    public static int row(int y, int width, int height) {
        int side = Math.min(width, height);
        return spread(y & (side - 1)) | (y & -side) * side;
    }

    /** The index of a mipmap level's first texel. The smallest comes first, after three texels of padding. */
    public static int levelStart(int side) {
        return 3 + (side * side - 1) / 3;
    }

    /** Moves bit n of a 16-bit number to bit 2n. */
    public static int spread(int value) {
        int bits = (value | value << 8) & 0x00FF00FF;
        bits = (bits | bits << 4) & 0x0F0F0F0F;
        bits = (bits | bits << 2) & 0x33333333;
        return (bits | bits << 1) & 0x55555555;
    }
}
