package dev.scanout.runner.arm;

import java.math.BigDecimal;

/**
 * IEEE 754 arithmetic on the bits of singles, or of doubles if {@code wide}, under FPSCR: rounding mode, flush to zero,
 * default NaN and the cumulative flags. Java rounds to nearest, so each operation also finds on which side of that
 * result the exact one lies. Exceptions never trap.
 */
final class FloatUnit {
    private static final int INVALID = 1;
    private static final int DIVIDED_BY_ZERO = 2;
    private static final int OVERFLOW = 4;
    private static final int UNDERFLOW = 8;
    private static final int INEXACT = 0x10;
    private static final int DENORMAL_INPUT = 0x80;
    private static final int FLUSH_TO_ZERO = 1 << 24;
    private static final int DEFAULT_NAN = 1 << 25;
    private static final int WRITABLE = 0xF3F7009F;

    private static final int NEAREST = 0;
    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final int TO_ZERO = 3;

    /** Below this, what a product of doubles loses to rounding may be too small for a double. */
    private static final double TINY = 0x1p-900;

    private static final int EXTRA_FRACTION_BITS = 29;

    private int status;

    static long sign(boolean wide) {
        return wide ? 1L << 63 : 1L << 31;
    }

    int status() {
        return status;
    }

    void setStatus(int value) {
        status = value & WRITABLE;
    }

