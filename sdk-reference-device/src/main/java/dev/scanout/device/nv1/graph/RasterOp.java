package dev.scanout.device.nv1.graph;

import dev.scanout.nv1.Operation;

/** Raster operations as truth tables, whose bit {@code d + 2s + 4p} is the result. */
final class RasterOp {
    static final int D = 0xAA;
    static final int S = 0xCC;
    private static final int P = 0xF0;

    private RasterOp() {}

    /** The table that an operation makes of a ROP code. */
    static int table(Operation operation, int code) {
        if (operation == Operation.COPY || operation.isBlend()) {
            return S;
        } else if (operation == Operation.PAIR_DS || operation == Operation.PAIR_SP) {
            return pair(code, operation == Operation.PAIR_DS ? D : P);
        }
        // The others are named ROP_ and then their three operands.
        String name = operation.name();
        return apply(code, operand(name.charAt(4)), operand(name.charAt(5)), operand(name.charAt(6))) & 0xFF;
    }

    static int apply(int table, int d, int s, int p) {
        int withoutP = choose(s, choose(d, bit(table, 3), bit(table, 2)), choose(d, bit(table, 1), bit(table, 0)));
        int withP = choose(s, choose(d, bit(table, 7), bit(table, 6)), choose(d, bit(table, 5), bit(table, 4)));
        return choose(p, withP, withoutP);
    }

    /** Takes the bits of one value where the mask is set, and of another where it is not. */
    static int choose(int mask, int ifSet, int ifClear) {
        return (mask & ifSet) | (~mask & ifClear);
    }

    private static int pair(int code, int other) {
        int neither = any(code & 0x01);
        int sourceAlone = any(code & 0x16);
        int otherAlone = any(code & 0x68);
        int both = any(code & 0x80);
        return choose(S, choose(other, both, sourceAlone), choose(other, otherAlone, neither)) & 0xFF;
    }

    private static int operand(char letter) {
        return letter == 'D' ? D : letter == 'S' ? S : P;
    }

    private static int bit(int table, int position) {
        return -(table >> position & 1);
    }

    private static int any(int bits) {
        return bits == 0 ? 0 : -1;
    }
}
