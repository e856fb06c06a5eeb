package dev.scanout.runner.sh4;

import static dev.scanout.runner.sh4.Instruction.op;

/** Loads, stores and moves between general registers. */
final class MoveInstructions {
    private MoveInstructions() {}

    static Instruction[] table() {
        return new Instruction[] {
            op("1110nnnniiiiiiii", "mov #imm,Rn", (c, n, m, op) -> c.r[n] = (byte) op),
            op("0110nnnnmmmm0011", "mov Rm,Rn", (c, n, m, op) -> c.r[n] = c.r[m]),
            op("1001nnnndddddddd", "mov.w @(disp,PC),Rn", (c, n, m, op) -> c.r[n] = c.read(c.literal(op, 2), 2)),
            op("1101nnnndddddddd", "mov.l @(disp,PC),Rn", (c, n, m, op) -> c.r[n] = c.read(c.literal(op, 4), 4)),
            op("11000111dddddddd", "mova @(disp,PC),R0", (c, n, m, op) -> c.r[0] = c.literal(op, 4)),
            op("0010nnnnmmmm0000", "mov.b Rm,@Rn", (c, n, m, op) -> c.write(c.r[n], 1, c.r[m])),
            op("0010nnnnmmmm0001", "mov.w Rm,@Rn", (c, n, m, op) -> c.write(c.r[n], 2, c.r[m])),
            op("0010nnnnmmmm0010", "mov.l Rm,@Rn", (c, n, m, op) -> c.write(c.r[n], 4, c.r[m])),
            op("0110nnnnmmmm0000", "mov.b @Rm,Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[m], 1)),
            op("0110nnnnmmmm0001", "mov.w @Rm,Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[m], 2)),
            op("0110nnnnmmmm0010", "mov.l @Rm,Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[m], 4)),
            op("0010nnnnmmmm0100", "mov.b Rm,@-Rn", (c, n, m, op) -> c.push(n, 1, c.r[m])),
            op("0010nnnnmmmm0101", "mov.w Rm,@-Rn", (c, n, m, op) -> c.push(n, 2, c.r[m])),
            op("0010nnnnmmmm0110", "mov.l Rm,@-Rn", (c, n, m, op) -> c.push(n, 4, c.r[m])),
            op("0110nnnnmmmm0100", "mov.b @Rm+,Rn", (c, n, m, op) -> c.r[n] = c.pop(m, 1)),
            op("0110nnnnmmmm0101", "mov.w @Rm+,Rn", (c, n, m, op) -> c.r[n] = c.pop(m, 2)),
            op("0110nnnnmmmm0110", "mov.l @Rm+,Rn", (c, n, m, op) -> c.r[n] = c.pop(m, 4)),
            op("10000000nnnndddd", "mov.b R0,@(disp,Rn)", (c, n, m, op) -> c.write(c.r[m] + (op & 15), 1, c.r[0])),
            op("10000001nnnndddd", "mov.w R0,@(disp,Rn)", (c, n, m, op) -> c.write(c.r[m] + 2 * (op & 15), 2, c.r[0])),
            op("0001nnnnmmmmdddd", "mov.l Rm,@(disp,Rn)", (c, n, m, op) -> c.write(c.r[n] + 4 * (op & 15), 4, c.r[m])),
            op("10000100mmmmdddd", "mov.b @(disp,Rm),R0", (c, n, m, op) -> c.r[0] = c.read(c.r[m] + (op & 15), 1)),
            op("10000101mmmmdddd", "mov.w @(disp,Rm),R0", (c, n, m, op) -> c.r[0] = c.read(c.r[m] + 2 * (op & 15), 2)),
            op("0101nnnnmmmmdddd", "mov.l @(disp,Rm),Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[m] + 4 * (op & 15), 4)),
            op("0000nnnnmmmm0100", "mov.b Rm,@(R0,Rn)", (c, n, m, op) -> c.write(c.r[0] + c.r[n], 1, c.r[m])),
            op("0000nnnnmmmm0101", "mov.w Rm,@(R0,Rn)", (c, n, m, op) -> c.write(c.r[0] + c.r[n], 2, c.r[m])),
            op("0000nnnnmmmm0110", "mov.l Rm,@(R0,Rn)", (c, n, m, op) -> c.write(c.r[0] + c.r[n], 4, c.r[m])),
            op("0000nnnnmmmm1100", "mov.b @(R0,Rm),Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[0] + c.r[m], 1)),
            op("0000nnnnmmmm1101", "mov.w @(R0,Rm),Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[0] + c.r[m], 2)),
            op("0000nnnnmmmm1110", "mov.l @(R0,Rm),Rn", (c, n, m, op) -> c.r[n] = c.read(c.r[0] + c.r[m], 4)),
            op("11000000dddddddd", "mov.b R0,@(disp,GBR)", (c, n, m, op) -> c.write(global(c, op, 1), 1, c.r[0])),
            op("11000001dddddddd", "mov.w R0,@(disp,GBR)", (c, n, m, op) -> c.write(global(c, op, 2), 2, c.r[0])),
            op("11000010dddddddd", "mov.l R0,@(disp,GBR)", (c, n, m, op) -> c.write(global(c, op, 4), 4, c.r[0])),
            op("11000100dddddddd", "mov.b @(disp,GBR),R0", (c, n, m, op) -> c.r[0] = c.read(global(c, op, 1), 1)),
            op("11000101dddddddd", "mov.w @(disp,GBR),R0", (c, n, m, op) -> c.r[0] = c.read(global(c, op, 2), 2)),
            op("11000110dddddddd", "mov.l @(disp,GBR),R0", (c, n, m, op) -> c.r[0] = c.read(global(c, op, 4), 4)),
            op("0000nnnn11000011", "movca.l R0,@Rn", (c, n, m, op) -> c.write(c.r[n], 4, c.r[0])),
            op("0000nnnn00101001", "movt Rn", (c, n, m, op) -> c.r[n] = c.t),
            op("0110nnnnmmmm1000", "swap.b Rm,Rn", (c, n, m, op) -> c.r[n] = swapBytes(c.r[m])),
            op("0110nnnnmmmm1001", "swap.w Rm,Rn", (c, n, m, op) -> c.r[n] = Integer.rotateLeft(c.r[m], 16)),
            op("0010nnnnmmmm1101", "xtrct Rm,Rn", (c, n, m, op) -> c.r[n] = c.r[m] << 16 | c.r[n] >>> 16),
            op("0000nnnn10000011", "pref @Rn", (c, n, m, op) -> c.prefetch(c.r[n])),
            // There are no caches to keep.
            op("0000nnnn10010011", "ocbi @Rn", (c, n, m, op) -> {}),
            op("0000nnnn10100011", "ocbp @Rn", (c, n, m, op) -> {}),
            op("0000nnnn10110011", "ocbwb @Rn", (c, n, m, op) -> {}),
        };
    }

    private static int global(Sh4 c, int op, int size) {
        return c.gbr + size * (op & 255);
    }

    private static int swapBytes(int value) {
        return value & 0xFFFF0000 | (value & 0xFF) << 8 | value >> 8 & 0xFF;
    }
}
