package dev.scanout.device.dreamcast.isp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.cut;
import static dev.scanout.device.dreamcast.isp.ChipFloat.exponent;
import static dev.scanout.device.dreamcast.isp.ChipFloat.plus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.power;
import static dev.scanout.device.dreamcast.isp.ChipFloat.times;

/**
 * A primitive's depths in a tile. A <i>depth</i> is z cut to 19 bits, as an int that is greater if it is nearer. As on
 * the chip, negative ones lie behind zero, and among them the larger exponent is nearer.
 */
final class DepthPlane {
    /** Depths have 30 bits, so their differences do not overflow. */
    static final int FARTHEST = -1 << 29;

    private static final double THIRD = 0xAAAAAB * 0x1p-25;

    /** These three are multiples of one power of two, so that the sums for a pixel are exact. */
    private double origin;

    double perX;
    private double perY;

    static int depth(double z) {
        return (int) (Double.doubleToRawLongBits(z) >> 34);
    }

    /** The background's depth has no bits below 2^-20. */
    static int ofBackground(float z) {
        return depth(Math.abs(z) < 0.25 ? onGrid(z, -20) : z);
    }

    /** Says whether the depths are numbers. */
    boolean set(Triangle triangle, boolean edgeOn, Tile tile) {
        if (edgeOn) {
            origin = times(plus(plus(triangle.z1, triangle.z2), triangle.z3), THIRD) + 0.0;
            perX = 0;
            perY = 0;
            return Double.isFinite(origin);
        }
        double atOrigin =
                plus(plus(times(triangle.a.sum, tile.originX), times(triangle.b.sum, tile.originY)), triangle.c.sum);
        double start = cut(atOrigin * triangle.inverse, 20);
        double across = cut(triangle.a.sum * triangle.inverse, 20);
        double down = cut(triangle.b.sum * triangle.inverse, 20);
        int grid = Math.max(Math.max(exponent(across), exponent(down)) - 21, Math.max(exponent(start) - 26, -1000));
        origin = onGrid(start, grid);
        perX = onGrid(across, grid);
        perY = onGrid(down, grid);
        return Double.isFinite(start + across + down);
    }

    /** The z of a row's first pixel. */
    double rowStart(int y) {
        return origin + y * perY;
    }

    int at(int x, int y) {
        return depth(rowStart(y) + x * perX);
    }

    /** Keeps a multiple of a power of two, toward zero. */
    private static double onGrid(double value, int grid) {
        int steps = (int) (value * power(-grid));
        return steps * power(grid);
    }
}
