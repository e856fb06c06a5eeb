package dev.scanout.runner.n3ds.gpu;

import dev.scanout.runner.n3ds.memory.Page;

/** Some of a page's bytes. Unlike a BitSet it never grows, and so costs a store next to nothing. */
final class ByteSet {
    private final long[] words = new long[Page.SIZE / Long.SIZE];

    void addAligned(int at, int size) {
        words[at >> 6] |= ((1L << size) - 1) << at;
    }

    void set(int from, int to, boolean member) {
        for (int at = from; at < to; at = (at | 63) + 1) {
            long bits = -1L << at & (to - (at & ~63) >= Long.SIZE ? -1L : ~(-1L << to));
            words[at >> 6] = member ? words[at >> 6] | bits : words[at >> 6] & ~bits;
        }
    }

    /** The first byte from there on that is a member, or that is not; the page's size if there is none. */
    int next(int from, boolean member) {
        for (int at = from; at < Page.SIZE; at = (at | 63) + 1) {
            long bits = (member ? words[at >> 6] : ~words[at >> 6]) & -1L << at;
            if (bits != 0) {
                return (at & ~63) + Long.numberOfTrailingZeros(bits);
            }
        }
        return Page.SIZE;
    }

    boolean isEmpty() {
        return next(0, true) == Page.SIZE;
    }
}
