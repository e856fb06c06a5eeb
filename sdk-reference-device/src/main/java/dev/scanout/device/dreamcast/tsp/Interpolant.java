package dev.scanout.device.dreamcast.tsp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.cut;
import static dev.scanout.device.dreamcast.isp.ChipFloat.exponent;
import static dev.scanout.device.dreamcast.isp.ChipFloat.power;

import dev.scanout.device.dreamcast.isp.Tile;

/**
 * The plane of z, or of an attribute times z, as the TSP steps through it. In a tile its values are whole numbers of a
 * <i>unit</i>, below 2^25. Each run starts from the plane itself and goes on by a rounded step. Only the 16 leading
 * bits of a value are used.
 */
final class Interpolant {
    private static final double LEAST = 0x1p-127;
    private static final double FRACTION = 0x1p32;

    /** The coefficients over the screen. */
    double perX;

    double perY;
    double constant;

    /** The base-2 logarithm of the unit. */
    int unit;

    /** A fragment's value is its run's base plus its own index times the step. The sum may wrap on the way. */
    private final int[] bases = new int[Tile.PIXELS];

    private int step;

    void set(double a, double b, double c, double inverse) {
        perX = coefficient(a * inverse);
        perY = coefficient(b * inverse);
        constant = coefficient(c * inverse);
    }

    /** Finds where each run starts. */
    void start(Runs runs, SamplePoint point) {
        int reach = Math.max(exponent(perX) + point.reachX, exponent(perY) + point.reachY);
        unit = Math.max(exponent(constant), reach) - 22;
        double scale = FRACTION * power(-unit);
        long across = floor(perX * scale);
        long down = floor(perY * scale);
        int offset = (int) (floor(constant * scale) >> 32);
        step = (int) (across >> 32);
        if (point.supersampled) {
            int halfStep = (int) (across >> 33);
            offset = (int) (point.below ? sumDown(constant * scale, perY * scale / 2) : offset)
                    + (point.right ? halfStep : 0);
            step = 2 * halfStep;
        }
        for (int run = 0; run < runs.count; run++) {
            int start = (int) (across * runs.doubleX[run] >> 33) + (int) (down * runs.doubleY[run] >> 33);
            bases[run] = offset + start - runs.origins[run] * step;
        }
    }

    /**
     * For the plane of z: gives each fragment its divisor, which is the reciprocal of z's mantissa with the length of z
     * in the six bits below. Where z is not positive, all quotients will be zero.
     */
    void findDivisors(Fragments fragments, int first, int end) {
        int[] runOf = fragments.runs;
        int[] divisors = fragments.divisors;
        for (int i = first, along = first * step; i < end; i++, along += step) {
            int z = bases[runOf[i] & bases.length - 1] + along;
            int zeros = Integer.numberOfLeadingZeros(z);
            divisors[i] = (Reciprocal.of(z << zeros >>> 16) << 6 | 32 - zeros) & -z >> 31;
        }
    }

    /** The least value, which lies at one end of a run. */
    int least(Runs runs) {
        int least = Integer.MAX_VALUE;
        for (int run = 0, first = runs.first; run < runs.count; first += runs.lengths[run++]) {
            least = Math.min(least, bases[run] + (step < 0 ? first + runs.lengths[run] - 1 : first) * step);
        }
        return least;
    }

    /** For the plane of z: gives each fragment z itself. */
    void findDepths(Fragments fragments, int first, int end) {
        float scale = (float) power(unit);
        for (int i = first, along = first * step; i < end; i++, along += step) {
            fragments.depths[i] = leading(bases[fragments.runs[i]] + along) * scale;
        }
    }

    /** For a colour channel: adds its quotient, rounded and held within 0 to 255, times {@code spread} to colours. */
    void addChannel(Fragments fragments, int first, int end, Interpolant z, int[] colors, int spread) {
        int[] runOf = fragments.runs;
        int[] divisors = fragments.divisors;
        // The quotient's own 16 bits are more than a channel needs, so that their cut changes nothing.
        int shift = Math.min(38, z.unit - unit + 6);
        for (int i = first, along = first * step; i < end; i++, along += step) {
            int divisor = divisors[i];
            long product = (long) leading(bases[runOf[i] & bases.length - 1] + along) * (divisor >> 6);
            long channel = (product >> Math.max(0, (divisor & 63) + shift)) + 1 >> 1;
            if (channel >>> 8 != 0) {
                channel = channel < 0 ? 0 : 255;
            }
            colors[i] += (int) channel * spread;
        }
    }

    /** For a texture coordinate: gives its quotient in 256ths of a texel, for a size of 2^sizeShift. */
    void findCoordinates(Fragments fragments, int first, int end, Interpolant z, int[] coordinates, int sizeShift) {
        int[] runOf = fragments.runs;
        int[] divisors = fragments.divisors;
        int shift = z.unit - unit - sizeShift + 21;
        for (int i = first, along = first * step; i < end; i++, along += step) {
            int value = bases[runOf[i] & bases.length - 1] + along;
            int divisor = divisors[i];
            int zeros = Integer.numberOfLeadingZeros(value ^ value >> 31);
            long quotient = (long) (value << zeros - 1 >> 15) * (divisor >> 6) >> 15;
            coordinates[i] = (int) (quotient << 45 >> Math.max(0, Math.min(63, shift + zeros + (divisor & 63))));
        }
    }

    /** The 16 leading bits of a positive value. A negative one stays negative. */
    private static int leading(int value) {
        return value & 0xFFFF0000 >> Integer.numberOfLeadingZeros(value);
    }

    /** Zero counts as the least number of its sign, and what is no number as zero. */
    private static double coefficient(double exact) {
        double size = Math.abs(exact);
        return size > 0 && size < Double.POSITIVE_INFINITY ? cut(exact, 16) : Math.copySign(LEAST, exact);
    }

    private static long floor(double value) {
        return (long) Math.floor(value);
    }

    /** The whole part of a sum of two numbers with 32 bits of fraction, one of which may be too small to show in it. */
    private static long sumDown(double one, double other) {
        return floor(one) + floor(other) >> 32;
    }
}
