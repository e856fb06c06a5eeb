package dev.scanout.device.n3ds.pica.shader;

/**
 * The shaders' numbers, held in floats: 16 bits of mantissa, infinite from 2^64, and zero below 2^-62. There are no
 * subnormals, and there is no negative zero.
 */
public final class Float24 {
    private static final int SPARE_BITS = 7;
    private static final int KEPT = -1 << SPARE_BITS;
    private static final int SMALLEST = Float.floatToRawIntBits(0x1p-62f);
    private static final int OVERFLOW = Float.floatToRawIntBits(0x1p64f);

    private Float24() {}

    /** A single that comes from outside, in a buffer or a uniform, with its mantissa cut. */
    public static float cut(int single) {
        int bits = single & KEPT;
        return isInRange(bits) ? Float.intBitsToFloat(bits) : beyondRange(Float.intBitsToFloat(single));
    }

    /** A result, rounded to the nearest; a tie goes to the even one. */
    static float round(float value) {
        int single = Float.floatToRawIntBits(value);
        int bits = single + (~KEPT >> 1) + (single >> SPARE_BITS & 1) & KEPT;
        return isInRange(bits) ? Float.intBitsToFloat(bits) : beyondRange(value);
    }

    /** Rounds some results, and says whether any is NaN. */
    static boolean round(float[] values, int from, int to) {
        boolean anyNaN = false;
        for (int i = from; i < to; i++) {
            anyNaN |= Float.isNaN(values[i]);
            values[i] = round(values[i]);
        }
        return anyNaN;
    }

    private static boolean isInRange(int bits) {
        return Integer.compareUnsigned((bits & Integer.MAX_VALUE) - SMALLEST, OVERFLOW - SMALLEST) < 0;
    }

    private static float beyondRange(float value) {
        return Math.abs(value) < 1 ? 0 : value * Float.POSITIVE_INFINITY;
    }
}
