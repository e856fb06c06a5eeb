package dev.scanout.device.dreamcast.isp;

/**
 * One edge of a primitive, as the pixels of each row that lie on its inner side. The two primitives that share an edge
 * get the same numbers for it, so each pixel along it goes to exactly one of them.
 */
final class Edge {
    /** Far above rounding errors and far below a float's step, so that a centre on the edge counts as on it. */
    private static final double TIE = 1e-9;

    /** Keeps an edge within what {@link Plane#round} can do, and still far outside any tile. */
    private static final double FAR = 1e13;

    /** Where it crosses row 0, plus a half: rounded, that is the first column that is not to its left. */
    private double start;

    private double xPerY;
    private int flip;

    void set(double fromX, double fromY, double toX, double toY, double area) {
        double down = toY - fromY;
        if (down == 0) {
            // The primitive's first and last row already stand for a level edge.
            start = 0;
            xPerY = 0;
            flip = 0;
            return;
        }
        xPerY = (toX - fromX) / down;
        start = ((fromX + toX) - xPerY * (fromY + toY)) * 0.5 + (0.5 - TIE);
        double reach = Math.abs(start) + Math.abs(xPerY);
        if (reach > FAR) {
            start *= FAR / reach;
            xPerY *= FAR / reach;
        }
        // Going clockwise, the edges that lead down are on the right.
        flip = (int) ~(Double.doubleToRawLongBits(down * area) >> 63);
    }

    /** A centre on a left edge is inside; on a right edge it is not. */
    int inside(double y) {
        long first = Plane.round(start + xPerY * y);
        return (-1 << (int) (first & ~(first >> 63)) & (int) (first - Tile.SIDE >> 63)) ^ flip;
    }

    /** The first row of the tile that is not above a coordinate, 0 to 32. */
    static int firstAtOrAfter(double coordinate) {
        return Math.max(0, Math.min(Tile.SIDE, (int) Math.ceil(coordinate)));
    }
}
