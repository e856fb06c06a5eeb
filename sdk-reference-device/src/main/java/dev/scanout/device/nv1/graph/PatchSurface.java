package dev.scanout.device.nv1.graph;

/**
 * A value over a patch that passes through its control points, which run down each column in turn: straight between
 * four, or along parabolas through nine. The chip's own arithmetic is not known.
 */
final class PatchSurface {
    private final int[] points = new int[9];

    void set(int index, int value) {
        points[index] = value;
    }

    int get(int index) {
        return points[index];
    }

    /** The value at u across and v down, both from 0 to 1, on a patch of {@code side} points each way. */
    int at(int side, double u, double v) {
        double value = side == 2
                ? line(line(points[0], points[1], v), line(points[2], points[3], v), u)
                : parabola(column(0, v), column(3, v), column(6, v), u);
        return (int) Math.round(value);
    }

    private double column(int first, double v) {
        return parabola(points[first], points[first + 1], points[first + 2], v);
    }

    private static double line(double start, double end, double t) {
        return start + (end - start) * t;
    }

    private static double parabola(double start, double middle, double end, double t) {
        return line(start, end, t) + (4 * middle - 2 * (start + end)) * t * (1 - t);
    }
}
