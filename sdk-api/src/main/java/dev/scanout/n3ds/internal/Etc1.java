package dev.scanout.n3ds.internal;

import dev.scanout.internal.image.Argb;

/**
 * An ETC1 block of 4x4 texels as a 64-bit word. Each half of the block has a base colour and a table, and each texel
 * adds one of the table's four steps to all three channels.
 */
public final class Etc1 {
    public static final int TABLES = 8;

    /** The halves are top and bottom, rather than left and right. */
    public static final long FLIP = 1L << 32;

    /** The bases are five bits and a signed difference of three, rather than four bits each. */
    public static final long DIFFERENTIAL = 1L << 33;

    private static final int[] STEPS = {
        2, 8, -2, -8, 5, 17, -5, -17, 9, 29, -9, -29, 13, 42, -13, -42, 18, 60, -18, -60, 24, 80, -24, -80, 33, 106,
        -33, -106, 47, 183, -47, -183
    };

    private Etc1() {}

    /** Bit 0 of a selector picks the large step, and bit 1 negates it. */
    public static int step(int table, int selector) {
        return STEPS[4 * table + selector];
    }

    public static int tableShift(int half) {
        return 37 - 3 * half;
    }

    /** Writes a block's texels with their top left at {@code at}; texel 4x + y has that nibble of the alphas. */
    public static void decode(long block, long alphas, int[] argb, int at, int rowLength) {
        boolean flip = (block & FLIP) != 0;
        for (int half = 0; half < 2; half++) {
            int red = base(block, 56, half);
            int green = base(block, 48, half);
            int blue = base(block, 40, half);
            int table = (int) (block >> tableShift(half)) & 7;
            for (int i = 0; i < 8; i++) {
                int n = texel(flip, half, i);
                int step = step(table, (int) (block >> n & 1 | block >> (15 + n) & 2));
                int alpha = ((int) (alphas >> 4 * n) & 0xF) * 17;
                argb[at + (n & 3) * rowLength + (n >> 2)] = Argb.of(alpha, red + step, green + step, blue + step);
            }
        }
    }

    /** The number, 4x + y, of one of a half's eight texels. */
    public static int texel(boolean flip, int half, int i) {
        return flip ? (i >> 1) * 4 + 2 * half + (i & 1) : 8 * half + i;
    }

    /** A difference that leaves the five bits is not valid ETC1; it wraps here. */
    private static int base(long block, int shift, int half) {
        int bits = (int) (block >> shift) & 0xFF;
        if ((block & DIFFERENTIAL) == 0) {
            return (half == 0 ? bits >> 4 : bits & 0xF) * 17;
        }
        int level = ((bits >> 3) + (half == 0 ? 0 : bits << 29 >> 29)) & 0x1F;
        return level << 3 | level >> 2;
    }
}
