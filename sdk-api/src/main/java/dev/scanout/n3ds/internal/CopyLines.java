package dev.scanout.n3ds.internal;

import dev.scanout.n3ds.GxRegisters;
import java.util.Optional;

/** One side of a TextureCopy: {@code width} bytes are copied, then {@code gap} are skipped. Without a gap it is one run. */
public record CopyLines(int width, int gap) {
    /** Addresses, sizes, widths and gaps all count in blocks of this many bytes. */
    public static final int BLOCK = 16;

    private static final int MIN_BYTES_WITH_GAPS = 192;

    /** From a line register, or the command word that is copied to it. */
    public static CopyLines of(int word) {
        return new CopyLines(GxRegisters.LINE_WIDTH.get(word) * BLOCK, GxRegisters.LINE_GAP.get(word) * BLOCK);
    }

    public int toWord() {
        return GxRegisters.LINE_WIDTH.of(width / BLOCK) | GxRegisters.LINE_GAP.of(gap / BLOCK);
    }

    /** Why a copy of that many bytes hangs the engine, and the way out. */
    public static Optional<String> hangCause(long bytes, CopyLines input, CopyLines output) {
        if (bytes < BLOCK) {
            return Optional.of(
                    "a TextureCopy of " + bytes + " bytes hangs the console; copy at least 16, or use RequestDma");
        }
        if ((input.gap != 0 && input.width == 0) || (output.gap != 0 && output.width == 0)) {
            return Optional.of("a TextureCopy with a gap and a line width of 0 hangs the console; give the width");
        }
        if ((input.gap != 0 || output.gap != 0) && bytes < MIN_BYTES_WITH_GAPS) {
            return Optional.of("a TextureCopy of " + bytes + " bytes with gaps hangs the console; copy at least "
                    + MIN_BYTES_WITH_GAPS + ", or each line by itself");
        }
        return Optional.empty();
    }

    /** How far from the start the byte after {@code copied} others lies. */
    public long offsetOf(long copied) {
        return gap == 0 ? copied : copied + copied / width * gap;
    }

    /** How many bytes follow without a gap, once {@code copied} have been. */
    public long runAfter(long copied) {
        return gap == 0 ? Long.MAX_VALUE : width - copied % width;
    }

    /** From the first byte of a copy to just past its last. */
    public long extent(long bytes) {
        return offsetOf(bytes - 1) + 1;
    }
}
