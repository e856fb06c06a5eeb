package dev.scanout.runner.arm;

import java.util.Arrays;

/** Finds a word's line in the table. Bits 27 to 20 and 7 to 4 nearly always tell, so nothing is kept for an address. */
final class Decoder {
    private static final int KEY_BITS = 0x0FF000F0;
    private static final int KEYS = 1 << Integer.bitCount(KEY_BITS);
    private static final int NO_CONDITION = 0xF0000000;
    private static final Instruction[] TABLE = Instruction.values();

    /** For each key, the lines with a condition that may match, in order. */
    private static final Instruction[][] CANDIDATES = new Instruction[KEYS][];

    /** For each key, the line that matches whatever the other bits are, if it is the first; otherwise UNDEFINED. */
    private static final Instruction[] CERTAIN = new Instruction[KEYS];

    static {
        Instruction[] found = new Instruction[TABLE.length];
        int[] masks = new int[TABLE.length];
        int[] bits = new int[TABLE.length];
        for (int i = 0; i < TABLE.length; i++) {
            masks[i] = TABLE[i].pattern().mask() & KEY_BITS;
            bits[i] = isUnconditional(TABLE[i].pattern().bits())
                    ? -1
                    : TABLE[i].pattern().bits() & KEY_BITS;
        }
        for (int key = 0; key < KEYS; key++) {
            int word = (key & 0xFF0) << 16 | (key & 0xF) << 4;
            int count = 0;
            for (int i = 0; i < TABLE.length; i++) {
                if ((word & masks[i]) == bits[i]) {
                    found[count++] = TABLE[i];
                }
            }
            CANDIDATES[key] = Arrays.copyOf(found, count);
            CERTAIN[key] = (found[0].pattern().mask() & ~KEY_BITS) == 0 ? found[0] : Instruction.UNDEFINED;
        }
    }

    private Decoder() {}

    static boolean isUnconditional(int word) {
        return (word & NO_CONDITION) == NO_CONDITION;
    }

    /** For a word that has a condition. */
    static Instruction decode(int word) {
        int key = (word >> 16 & 0xFF0) | (word >> 4 & 0xF);
        Instruction certain = CERTAIN[key];
        return certain != Instruction.UNDEFINED ? certain : firstMatch(CANDIDATES[key], word);
    }

    static Instruction decodeUnconditional(int word) {
        Instruction instruction = firstMatch(TABLE, word);
        return isUnconditional(instruction.pattern().bits()) ? instruction : Instruction.UNDEFINED;
    }

    private static Instruction firstMatch(Instruction[] lines, int word) {
        int i = 0;
        while (!lines[i].pattern().matches(word)) {
            i++;
        }
        return lines[i];
    }
}
