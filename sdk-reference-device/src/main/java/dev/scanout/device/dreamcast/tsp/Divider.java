package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.ChipFloat;

/**
 * Divides attributes by z, as the TSP does: the 16 leading bits of one times the reciprocal of the 16 leading bits of
 * the other, of which 16 bits or so are kept. Quotients run slightly low, so that 1 / 1 is 65535 / 65536.
 */
final class Divider {
    private static final int SPARE_BITS = Interpolant.SPARE_BITS;
    private static final int SPARE = (1 << SPARE_BITS) - 1;

    /** The most bits that a value of z has. */
    private static final int Z_BITS = 25;

    /** A product fits an int without these. */
    private static final int LOW_BITS = 10;

    private final int[] products = new int[Fragments.ROOM];
    private final int[] dropped = new int[Fragments.ROOM];
    private final int[] shifts = new int[Fragments.ROOM];

    /** The spare bits for an attribute whose quotient is wanted as a whole number of 2^-fractionBits. */
    static int scale(Interpolant attribute, Interpolant z, int fractionBits) {
        return Math.max(0, Math.min(SPARE, z.unit - attribute.unit + 15 - fractionBits + Z_BITS));
    }

    /** Finds the reciprocal and the length of each z. Where z is not positive, all quotients will be zero. */
    static void invert(Fragments fragments, int first, int end) {
        int[] zs = fragments.zs;
        int[] reciprocals = fragments.reciprocals;
        int[] zeros = fragments.zZeros;
        for (int i = first; i < end; i++) {
            int z = zs[i];
            int before = Integer.numberOfLeadingZeros(z);
            reciprocals[i] = Reciprocal.of(z << before >>> 16) & -z >> 31;
            zeros[i] = before;
        }
    }

    /** The number of bits in a z that has so many zeros before it. */
    static int lengthOfZ(int zeros) {
        return Integer.SIZE - SPARE_BITS - zeros;
    }

    /** Gives each fragment the 16 leading bits of z itself. */
    static void findDepths(Interpolant z, Fragments fragments, int first, int end) {
        float scale = (float) ChipFloat.power(z.unit - SPARE_BITS);
        for (int i = first; i < end; i++) {
            fragments.depths[i] = (fragments.zs[i] & 0xFFFF0000 >> fragments.zZeros[i]) * scale;
        }
    }

    /** Replaces values by their quotients, rounded down. */
    void divide(int[] values, Fragments fragments, int first, int end) {
        int[] zeros = fragments.zZeros;
        int[] reciprocals = fragments.reciprocals;
        findDropped(values, first, end);
        for (int i = first; i < end; i++) {
            int shift = (values[i] & SPARE) + lengthOfZ(zeros[i]) - Z_BITS - LOW_BITS;
            shifts[i] = (shift | 31 - shift >> 31) & (31 | shift >> 31);
        }
        for (int i = first; i < end; i++) {
            int leading = leading(values[i], dropped[i]);
            products[i] = (leading >> LOW_BITS) * reciprocals[i]
                            + ((leading & (1 << LOW_BITS) - 1) * reciprocals[i] >>> LOW_BITS)
                    & ~(dropped[i] >>> LOW_BITS);
        }
        for (int i = first; i < end; i++) {
            int shift = shifts[i];
            values[i] = shift >= 0 ? products[i] >> shift : wholeQuotient(values[i], dropped[i], reciprocals[i], shift);
        }
    }

    /** The same from all bits of the product, for the few planes that are huge beside z. */
    private static int wholeQuotient(int value, int dropped, int reciprocal, int shift) {
        long quotient = ((long) leading(value, dropped) * reciprocal & ~dropped) >> Math.max(0, shift + LOW_BITS);
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, quotient));
    }

    private static int leading(int value, int dropped) {
        return value >> SPARE_BITS & ~(dropped >> 15);
    }

    /** Sets the bits below each value's first. The product loses those, and the value all but the top 15 of them. */
    private void findDropped(int[] values, int first, int end) {
        for (int i = first; i < end; i++) {
            int bits = (values[i] ^ values[i] >> 31) >> SPARE_BITS + 1;
            bits |= bits >> 1;
            bits |= bits >> 2;
            bits |= bits >> 4;
            bits |= bits >> 8;
            dropped[i] = bits | bits >> 16;
        }
    }
}
