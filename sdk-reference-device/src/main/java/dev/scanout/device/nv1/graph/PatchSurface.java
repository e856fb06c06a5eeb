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

    /** Fills in the values at v down, 0 to 1, and at {@code count} places across, on a patch of {@code side} points each way. */
    void row(int side, double v, double firstU, double stepU, int[] values, int count) {
        double left = column(side, 0, v);
        double middle = column(side, 1, v);
        double right = column(side, side - 1, v);
        for (int i = 0; i < count; i++) {
            values[i] = (int) Math.round(curve(side, left, middle, right, firstU + i * stepU));
        }
    }

    private double column(int side, int number, double v) {
        int first = side * number;
        return curve(side, points[first], points[first + 1], points[first + side - 1], v);
    }

    private static double curve(int side, double start, double middle, double end, double t) {
        double line = start + (end - start) * t;
        return side == 2 ? line : line + (4 * middle - 2 * (start + end)) * t * (1 - t);
    }
}
