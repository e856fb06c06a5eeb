package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.CORNER_X;
import static dev.scanout.nv1.GraphRegisters.CORNER_Y;

import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.nv1.GraphRegisters;
import lombok.Getter;

/** Which pixels may be drawn: the canvas, the clip object and the two clip rectangles. Every maximum is exclusive. */
final class Clipper {
    private final Box canvas;
    private final Box[] rectangles;
    private final boolean drawOutside;
    private final boolean buffer1Exempt;

    /** The canvas, cut by the clip object if that is in use. */
    @Getter
    private final Box bounds;

    record Box(int left, int top, int right, int bottom) {
        static Box ofPixel(int x, int y) {
            return new Box(x, y, x + 1, y + 1);
        }

        /** Grown to hold a pixel. */
        Box with(int x, int y) {
            return new Box(Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1));
        }

        boolean contains(int x, int y) {
            return x >= left && x < right && y >= top && y < bottom;
        }

        Box intersect(Box other) {
            return new Box(
                    Math.max(left, other.left),
                    Math.max(top, other.top),
                    Math.min(right, other.right),
                    Math.min(bottom, other.bottom));
        }

        boolean isEmpty() {
            return left >= right || top >= bottom;
        }
    }

    Clipper(RegisterFile registers) {
        int min = registers.get(GraphRegisters.CANVAS_MIN);
        int max = registers.get(GraphRegisters.CANVAS_MAX);
        canvas = new Box(
                Math.max(0, GraphRegisters.ORIGIN_X.get(min)),
                Math.max(0, GraphRegisters.ORIGIN_Y.get(min)),
                CORNER_X.get(max),
                CORNER_Y.get(max));
        bounds = GraphRegisters.USE_CLIP.isSet(registers.get(GraphRegisters.CTX_SWITCH))
                ? canvas.intersect(
                        new Box(edge(registers, 0), edge(registers, 2), edge(registers, 1), edge(registers, 3)))
                : canvas;
        int config = registers.get(GraphRegisters.CLIPRECT_CONFIG);
        rectangles = new Box[Math.min(2, GraphRegisters.CLIPRECT_COUNT.get(config))];
        for (int i = 0; i < rectangles.length; i++) {
            int from = registers.get(GraphRegisters.CLIPRECT_MIN, i);
            int to = registers.get(GraphRegisters.CLIPRECT_MAX, i);
            rectangles[i] = new Box(CORNER_X.get(from), CORNER_Y.get(from), CORNER_X.get(to), CORNER_Y.get(to));
        }
        drawOutside = GraphRegisters.CLIPRECT_OUTSIDE.isSet(config);
        buffer1Exempt = GraphRegisters.BUFFER_1_UNCLIPPED.isSet(registers.get(GraphRegisters.CANVAS_CONFIG));
    }

    boolean hasRectangles(int buffer) {
        return rectangles.length > 0 && !(buffer == 1 && buffer1Exempt);
    }

    boolean rectanglesPass(int buffer, int x, int y) {
        if (!hasRectangles(buffer)) {
            return true;
        }
        boolean inside = rectangles[0].contains(x, y) || rectangles[rectangles.length - 1].contains(x, y);
        return inside != drawOutside;
    }

    /** Whether a blit can read a pixel. One that it cannot reads as 0. */
    boolean isReadable(int buffer, int x, int y) {
        return canvas.contains(x, y) && rectanglesPass(buffer, x, y);
    }

    private static int edge(RegisterFile registers, int index) {
        return GraphRegisters.USER_CLIP_EDGE.get(registers.get(GraphRegisters.USER_CLIP, index));
    }
}
