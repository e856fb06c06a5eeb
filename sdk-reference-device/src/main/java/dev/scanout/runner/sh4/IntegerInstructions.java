package dev.scanout.runner.sh4;

import static dev.scanout.runner.sh4.Instruction.op;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;

/** Integer arithmetic, logic and shifts. */
final class IntegerInstructions {
    private IntegerInstructions() {}

    static Instruction[] table() {
        return new Instruction[] {
            op("0011nnnnmmmm1100", "add Rm,Rn", (c, n, m, op) -> c.r[n] += c.r[m]),
            op("0111nnnniiiiiiii", "add #imm,Rn", (c, n, m, op) -> c.r[n] += (byte) op),
            op("0011nnnnmmmm1110", "addc Rm,Rn", (c, n, m, op) -> carry(c, n, wide(c.r[n]) + wide(c.r[m]) + c.t)),
            op("0011nnnnmmmm1111", "addv Rm,Rn", (c, n, m, op) -> overflow(c, n, (long) c.r[n] + c.r[m])),
            op("0011nnnnmmmm1000", "sub Rm,Rn", (c, n, m, op) -> c.r[n] -= c.r[m]),
            op("0011nnnnmmmm1010", "subc Rm,Rn", (c, n, m, op) -> carry(c, n, wide(c.r[n]) - wide(c.r[m]) - c.t)),
            op("0011nnnnmmmm1011", "subv Rm,Rn", (c, n, m, op) -> overflow(c, n, (long) c.r[n] - c.r[m])),
            op("0110nnnnmmmm1011", "neg Rm,Rn", (c, n, m, op) -> c.r[n] = -c.r[m]),
            op("0110nnnnmmmm1010", "negc Rm,Rn", (c, n, m, op) -> carry(c, n, -wide(c.r[m]) - c.t)),
            op("0100nnnn00010000", "dt Rn", (c, n, m, op) -> c.test(--c.r[n] == 0)),
            op("10001000iiiiiiii", "cmp/eq #imm,R0", (c, n, m, op) -> c.test(c.r[0] == (byte) op)),
            op("0011nnnnmmmm0000", "cmp/eq Rm,Rn", (c, n, m, op) -> c.test(c.r[n] == c.r[m])),
            op("0011nnnnmmmm0010", "cmp/hs Rm,Rn", (c, n, m, op) -> c.test(wide(c.r[n]) >= wide(c.r[m]))),
            op("0011nnnnmmmm0011", "cmp/ge Rm,Rn", (c, n, m, op) -> c.test(c.r[n] >= c.r[m])),
            op("0011nnnnmmmm0110", "cmp/hi Rm,Rn", (c, n, m, op) -> c.test(wide(c.r[n]) > wide(c.r[m]))),
            op("0011nnnnmmmm0111", "cmp/gt Rm,Rn", (c, n, m, op) -> c.test(c.r[n] > c.r[m])),
            op("0100nnnn00010001", "cmp/pz Rn", (c, n, m, op) -> c.test(c.r[n] >= 0)),
            op("0100nnnn00010101", "cmp/pl Rn", (c, n, m, op) -> c.test(c.r[n] > 0)),
            op("0010nnnnmmmm1100", "cmp/str Rm,Rn", (c, n, m, op) -> c.test(hasZeroByte(c.r[n] ^ c.r[m]))),
            op("0010nnnnmmmm0111", "div0s Rm,Rn", (c, n, m, op) -> startDivision(c, c.r[n] >>> 31, c.r[m] >>> 31)),
            op("0000000000011001", "div0u", (c, n, m, op) -> startDivision(c, 0, 0)),
            op("0011nnnnmmmm0100", "div1 Rm,Rn", (c, n, m, op) -> divisionStep(c, n, m)),
            op("0011nnnnmmmm1101", "dmuls.l Rm,Rn", (c, n, m, op) -> setMac(c, (long) c.r[n] * c.r[m])),
            op("0011nnnnmmmm0101", "dmulu.l Rm,Rn", (c, n, m, op) -> setMac(c, wide(c.r[n]) * wide(c.r[m]))),
            op("0000nnnnmmmm0111", "mul.l Rm,Rn", (c, n, m, op) -> c.macl = c.r[n] * c.r[m]),
            op("0010nnnnmmmm1111", "muls.w Rm,Rn", (c, n, m, op) -> c.macl = (short) c.r[n] * (short) c.r[m]),
            op("0010nnnnmmmm1110", "mulu.w Rm,Rn", (c, n, m, op) -> c.macl = (char) c.r[n] * (char) c.r[m]),
            op("0000nnnnmmmm1111", "mac.l @Rm+,@Rn+", (c, n, m, op) -> macLong(c, (long) c.pop(n, 4) * c.pop(m, 4))),
            op("0100nnnnmmmm1111", "mac.w @Rm+,@Rn+", (c, n, m, op) -> macWord(c, c.pop(n, 2) * c.pop(m, 2))),
            op("0000000000101000", "clrmac", (c, n, m, op) -> setMac(c, 0)),
            op("0110nnnnmmmm1110", "exts.b Rm,Rn", (c, n, m, op) -> c.r[n] = (byte) c.r[m]),
            op("0110nnnnmmmm1111", "exts.w Rm,Rn", (c, n, m, op) -> c.r[n] = (short) c.r[m]),
            op("0110nnnnmmmm1100", "extu.b Rm,Rn", (c, n, m, op) -> c.r[n] = c.r[m] & 0xFF),
            op("0110nnnnmmmm1101", "extu.w Rm,Rn", (c, n, m, op) -> c.r[n] = c.r[m] & 0xFFFF),
            op("0010nnnnmmmm1001", "and Rm,Rn", (c, n, m, op) -> c.r[n] &= c.r[m]),
            op("11001001iiiiiiii", "and #imm,R0", (c, n, m, op) -> c.r[0] &= op & 255),
            op("11001101iiiiiiii", "and.b #imm,@(R0,GBR)", (c, n, m, op) -> setGlobal(c, global(c) & op)),
            op("0010nnnnmmmm1011", "or Rm,Rn", (c, n, m, op) -> c.r[n] |= c.r[m]),
            op("11001011iiiiiiii", "or #imm,R0", (c, n, m, op) -> c.r[0] |= op & 255),
            op("11001111iiiiiiii", "or.b #imm,@(R0,GBR)", (c, n, m, op) -> setGlobal(c, global(c) | op)),
            op("0010nnnnmmmm1010", "xor Rm,Rn", (c, n, m, op) -> c.r[n] ^= c.r[m]),
            op("11001010iiiiiiii", "xor #imm,R0", (c, n, m, op) -> c.r[0] ^= op & 255),
            op("11001110iiiiiiii", "xor.b #imm,@(R0,GBR)", (c, n, m, op) -> setGlobal(c, global(c) ^ op)),
            op("0010nnnnmmmm1000", "tst Rm,Rn", (c, n, m, op) -> c.test((c.r[n] & c.r[m]) == 0)),
            op("11001000iiiiiiii", "tst #imm,R0", (c, n, m, op) -> c.test((c.r[0] & op & 255) == 0)),
            op("11001100iiiiiiii", "tst.b #imm,@(R0,GBR)", (c, n, m, op) -> c.test((global(c) & op & 255) == 0)),
            op("0110nnnnmmmm0111", "not Rm,Rn", (c, n, m, op) -> c.r[n] = ~c.r[m]),
            op("0100nnnn00011011", "tas.b @Rn", (c, n, m, op) -> testAndSet(c, c.r[n])),
            op("0100nnnn00000100", "rotl Rn", (c, n, m, op) -> shiftLeft(c, n, c.r[n] >>> 31)),
            op("0100nnnn00000101", "rotr Rn", (c, n, m, op) -> shiftRight(c, n, c.r[n] & 1)),
            op("0100nnnn00100100", "rotcl Rn", (c, n, m, op) -> shiftLeft(c, n, c.t)),
            op("0100nnnn00100101", "rotcr Rn", (c, n, m, op) -> shiftRight(c, n, c.t)),
            op("0100nnnn00100000", "shal Rn", (c, n, m, op) -> shiftLeft(c, n, 0)),
            op("0100nnnn00100001", "shar Rn", (c, n, m, op) -> shiftRight(c, n, c.r[n] >>> 31)),
            op("0100nnnn00000000", "shll Rn", (c, n, m, op) -> shiftLeft(c, n, 0)),
            op("0100nnnn00000001", "shlr Rn", (c, n, m, op) -> shiftRight(c, n, 0)),
            op("0100nnnn00001000", "shll2 Rn", (c, n, m, op) -> c.r[n] <<= 2),
            op("0100nnnn00001001", "shlr2 Rn", (c, n, m, op) -> c.r[n] >>>= 2),
            op("0100nnnn00011000", "shll8 Rn", (c, n, m, op) -> c.r[n] <<= 8),
            op("0100nnnn00011001", "shlr8 Rn", (c, n, m, op) -> c.r[n] >>>= 8),
            op("0100nnnn00101000", "shll16 Rn", (c, n, m, op) -> c.r[n] <<= 16),
            op("0100nnnn00101001", "shlr16 Rn", (c, n, m, op) -> c.r[n] >>>= 16),
            op("0100nnnnmmmm1100", "shad Rm,Rn", (c, n, m, op) -> c.r[n] = shift(c.r[n], c.r[m])),
            op("0100nnnnmmmm1101", "shld Rm,Rn", (c, n, m, op) -> c.r[n] = shift(wide(c.r[n]), c.r[m])),
        };
    }