    long add(long x, long y, boolean subtracts, boolean wide) {
        double a = operand(x, wide);
        double b = subtracts ? -operand(y, wide) : operand(y, wide);
        double sum = a + b;
        if (isPlain(sum, wide)) {
            return bits(sum, wide);
        }
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            return exactOrNan(sum, x, y, wide);
        }
        if (sum == 0) {
            return bits(mode() == DOWN ? -(-a - b) : sum, wide);
        }
        return round(sum, Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b), wide);
    }

    long multiply(long x, long y, boolean wide) {
        double a = operand(x, wide);
        double b = operand(y, wide);
        double product = a * b;
        if (isPlain(product, wide)) {
            return bits(product, wide);
        }
        if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
            return exactOrNan(product, x, y, wide);
        }
        return round(product, wide ? excess(a, b, product) : 0, wide);
    }

    long divide(long x, long y, boolean wide) {
        double a = operand(x, wide);
        double b = operand(y, wide);
        double quotient = a / b;
        if (isPlain(quotient, wide)) {
            return bits(quotient, wide);
        }
        if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
            status |= b == 0 && a != 0 && Double.isFinite(a) ? DIVIDED_BY_ZERO : 0;
            return exactOrNan(quotient, x, y, wide);
        }
        return round(quotient, -excess(quotient, b, a) * Math.signum(b), wide);
    }

    long squareRoot(long x, boolean wide) {
        double a = operand(x, wide);
        double root = Math.sqrt(a);
        return root == 0 || !Double.isFinite(root)
                ? exactOrNan(root, x, x, wide)
                : round(root, -excess(root, root, a), wide);
    }

    void compare(long x, long y, boolean wide, boolean signalsOnQuiet) {
        double a = operand(x, wide);
        double b = operand(y, wide);
        int flags = a == b ? Cpu.Z | Cpu.C : a < b ? Cpu.N : a > b ? Cpu.C : Cpu.C | Cpu.V;
        if ((flags & Cpu.V) != 0 && (signalsOnQuiet || isSignalling(x, wide) || isSignalling(y, wide))) {
            status |= INVALID;
        }
        status = flags << 28 | (status & 0x0FFFFFFF);
    }

    long changePrecision(long x, boolean fromWide) {
        double a = operand(x, fromWide);
        if (!Double.isNaN(a)) {
            return a == 0 || Double.isInfinite(a) ? bits(a, !fromWide) : round(a, 0, !fromWide);
        }
        long nan = exactOrNan(a, x, x, fromWide);
        long fraction = nan & (quietBit(fromWide) - 1);
        return defaultNan(!fromWide)
                | ((nan & sign(fromWide)) != 0 ? sign(!fromWide) : 0)
                | (fromWide ? fraction >> EXTRA_FRACTION_BITS : fraction << EXTRA_FRACTION_BITS);
    }

    long fromInteger(int value, boolean signed, boolean wide) {
        return value == 0 ? 0 : round(signed ? value : (double) Integer.toUnsignedLong(value), 0, wide);
    }

    int toInteger(long x, boolean wide, boolean signed, boolean truncates) {
        double a = operand(x, wide);
        long whole =
                switch (truncates ? TO_ZERO : mode()) {
                    case NEAREST -> (long) Math.rint(a);
                    case UP -> (long) Math.ceil(a);
                    case DOWN -> (long) Math.floor(a);
                    default -> (long) a;
                };
        long result =
                Math.max(signed ? Integer.MIN_VALUE : 0, Math.min(signed ? Integer.MAX_VALUE : 0xFFFFFFFFL, whole));
        status |= result != whole || Double.isNaN(a) ? INVALID : (double) whole != a ? INEXACT : 0;
        return (int) result;
    }

    private int mode() {
        return status >> 22 & 3;
    }

    /** Whether Java's result is right as it is, and could set no flag that is not set already. */
    private boolean isPlain(double result, boolean wide) {
        double size = Math.abs(result);
        return (status & (3 << 22 | INEXACT)) == INEXACT && size > smallest(wide) && size < largest(wide);
    }

    private double operand(long bits, boolean wide) {
        double value = value(bits, wide);
        if (Math.abs(value) < smallest(wide) && value != 0 && (status & FLUSH_TO_ZERO) != 0) {
            status |= DENORMAL_INPUT;
            return Math.copySign(0, value);
        }
        return value;
    }

    /** Rounds a result that is finite and not zero, given the nearest double and the sign of what that left out. */
    private long round(double result, double leftOut, boolean wide) {
        double nearest = wide ? result : (float) result;
        double error = Double.isInfinite(nearest) ? -nearest : nearest != result ? result - nearest : leftOut;
        boolean overshoots = error != 0 && (error > 0) != (Math.copySign(1, nearest) > 0);
        boolean tiny = Math.abs(nearest) < smallest(wide) || (Math.abs(nearest) == smallest(wide) && overshoots);
        if (tiny && (status & FLUSH_TO_ZERO) != 0) {
            status |= UNDERFLOW;
            return bits(Math.copySign(0, nearest), wide);
        }
        long bits = bits(nearest, wide);
        if (error == 0) {
            return bits;
        }
        if (mode() != NEAREST) {
            boolean outwards = mode() == ((bits & sign(wide)) == 0 ? UP : DOWN);
            bits += outwards == overshoots ? 0 : outwards ? 1 : -1;
        }
        boolean overflows =
                Double.isInfinite(value(bits, wide)) || Math.abs(result) >= (wide ? Double.POSITIVE_INFINITY : 0x1p128);
        status |= INEXACT | (tiny ? UNDERFLOW : 0) | (overflows ? OVERFLOW : 0);
        return bits;
    }

    /** A result that needs no rounding. For a NaN: the first signalling operand, the first quiet one, or the default. */
    private long exactOrNan(double result, long x, long y, boolean wide) {
        if (!Double.isNaN(result)) {
            return bits(result, wide);
        }
        boolean first = isSignalling(x, wide) || (Double.isNaN(value(x, wide)) && !isSignalling(y, wide));
        long chosen = first ? x : y;
        boolean fresh = !Double.isNaN(value(chosen, wide));
        status |= fresh || isSignalling(chosen, wide) ? INVALID : 0;
        return fresh || (status & DEFAULT_NAN) != 0 ? defaultNan(wide) : chosen | quietBit(wide);
    }

    /** Has the sign of {@code a * b - c}, exactly. */
    private static double excess(double a, double b, double c) {
        if (Math.abs(c) > TINY || Double.isInfinite(a)) {
            return Math.fma(a, b, -c);
        }
        return new BigDecimal(a).multiply(new BigDecimal(b)).compareTo(new BigDecimal(c));
    }

    private static boolean isSignalling(long bits, boolean wide) {
        return Double.isNaN(value(bits, wide)) && (bits & quietBit(wide)) == 0;
    }

    private static double value(long bits, boolean wide) {
        return wide ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
    }

    /** For a single this rounds a second time, which for these operations changes nothing. */
    private static long bits(double value, boolean wide) {
        return wide
                ? Double.doubleToRawLongBits(value)
                : Integer.toUnsignedLong(Float.floatToRawIntBits((float) value));
    }

    private static long quietBit(boolean wide) {
        return wide ? 1L << 51 : 1L << 22;
    }

    private static long defaultNan(boolean wide) {
        return wide ? 0x7FF8000000000000L : 0x7FC00000L;
    }

    private static double smallest(boolean wide) {
        return wide ? Double.MIN_NORMAL : Float.MIN_NORMAL;
    }

    private static double largest(boolean wide) {
        return wide ? Double.MAX_VALUE : Float.MAX_VALUE;
    }
}
