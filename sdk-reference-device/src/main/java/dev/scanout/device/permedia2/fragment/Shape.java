package dev.scanout.device.permedia2.fragment;

import dev.scanout.permedia2.Primitive;

/**
 * What one drawing command covers. Any scanline can be found from its number, so any thread can draw it.
 *
 * @param corrects whether interpolants move from the edge to the first pixel's centre
 * @param xDom the dominant edge on scanline 0; like the other coordinates and steps, in 16.16
 */
public record Shape(
        Primitive primitive, boolean corrects, int xDom, int xSub, int y, int dxDom, int dxSub, int dy, Slopes slopes) {
    private static final int ONE = 1 << 16;

    public boolean hasEdges() {
        return primitive == Primitive.TRAPEZOID || primitive == Primitive.RECTANGLE;
    }

    int rowOf(int scanline) {
        return integerPart(y + scanline * dy);
    }

    int dominantOf(int scanline) {
        return integerPart(xDom + scanline * dxDom);
    }

    int subordinateOf(int scanline, int dominant) {
        return hasEdges() ? integerPart(xSub + scanline * dxSub) : dominant + 1;
    }

    /** Puts a span at the start of a scanline, and returns how many fragments that has. */
    public int open(int scanline, Span span) {
        int edge = xDom + scanline * dxDom;
        int dominant = dominantOf(scanline);
        int subordinate = subordinateOf(scanline, dominant);
        // The left pixel is in and the right one out, whichever edge is dominant.
        boolean rises = subordinate > dominant;
        span.scanline = scanline;
        span.step = rises ? 1 : -1;
        span.x = rises ? dominant : dominant - 1;
        span.y = rowOf(scanline);
        span.fromEdge = !corrects ? 0 : rises ? ONE - (edge & 0xFFFF) : edge & 0xFFFF;
        return Math.abs(subordinate - dominant);
    }

    /** A stepped edge wraps at 12 bits. A rectangle's far edge may lie beyond them. */
    private int integerPart(int position) {
        return primitive == Primitive.RECTANGLE ? Math.max(-2048, Math.min(2048, position >> 16)) : position << 4 >> 20;
    }
}