    private static long wide(int value) {
        return Integer.toUnsignedLong(value);
    }

    private static void carry(Sh4 c, int n, long result) {
        c.r[n] = (int) result;
        c.t = (int) (result >> 32) & 1;
    }

    private static void overflow(Sh4 c, int n, long result) {
        c.r[n] = (int) result;
        c.test(result != (int) result);
    }

    private static boolean hasZeroByte(int word) {
        return (word - 0x01010101 & ~word & 0x80808080) != 0;
    }

    private static void startDivision(Sh4 c, int q, int m) {
        c.q = q;
        c.m = m;
        c.t = q ^ m;
    }

    /** One bit of a non-restoring division. */
    private static void divisionStep(Sh4 c, int n, int m) {
        int topBit = c.r[n] >>> 31;
        long divisor = wide(c.r[m]);
        long shifted = wide(c.r[n] << 1 | c.t);
        carry(c, n, c.q == c.m ? shifted - divisor : shifted + divisor);
        c.q = topBit ^ c.m ^ c.t;
        c.test(c.q == c.m);
    }

    private static long mac(Sh4 c) {
        return (long) c.mach << 32 | wide(c.macl);
    }

    private static void setMac(Sh4 c, long value) {
        c.mach = (int) (value >> 32);
        c.macl = (int) value;
    }

