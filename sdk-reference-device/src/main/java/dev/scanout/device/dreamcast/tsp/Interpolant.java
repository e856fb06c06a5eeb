package dev.scanout.device.dreamcast.tsp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.cut;
import static dev.scanout.device.dreamcast.isp.ChipFloat.exponent;
import static dev.scanout.device.dreamcast.isp.ChipFloat.power;

/**
 * The plane of z, or of an attribute times z, as the TSP steps through it. In a tile its values are whole numbers of a
 * <i>unit</i>, within 2^25 of zero. Each run starts from the plane itself, and goes on by a rounded step.
 */
final class Interpolant {
    /** The bits below a stored value, which {@link Divider} uses. */
    static final int SPARE_BITS = 6;

    private static final double LEAST = 0x1p-127;
    private static final int BITS = 16;

    /** The coefficients over the screen. */
    double perX;

    double perY;
    double constant;

    /** The base-2 logarithm of the unit. */
    int unit;

    void set(double a, double b, double c, double inverse) {
        perX = coefficient(a * inverse);
        perY = coefficient(b * inverse);
        constant = coefficient(c * inverse);
    }

    void moveTo(SamplePoint point) {
        int reach = Math.max(exponent(perX) + point.reachX, exponent(perY) + point.reachY);
        unit = Math.max(exponent(constant), reach) - 22;
    }

    /** Stores the value at each of a primitive's fragments, with {@code spare} in the bits below it. */
    void evaluate(Runs runs, SamplePoint point, int[] places, int[] values, int spare) {
        // A place has twice the coordinates, so these are the slopes for half a pixel.
        int acrossShift = halfSlopeBits(perX);
        int across = scaled(perX, acrossShift - 1);
        int downShift = halfSlopeBits(perY);
        int down = scaled(perY, downShift - 1);
        int step;
        int offset;
        if (point.supersampled) {
            int halfStep = across >> acrossShift;
            step = 2 * halfStep;
            offset = (point.below ? constantBelow() : scaled(constant, 0)) + (point.right ? halfStep : 0);
        } else {
            step = 2 * across >> acrossShift;
            offset = scaled(constant, 0);
        }
        int start = offset << SPARE_BITS | spare;
        int end = runs.end;
        for (int i = runs.first; i < end; i++) {
            values[i] = (across * Runs.doubleX(places[i]) >> acrossShift) + step * Runs.along(places[i]);
        }
        for (int i = runs.first; i < end; i++) {
            values[i] = ((down * Runs.doubleY(places[i]) >> downShift) + values[i] << SPARE_BITS) + start;
        }
    }

    /** The least of the plane within the rectangle round a primitive's fragments. */
    double least(Runs runs) {
        return perX * (perX < 0 ? runs.right : runs.left) + perY * (perY < 0 ? runs.bottom : runs.top) + constant;
    }

    /** The bits of fraction that half a slope has in units. Beyond 30, all that shows of it is its sign. */
    private int halfSlopeBits(double slope) {
        return Math.max(0, Math.min(30, unit + 1 + BITS - exponent(slope)));
    }

    /** A coefficient in units, times a power of two, rounded down. */
    private int scaled(double coefficient, int shift) {
        return (int) Math.floor(coefficient * power(shift - unit));
    }

    /** Half a pixel down, the chip adds to the constant before it rounds. */
    private int constantBelow() {
        return (int)
                Math.floor((Math.floor(constant * power(28 - unit)) + Math.floor(perY * power(27 - unit))) * 0x1p-28);
    }

    /** Zero counts as the least number of its sign, and what is no number as zero. */
    private static double coefficient(double exact) {
        double size = Math.abs(exact);
        return size > 0 && size < Double.POSITIVE_INFINITY ? cut(exact, BITS) : Math.copySign(LEAST, exact);
    }
}
