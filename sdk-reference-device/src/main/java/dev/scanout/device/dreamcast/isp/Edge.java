package dev.scanout.device.dreamcast.isp;

/**
 * One edge of a primitive, as the pixels of each row that lie on its inner side. The two primitives that share an edge
 * get the same numbers for it, so each pixel along it goes to exactly one of them.
 */
final class Edge {
    /** Far above rounding errors and far below a float's step, so that a centre on the edge counts as on it. */
    private static final double TIE = 1e-9;

    private double middleX;
    private double middleY;
    private double xPerY;
    private int flip;

    void set(double fromX, double fromY, double toX, double toY, double area) {
        double down = toY - fromY;
        if (down == 0) {
            // The primitive's first and last row already stand for a level edge.
            middleX = 0;
            xPerY = 0;
            flip = 0;
            return;
        }
        middleX = (fromX + toX) * 0.5 - TIE;
        middleY = (fromY + toY) * 0.5;
        xPerY = (toX - fromX) / down;
        // Going clockwise, the edges that lead down are on the right.
        flip = (int) ~(Double.doubleToRawLongBits(down * area) >> 63);
    }

    /** A centre on a left edge is inside; on a right edge it is not. */
    int inside(double y) {
        return (int) (-1L << firstAtOrAfter(middleX + xPerY * (y - middleY))) ^ flip;
    }

    /** The first column or row of the tile that is not before a coordinate, 0 to 32. */
    static int firstAtOrAfter(double coordinate) {
        return Math.max(0, Math.min(Tile.SIDE, (int) Math.ceil(coordinate)));
    }
}
