package dev.scanout.device.permedia2.fragment;

import dev.scanout.device.permedia2.timing.Costs;

/** A walk over a shape's scanlines that only measures them, for when none of them can break a rule. */
public final class Sweep {
    /** The first scanline with fragments that was not reached, or else the number that the shape has. */
    public int next;

    /** The cycles until the last run began, and until that next one can. */
    public long lastStart;

    public long cycles;
    public int runs;

    /** The fragments inside the scissors, and the box round them. */
    public int visible;

    int left;
    int top;
    int right;
    int bottom;

    /** Measures the runs, from an open scanline on, that begin within some cycles. */
    void measure(Shape shape, ScissorUnit.Box box, int first, int scanlines, int fragmentCycles, long budget) {
        int opening = shape.hasEdges() ? Costs.SCANLINE_CYCLES : 0;
        long spent = -opening;
        runs = 0;
        visible = 0;
        left = Integer.MAX_VALUE;
        top = Integer.MAX_VALUE;
        right = Integer.MIN_VALUE;
        bottom = Integer.MIN_VALUE;
        int scanline = first;
        for (; scanline < scanlines; scanline++) {
            spent += opening;
            int dominant = shape.dominantOf(scanline);
            int subordinate = shape.subordinateOf(scanline, dominant);
            if (dominant == subordinate) {
                continue;
            } else if (spent >= budget) {
                break;
            }
            lastStart = spent;
            spent += (long) Math.abs(subordinate - dominant) * fragmentCycles;
            runs++;
            int y = shape.rowOf(scanline);
            int from = Math.max(box.left(), Math.min(dominant, subordinate));
            int to = Math.min(box.right(), Math.max(dominant, subordinate));
            if (from < to && y >= box.top() && y < box.bottom()) {
                visible += to - from;
                left = Math.min(left, from);
                top = Math.min(top, y);
                right = Math.max(right, to - 1);
                bottom = Math.max(bottom, y);
            }
        }
        next = scanline;
        cycles = spent;
    }
}
