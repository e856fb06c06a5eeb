package dev.scanout.device.nv1.memory;

import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.VramSize;
import dev.scanout.nv1.internal.RaminArea;

/**
 * How PFB and PRAM have laid video memory out.
 *
 * @param width the canvas's line length in pixels
 * @param layout the arrangement of the tables in RAMIN
 */
public record Geometry(VramSize size, boolean doubleBuffered, ColorDepth depth, int width, int layout) {
    public int bufferBytes() {
        return doubleBuffered ? size.bytes() / 2 : size.bytes();
    }

    public int bufferStart(int buffer) {
        return doubleBuffered ? buffer * bufferBytes() : 0;
    }

    /** The engine draws 4-bit pixels as if they had 8. */
    public int pixelBytes() {
        return Math.max(1, depth.bits() / 8);
    }

    /** A pixel's offset in its buffer. An X past the width lands in the next line, and the buffer wraps round. */
    public int offsetOf(int x, int y) {
        return (y * width + x) * pixelBytes() & (bufferBytes() - 1);
    }

    /** The bytes of each buffer that lie below the FIFO's tables. */
    public int usableBytes() {
        return bufferBytes() - RaminArea.end(layout) / (doubleBuffered ? 2 : 1);
    }

    public boolean placesRaminLike(Geometry other) {
        return size == other.size && doubleBuffered == other.doubleBuffered && layout == other.layout;
    }
}
