package dev.scanout.permedia2;

import static dev.scanout.permedia2.RasterizerRegisters.X;
import static dev.scanout.permedia2.RasterizerRegisters.Y;

import dev.scanout.internal.Checks;

/**
 * A rectangle of pixels, which may be empty.
 *
 * @param x the left column, -2048 to 2047
 * @param y the top row, -2048 to 2047
 * @param width 0 to 4095
 * @param height 0 to 4095
 */
public record Rect(int x, int y, int width, int height) {
    /** Checks that it fits the rasterizer's 12 bits. */
    public Rect {
        coordinate("x", x);
        coordinate("y", y);
        Checks.range("width", width, 0, 4095);
        Checks.range("height", height, 0, 4095);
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

    static int coordinate(String name, int value) {
        return Checks.range(name, value, -2048, 2047);
    }

    /** Two signed coordinates in one word. */
    static int position(int x, int y) {
        return X.of(x) | Y.of(y);
    }
}
