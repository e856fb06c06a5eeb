package dev.scanout.n3ds.pica;

import java.util.List;
import java.util.function.ToIntFunction;

/** Up to sixteen four-bit numbers in a pair of registers, the first in the lowest bits. */
record Nibbles(long bits) {
    static Nibbles of(int low, int high) {
        return new Nibbles((long) high << 32 | Integer.toUnsignedLong(low));
    }

    static <T> Nibbles of(List<T> items, ToIntFunction<T> nibble) {
        long bits = 0;
        for (int i = 0; i < items.size(); i++) {
            bits |= (long) nibble.applyAsInt(items.get(i)) << 4 * i;
        }
        return new Nibbles(bits);
    }

    int get(int index) {
        return (int) (bits >>> 4 * index) & 0xF;
    }

    int low() {
        return (int) bits;
    }

    int high() {
        return (int) (bits >>> 32);
    }
}
