package dev.scanout.device.dreamcast.memory;

import java.util.Arrays;

/** A set of video memory's words, by their index in the 32-bit path. Words past the end of memory are left out. */
public final class WordSet {
    /** What a search gives when it finds no word. */
    public static final int NONE = -1;

    private final long[] bits = new long[Vram.WORDS / 64];
    private int firstUsed = bits.length;
    private int lastUsed = -1;

    public void clear() {
        if (lastUsed >= 0) {
            Arrays.fill(bits, firstUsed, lastUsed + 1, 0);
        }
        firstUsed = bits.length;
        lastUsed = -1;
    }

    public void add(Extent extent) {
        add(extent.first(), extent.end());
    }

    public void add(int first, int end) {
        int last = Math.min(end, Vram.WORDS) - 1;
        if (last < first) {
            return;
        }
        for (int i = first >> 6; i <= last >> 6; i++) {
            bits[i] |= within(i, first, last);
        }
        firstUsed = Math.min(firstUsed, first >> 6);
        lastUsed = Math.max(lastUsed, last >> 6);
    }

    /** The lowest word that is both here and in the extent. */
    public int firstIn(Extent extent) {
        int last = extent.end() - 1;
        for (int i = Math.max(firstUsed, extent.first() >> 6); i <= Math.min(lastUsed, last >> 6); i++) {
            long common = bits[i] & within(i, extent.first(), last);
            if (common != 0) {
                return 64 * i + Long.numberOfTrailingZeros(common);
            }
        }
        return NONE;
    }

    /** The lowest word that is in both sets. */
    public int firstIn(WordSet other) {
        for (int i = Math.max(firstUsed, other.firstUsed); i <= Math.min(lastUsed, other.lastUsed); i++) {
            long common = bits[i] & other.bits[i];
            if (common != 0) {
                return 64 * i + Long.numberOfTrailingZeros(common);
            }
        }
        return NONE;
    }

    /** The bits of one element that stand for words from first to last. */
    private static long within(int element, int first, int last) {
        return (element == first >> 6 ? -1L << first : -1L) & (element == last >> 6 ? -1L >>> 63 - (last & 63) : -1L);
    }
}
