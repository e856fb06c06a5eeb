package dev.scanout.device.dreamcast.isp;

/** What is left of one primitive in a tile, and how deep it lies. */
final class Layer {
    final Spans spans = new Spans();
    final DepthPlane plane = new DepthPlane();

    /** Its pixels in the pass being peeled, and which rows have any. */
    final int[] peeled = new int[Tile.SIDE];

    int peeledRows;

    /** Bounds on its depths, once {@link #measure} has found them. */
    int farthest;

    int nearest;

    void measure() {
        int columns = 0;
        for (int y = spans.top; y < spans.bottom; y++) {
            columns |= spans.rows[y];
        }
        int left = Integer.numberOfTrailingZeros(columns);
        int right = Tile.SIDE - 1 - Integer.numberOfLeadingZeros(columns);
        int topLeft = plane.at(left, spans.top);
        int topRight = plane.at(right, spans.top);
        int bottomLeft = plane.at(left, spans.bottom - 1);
        int bottomRight = plane.at(right, spans.bottom - 1);
        farthest = Math.min(Math.min(topLeft, topRight), Math.min(bottomLeft, bottomRight));
        nearest = Math.max(Math.max(topLeft, topRight), Math.max(bottomLeft, bottomRight));
        if (farthest < 0) {
            // Negative depths are not in the order of z, so the corners do not bound them.
            farthest = DepthPlane.FARTHEST;
            nearest = Math.max(nearest, 0);
        }
    }

    /** The pixels of a mask in one row at which it is strictly nearer than some depths, which lie within two bounds. */
    int nearerThan(int[] depths, int rowFarthest, int rowNearest, int y, int mask) {
        double rowStart = plane.rowStart(y);
        int atLeft = DepthPlane.depth(rowStart + Integer.numberOfTrailingZeros(mask) * plane.perX);
        int atRight = DepthPlane.depth(rowStart + (Tile.SIDE - 1 - Integer.numberOfLeadingZeros(mask)) * plane.perX);
        if ((atLeft | atRight) >= 0) {
            if (atLeft > rowNearest && atRight > rowNearest) {
                return mask;
            } else if (atLeft <= rowFarthest && atRight <= rowFarthest) {
                return 0;
            }
        }
        int nearer = 0;
        for (int left = mask; left != 0; left &= left - 1) {
            int x = Integer.numberOfTrailingZeros(left);
            nearer |= depths[y * Tile.SIDE + x] - DepthPlane.depth(rowStart + x * plane.perX) >>> 31 << x;
        }
        return nearer;
    }

    void writeDepths(int[] depths, int y, int mask) {
        double rowStart = plane.rowStart(y);
        for (int left = mask; left != 0; left &= left - 1) {
            int x = Integer.numberOfTrailingZeros(left);
            depths[y * Tile.SIDE + x] = DepthPlane.depth(rowStart + x * plane.perX);
        }
    }
}
