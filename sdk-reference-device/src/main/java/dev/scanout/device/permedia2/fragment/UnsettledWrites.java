package dev.scanout.device.permedia2.fragment;

import org.jspecify.annotations.Nullable;

/** The box round the last primitive that was written with reads off. The chip may not have it in memory yet. */
final class UnsettledWrites {
    private record Box(int origin, int pitch, int left, int top, int right, int bottom) {}

    private @Nullable Box last;

    // The box of the primitive in progress.
    private int origin;
    private int pitch;
    private int left;
    private int top;
    private int right;
    private int bottom;

    void beginPrimitive(int newOrigin, int newPitch) {
        last = right > left && pitch > 0 ? new Box(origin, pitch, left, top, right, bottom) : null;
        settleCurrent();
        origin = newOrigin;
        pitch = newPitch;
    }

    void settle() {
        last = null;
        settleCurrent();
    }

    void written(int y, int firstX, int lastX) {
        left = Math.min(left, firstX);
        right = Math.max(right, lastX + 1);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y + 1);
    }

    boolean isEmpty() {
        return last == null;
    }

    /** Whether a run of pixels, given by the addresses of its ends, crosses the box. */
    boolean isReadBy(int from, int to) {
        if (last == null) {
            return false;
        }
        int first = from - last.origin;
        int y = Math.floorDiv(first, last.pitch);
        int x = Math.floorMod(first, last.pitch);
        return y >= last.top && y < last.bottom && x < last.right && x + to - from >= last.left;
    }

    private void settleCurrent() {
        left = Integer.MAX_VALUE;
        top = Integer.MAX_VALUE;
        right = Integer.MIN_VALUE;
        bottom = Integer.MIN_VALUE;
    }
}
