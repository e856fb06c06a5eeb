package dev.scanout.device.n3ds.pica;

import dev.scanout.n3ds.internal.Opcode;

/** Instruction words, for shaders that an assembler would refuse or mend. */
final class Code {
    static final int END = Opcode.END.word();
    static final int NOP = Opcode.NOP.word();
    static final int R0 = 0x10;
    static final int C0 = 0x20;

    /** The descriptor that writes and reads x, y, z and w as they stand. */
    static final int PLAIN = 0xF | 0x1B << 5 | 0x1B << 14 | 0x1B << 23;

    private Code() {}

    /** With descriptor 0. */
    static int op(Opcode opcode, int destination, int first, int second) {
        return opcode.word() | destination << 21 | first << 12 | second << 7;
    }

    static int mov(int destination, int source) {
        return op(Opcode.MOV, destination, source, 0);
    }

    /** On b0 or i0, or if either flag is clear. */
    static int flow(Opcode opcode, int target, int count) {
        return opcode.word() | target << 10 | count;
    }
}
