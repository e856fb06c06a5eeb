package dev.scanout.device.dreamcast.isp;

import dev.scanout.device.dreamcast.memory.Vram;

/**
 * The plane through a primitive's first three vertices, in coordinates where pixels are sampled at whole numbers. It is
 * worked out in doubles from differences, so a constant z comes out exact and far-off vertices lose nothing.
 */
public final class Plane {
    /** Adding this leaves a double's nearest whole number in its low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

    public double x0;
    public double y0;
    public double z0;
    public double z1;
    public double z2;

    /** How the screen-space weights of the second and third vertex grow across and down. Both are 0 at the first. */
    public double weight1PerX;

    public double weight1PerY;
    public double weight2PerX;
    public double weight2PerY;
    public double zPerX;
    public double zPerY;

    double x1;
    double y1;
    double x2;
    double y2;

    /** Twice the area; positive if the vertices go clockwise on the screen. */
    double area;

    /** The nearest whole number to a value within 2^51 of zero. It is much cheaper than a cast. */
    public static long round(double value) {
        return Double.doubleToRawLongBits(value + ROUNDER) - ROUNDER_BITS;
    }

    /** Reads the positions alone, which is enough for culling. */
    public void place(Vram vram, int vertex, int vertexWords, double originX, double originY) {
        x0 = vram.floatAt(vertex) - originX;
        y0 = vram.floatAt(vertex + 1) - originY;
        x1 = vram.floatAt(vertex + vertexWords) - originX;
        y1 = vram.floatAt(vertex + vertexWords + 1) - originY;
        x2 = vram.floatAt(vertex + 2 * vertexWords) - originX;
        y2 = vram.floatAt(vertex + 2 * vertexWords + 1) - originY;
        area = (x0 - x2) * (y1 - y2) - (y0 - y2) * (x1 - x2);
    }

    /** Reads the depths and finds the slopes. Without an area there are none, and the first vertex holds everywhere. */
    public void tilt(Vram vram, int vertex, int vertexWords) {
        z0 = vram.floatAt(vertex + 2);
        z1 = vram.floatAt(vertex + vertexWords + 2);
        z2 = vram.floatAt(vertex + 2 * vertexWords + 2);
        double scale = area == 0 ? 0 : 1 / area;
        weight1PerX = (y2 - y0) * scale;
        weight1PerY = (x0 - x2) * scale;
        weight2PerX = (y0 - y1) * scale;
        weight2PerY = (x1 - x0) * scale;
        zPerX = (z1 - z0) * weight1PerX + (z2 - z0) * weight2PerX;
        zPerY = (z1 - z0) * weight1PerY + (z2 - z0) * weight2PerY;
    }

    public double zAt(double x, double y) {
        return z0 + zPerX * (x - x0) + zPerY * (y - y0);
    }
}
