package dev.scanout.runner.arm;

import java.util.Arrays;

/** Consecutive instructions as they were read from memory: ARM words, or Thumb halfwords. */
final class Stretch {
    private static final int MAX_LENGTH = 64;

    final int start;
    final boolean thumb;
    private final int[] codes;

    private Stretch(int start, boolean thumb, int[] codes) {
        this.start = start;
        this.thumb = thumb;
        this.codes = codes;
    }

    /** Reads up to a jump that no branch before it goes past, or as far as there is code. */
    static Stretch read(Memory memory, int start, boolean thumb) {
        Stretch all = new Stretch(start, thumb, new int[MAX_LENGTH]);
        int length = 0;
        int furthest = 0;
        for (boolean goesOn = true; goesOn && length < MAX_LENGTH; length++) {
            try {
                all.codes[length] = all.fetch(memory, length);
            } catch (Fault endOfCode) {
                break;
            }
            int target = all.isBranch(length) ? all.target(length) : 0;
            furthest = target < MAX_LENGTH ? Math.max(furthest, target) : furthest;
            goesOn = furthest > length || !all.alwaysJumps(length);
        }
        return new Stretch(start, thumb, Arrays.copyOf(all.codes, length));
    }

    boolean isStillIn(Memory memory) {
        try {
            for (int i = 0; i < codes.length; i++) {
                if (codes[i] != fetch(memory, i)) {
                    return false;
                }
            }
            return true;
        } catch (Fault unmapped) {
            return false;
        }
    }

    int length() {
        return codes.length;
    }

    int address(int index) {
        return start + (thumb ? 2 : 4) * index;
    }

    /** What an instruction reads in r15. */
    int pcValue(int index) {
        return address(index + 2) & (thumb && Thumb.decode(codes[index]).alignsPc() ? ~3 : ~0);
    }

    /** Whether it is an ARM instruction, or has a twin that is. */
    boolean hasWord(int index) {
        return !thumb || word(index) != 0;
    }

    int word(int index) {
        return thumb ? Thumb.decode(codes[index]).arm() : codes[index];
    }

    Instruction instruction(int index) {
        int word = word(index);
        return Decoder.isUnconditional(word) ? Decoder.decodeUnconditional(word) : Decoder.decode(word);
    }

    int condition(int index) {
        if (thumb) {
            return is(index, Thumb.B_CONDITIONAL) ? codes[index] >> 8 & 15 : Cpu.ALWAYS;
        }
        return Math.min(codes[index] >>> 28, Cpu.ALWAYS);
    }

    boolean isBranch(int index) {
        return thumb ? is(index, Thumb.B) || is(index, Thumb.B_CONDITIONAL) : instruction(index) == Instruction.B;
    }

    /** The index that a branch, or ARM's BL, goes to. */
    int target(int index) {
        int code = codes[index];
        return index + 2 + (!thumb ? code << 8 >> 8 : is(index, Thumb.B) ? code << 21 >> 21 : (byte) code);
    }

    private boolean alwaysJumps(int index) {
        if (condition(index) != Cpu.ALWAYS || !hasWord(index)) {
            return condition(index) == Cpu.ALWAYS && !is(index, Thumb.CALL_PREFIX);
        }
        return switch (instruction(index)) {
            case B, BL, BX, BLX, SVC, UNDEFINED -> true;
            case LDM -> Fields.bit(word(index), Cpu.PC);
            case LDR, MOV -> Fields.rd(word(index)) == Cpu.PC;
            default -> false;
        };
    }

    private boolean is(int index, Thumb instruction) {
        return Thumb.decode(codes[index]).instruction() == instruction;
    }

    private int fetch(Memory memory, int index) {
        int word = memory.fetch(address(index) & ~3);
        return thumb ? Thumb.halfword(word, address(index)) : word;
    }
}
