package dev.scanout.device.nv1.graph;

import dev.scanout.device.nv1.graph.Clipper.Box;

/** Which pixels a shape covers. Whole coordinates are the centres of pixels. */
final class Rasterizer {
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

    /** The first pixel on or to the right of an edge, at a height that the edge spans. */
    private static long crossing(long topX, long topY, long bottomX, long bottomY, long y, int fraction) {
        long height = bottomY - topY;
        return -Math.floorDiv(-(topX * height + (bottomX - topX) * (y - topY)), height << fraction);
    }
}
