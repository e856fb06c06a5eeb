package dev.scanout.n3ds;

import dev.scanout.internal.Checks;

/** The size of the pattern that a fill unit repeats. */
public enum FillWidth {
    /** The low two bytes of the value. */
    BITS_16(2),
    /** The low three. The hardware takes code 3 for this too. */
    BITS_24(3),
    /** All four. */
    BITS_32(4);

    private final int bytes;

    FillWidth(int bytes) {
        this.bytes = bytes;
    }

    /** The width for pixels of two, three or four bytes. */
    public static FillWidth ofBytes(int bytes) {
        return values()[Checks.range("bytes in a fill pattern", bytes, 2, 4) - 2];
    }

    /** The size of the pattern. */
    public int bytes() {
        return bytes;
    }
}
