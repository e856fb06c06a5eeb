package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.permedia2.PixelSize;

/**
 * The bytes of video memory that drawing can touch in one buffer.
 *
 * @param byRow whether a fragment touches only its own row of the buffer, as it does not in a texture
 */
record Footprint(Buffer buffer, long start, long end, boolean byRow, boolean written) {
    /** The rows that the scissors leave of a colour or depth buffer. */
    static Footprint ofRows(Buffer buffer, ScissorUnit.Box box, boolean written) {
        boolean byRow = box.left() >= 0 && box.right() <= buffer.pitch() && buffer.size() != PixelSize.BITS_4;
        long first = buffer.origin() + (long) box.top() * buffer.pitch();
        long end = buffer.origin() + (long) box.bottom() * buffer.pitch();
        return new Footprint(
                buffer, first * buffer.size().bits() >> 3, end * buffer.size().bits() >> 3, byRow, written);
    }

    static Footprint ofTexture(Buffer buffer, int width, int height) {
        long lastRow = (long) (height - 1) * buffer.pitch();
        long first = buffer.origin() + Math.min(0, lastRow);
        long end = buffer.origin() + Math.max(0, lastRow) + Math.max(2, width);
        return new Footprint(
                buffer, first * buffer.size().bits() >> 3, end * buffer.size().bits() + 7 >> 3, false, false);
    }

    boolean liesInMemory() {
        return start >= 0 && end <= VIDEO_MEMORY_SIZE;
    }

    boolean overlaps(long otherStart, long otherEnd) {
        return start < otherEnd && otherStart < end;
    }

    /** Whether the order of two uses matters. */
    boolean clashesWith(Footprint other) {
        return (written || other.written) && overlaps(other.start, other.end);
    }

    /** Whether two uses meet only on the same rows of the screen. */
    boolean sharesRowsWith(Footprint other) {
        return byRow && other.byRow && buffer.equals(other.buffer);
    }
}
