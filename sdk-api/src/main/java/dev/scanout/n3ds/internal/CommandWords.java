package dev.scanout.n3ds.internal;

import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.RegisterTable;

/** The framing of a command list. A command is its first value, a header, further values, and padding to 8 bytes. */
public final class CommandWords {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 command list", 0);

    public static final Layout HEADER = T.word("HEADER", "Follows the first value of a command");
    public static final Field REGISTER = T.hex(15, 0, "register", "The register id; ids above 0x2FF do nothing");
    public static final Field BYTE_MASK = T.hex(19, 16, "byteMask", "Bit n lets byte n of every value through");
    public static final Field EXTRA_VALUES = T.unsigned(27, 20, "extraValues", "Values that follow the header");
    public static final Field CONSECUTIVE = T.flag(31, "consecutive", "The id goes up by one with each value");

    public static final RegisterTable TABLE = T.build();

    /** The most values that one command carries. */
    public static final int MAX_VALUES = 256;

    private CommandWords() {}

    /** The words that a command takes, with its header and padding. */
    public static int lengthInWords(int header) {
        return (EXTRA_VALUES.get(header) + 3) & ~1;
    }

    /** The bits of a value that a byte mask lets through. */
    public static int bitsOf(int byteMask) {
        return (byteMask * 0x00204081 & 0x01010101) * 0xFF;
    }
}
