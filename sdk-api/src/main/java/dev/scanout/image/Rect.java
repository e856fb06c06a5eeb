package dev.scanout.image;

import dev.scanout.internal.Checks;

/**
 * A rectangle of pixels, which may be empty.
 *
 * @param x the left column, -32768 to 32767
 * @param y the top row, -32768 to 32767
 * @param width 0 to 65535
 * @param height 0 to 65535
 */
public record Rect(int x, int y, int width, int height) {
    /** Checks that each part fits 16 bits, the most that any of the chips takes. */
    public Rect {
        Checks.range("x", x, Short.MIN_VALUE, Short.MAX_VALUE);
        Checks.range("y", y, Short.MIN_VALUE, Short.MAX_VALUE);
        Checks.range("width", width, 0, 0xFFFF);
        Checks.range("height", height, 0, 0xFFFF);
    }

    /** The first column past it. */
    public int right() {
        return x + width;
    }

    /** The first row below it. */
    public int bottom() {
        return y + height;
    }

    /** Whether it has no pixels. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** The pixels that are also in another. */
    public Rect intersect(Rect other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Rect(
                left,
                top,
                Math.max(0, Math.min(right(), other.right()) - left),
                Math.max(0, Math.min(bottom(), other.bottom()) - top));
    }
}
