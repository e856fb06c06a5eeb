package dev.scanout.device.dreamcast.isp;

/**
 * The arithmetic of the chip's set-up unit: each result is exact, and then cut toward zero to 24 bits. Doubles hold the
 * exact results.
 */
public final class ChipFloat {
    private static final int SIGNIFICAND_BITS = 53;
    private static final int BIAS = 1022;

    private ChipFloat() {}

    /** Keeps that many leading bits. */
    public static double cut(double value, int bits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -1L << SIGNIFICAND_BITS - bits);
    }

    public static double times(double a, double b) {
        return cut(a * b, 24);
    }

    /** An operand whose exponent is 25 or more below the other's counts as zero. */
    public static double plus(double a, double b) {
        int gap = exponent(a) - exponent(b);
        // With a wider gap, as from a zero, the double's own sum drops the operand, so this branch is rarely taken.
        if ((Math.abs(gap) - 25 & -32) == 0) {
            return gap > 0 ? a : b;
        }
        return cut(a + b, 24);
    }

    public static double minus(double a, double b) {
        return plus(a, -b);
    }

    /** The e for which {@code 2^(e-1) <= |value| < 2^e}; for zero, one far below any float's. */
    public static int exponent(double value) {
        return (int) (Double.doubleToRawLongBits(value) << 1 >>> SIGNIFICAND_BITS) - BIAS;
    }

    /** Two to a power within a double's range. */
    public static double power(int exponent) {
        return Double.longBitsToDouble((long) (exponent + BIAS + 1) << SIGNIFICAND_BITS - 1);
    }

    /** The greater of two numbers, without the cost of {@code Math.max}'s care for NaN and minus zero. */
    public static double larger(double a, double b) {
        return a > b ? a : b;
    }

    public static double smaller(double a, double b) {
        return a < b ? a : b;
    }
}
