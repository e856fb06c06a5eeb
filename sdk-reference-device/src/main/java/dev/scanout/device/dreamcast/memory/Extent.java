package dev.scanout.device.dreamcast.memory;

import dev.scanout.device.internal.Probe;
import dev.scanout.internal.Names;
import java.util.List;

/** Consecutive words of video memory: indices in the 32-bit path, up to but without {@code end}. */
public record Extent(int first, int end) {
    /** The words that hold some bytes of the 32-bit path. */
    public static Extent ofBytes(int offset, int length) {
        return new Extent(offset >> 2, length <= 0 ? offset >> 2 : offset + length + 3 >> 2);
    }

    /** The words that hold some bytes of either path. Those of the 64-bit path lie half in each bank. */
    public static List<Extent> of(int offset, int length, boolean wide) {
        Extent words = ofBytes(offset & Vram.BYTES - 1, length);
        if (!wide) {
            return List.of(words);
        }
        int end = Math.min(words.end, Vram.WORDS);
        return List.of(
                new Extent(words.first + 1 >> 1, end + 1 >> 1),
                new Extent(Vram.BANK_WORDS + (words.first >> 1), Vram.BANK_WORDS + (end >> 1)));
    }

    public boolean contains(int index) {
        return index >= first && index < end;
    }

    public boolean overlaps(Extent other) {
        return Math.max(first, other.first) < Math.min(end, other.end);
    }

    public void show(Probe probe, String purpose) {
        if (end > first && first < Vram.WORDS) {
            probe.region(purpose, Vram.busAddress(4 * first, false), 4 * (Math.min(end, Vram.WORDS) - first));
        }
    }

    @Override
    public String toString() {
        return Names.hex(Vram.busAddress(4 * first, false)) + "-" + Names.hex(Vram.busAddress(4 * end - 1, false));
    }
}
