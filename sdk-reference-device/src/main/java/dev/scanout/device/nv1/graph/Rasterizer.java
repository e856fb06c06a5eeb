package dev.scanout.device.nv1.graph;

import dev.scanout.device.nv1.graph.Clipper.Box;

/** Which pixels a shape covers. Whole coordinates are the centres of pixels. */
final class Rasterizer {
    private static final int SMALL_SIDE = 3;

    private Rasterizer() {}

    static void rectangle(Painter painter, Box shape, long source) {
        Box box = shape.intersect(painter.clipper().bounds());
        for (int y = box.top(); y < box.bottom(); y++) {
            painter.span(y, box.left(), box.right(), source);
        }
    }

    /** One pixel for each step of the longer axis. An exact half goes to the larger coordinate. */
    static void line(Painter painter, int x0, int y0, int x1, int y1, boolean lastPixel, long source) {
        long dx = (long) x1 - x0;
        long dy = (long) y1 - y0;
        long steps = Math.max(Math.abs(dx), Math.abs(dy));
        for (long step = 0; step < steps; step++) {
            int x = x0 + (int) Math.floorDiv(2 * step * dx + steps, 2 * steps);
            int y = y0 + (int) Math.floorDiv(2 * step * dy + steps, 2 * steps);
            painter.point(x, y, source);
        }
        if (lastPixel) {
            painter.point(x1, y1, source);
        }
    }

    /** Either winding. A pixel on an edge belongs to left edges and flat top edges. Coordinates have fraction bits. */
    static void triangle(Painter painter, int x0, int y0, int x1, int y1, int x2, int y2, int fraction, long source) {
        if (y1 < y0) {
            triangle(painter, x1, y1, x0, y0, x2, y2, fraction, source);
            return;
        } else if (y2 < y1) {
            triangle(painter, x0, y0, x2, y2, x1, y1, fraction, source);
            return;
        }
        Box bounds = painter.clipper().bounds();
        int end = Math.min(bounds.bottom(), -(-y2 >> fraction));
        for (int row = Math.max(bounds.top(), -(-y0 >> fraction)); row < end; row++) {
            int y = row << fraction;
            long one = crossing(x0, y0, x2, y2, y, fraction);
            long other = y < y1 ? crossing(x0, y0, x1, y1, y, fraction) : crossing(x1, y1, x2, y2, y, fraction);
            painter.span(row, Math.min(one, other), Math.max(one, other), source);
        }
    }

    /**
     * The two triangles on either side of a quadrilateral's diagonal from corner 0 to corner 2. A texel's is about a pixel
     * large, and then it is quicker to ask each pixel near it which edges it lies to the right of.
     */
    static void quadrilateral(Painter painter, int[] xs, int[] ys, int fraction, long source) {
        int top = -(-Math.min(Math.min(ys[0], ys[1]), Math.min(ys[2], ys[3])) >> fraction);
        int bottom = -(-Math.max(Math.max(ys[0], ys[1]), Math.max(ys[2], ys[3])) >> fraction);
        int left = -(-Math.min(Math.min(xs[0], xs[1]), Math.min(xs[2], xs[3])) >> fraction);
        int right = -(-Math.max(Math.max(xs[0], xs[1]), Math.max(xs[2], xs[3])) >> fraction);
        if (right - left > SMALL_SIDE || bottom - top > SMALL_SIDE) {
            triangle(painter, xs[0], ys[0], xs[2], ys[2], xs[1], ys[1], fraction, source);
            triangle(painter, xs[0], ys[0], xs[2], ys[2], xs[3], ys[3], fraction, source);
            return;
        }
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                int x = column << fraction;
                int y = row << fraction;
                int diagonal = passes(xs[0] - x, ys[0] - y, xs[2] - x, ys[2] - y);
                int one = passes(xs[0] - x, ys[0] - y, xs[1] - x, ys[1] - y)
                        ^ passes(xs[1] - x, ys[1] - y, xs[2] - x, ys[2] - y);
                int other = passes(xs[0] - x, ys[0] - y, xs[3] - x, ys[3] - y)
                        ^ passes(xs[3] - x, ys[3] - y, xs[2] - x, ys[2] - y);
                for (int times = (diagonal ^ one) + (diagonal ^ other); times > 0; times--) {
                    painter.point(column, row, source);
                }
            }
        }
    }

    /** 1 if an edge, given from a pixel, crosses that pixel's row on it or to its left; otherwise 0. */
    private static int passes(int x0, int y0, int x1, int y1) {
        int firstBelow = -y0 >> 31;
        int secondBelow = -y1 >> 31;
        int turn = ((x1 * y0 - x0 * y1) ^ firstBelow) - firstBelow;
        return ((firstBelow ^ secondBelow) & ~turn) >>> 31;
    }

    /** The first pixel on or to the right of an edge, at a height that the edge spans. */
    private static long crossing(long topX, long topY, long bottomX, long bottomY, long y, int fraction) {
        long height = bottomY - topY;
        return -Math.floorDiv(-(topX * height + (bottomX - topX) * (y - topY)), height << fraction);
    }
}