    /** With SR.S set, the sum saturates at 48 bits. */
    private static void macLong(Sh4 c, long product) {
        setMac(
                c,
                c.saturates()
                        ? Longs.constrainToRange(LongMath.saturatedAdd(mac(c), product), -1L << 47, (1L << 47) - 1)
                        : mac(c) + product);
    }

    /** With SR.S set, the sum saturates in MACL, and bit 0 of MACH tells of it. */
    private static void macWord(Sh4 c, int product) {
        if (c.saturates()) {
            long sum = (long) c.macl + product;
            c.macl = Ints.saturatedCast(sum);
            c.mach |= c.macl == sum ? 0 : 1;
        } else {
            setMac(c, mac(c) + product);
        }
    }

    private static int global(Sh4 c) {
        return c.read(c.gbr + c.r[0], 1);
    }

    private static void setGlobal(Sh4 c, int value) {
        c.write(c.gbr + c.r[0], 1, value);
    }

    private static void testAndSet(Sh4 c, int address) {
        int value = c.read(address, 1);
        c.test(value == 0);
        c.write(address, 1, value | 0x80);
    }

    private static void shiftLeft(Sh4 c, int n, int bitIn) {
        c.t = c.r[n] >>> 31;
        c.r[n] = c.r[n] << 1 | bitIn;
    }

    private static void shiftRight(Sh4 c, int n, int bitIn) {
        c.t = c.r[n] & 1;
        c.r[n] = c.r[n] >>> 1 | bitIn << 31;
    }

    /** Left by 0 to 31, or for a negative count right by 1 to 32. */
    private static int shift(long value, int count) {
        return (int) (count >= 0 ? value << (count & 31) : value >> 32 - (count & 31));
    }
}
