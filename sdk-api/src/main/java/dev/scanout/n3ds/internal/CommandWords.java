package dev.scanout.n3ds.internal;

import dev.scanout.n3ds.pica.CommandRegisters;

/** The framing of a command list. A command is its first value, a header, further values, and padding to 8 bytes. */
public final class CommandWords {
    /** The most values that one command carries. */
    public static final int MAX_VALUES = 256;

    private CommandWords() {}

    /** The words that a command takes, with its header and padding. */
    public static int lengthInWords(int header) {
        return (CommandRegisters.HEADER_EXTRA_VALUES.get(header) + 3) & ~1;
    }

    /** The bits of a value that a byte mask lets through. */
    public static int bitsOf(int byteMask) {
        return (byteMask * 0x00204081 & 0x01010101) * 0xFF;
    }
}
