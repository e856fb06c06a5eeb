package dev.scanout.runner.sh4;

import static dev.scanout.runner.sh4.Instruction.op;

/** The floating-point unit's instructions. FPSCR.SZ widens the moves to pairs, and FPSCR.PR the arithmetic to doubles. */
final class FloatInstructions {
    private FloatInstructions() {}

    static Instruction[] table() {
        return new Instruction[] {
            op("1111nnnn10001101", "fldi0 FRn", (c, n, m, op) -> c.fpu.fr[n] = 0),
            op("1111nnnn10011101", "fldi1 FRn", (c, n, m, op) -> c.fpu.fr[n] = 0x3F800000),
            op("1111nnnnmmmm1100", "fmov FRm,FRn", (c, n, m, op) -> c.fpu.move(n, m)),
            op("1111nnnnmmmm1000", "fmov @Rm,FRn", (c, n, m, op) -> load(c, n, c.r[m])),
            op("1111nnnnmmmm0110", "fmov @(R0,Rm),FRn", (c, n, m, op) -> load(c, n, c.r[0] + c.r[m])),
            op("1111nnnnmmmm1001", "fmov @Rm+,FRn", (c, n, m, op) -> c.r[m] += load(c, n, c.r[m])),
            op("1111nnnnmmmm1010", "fmov FRm,@Rn", (c, n, m, op) -> store(c, m, c.r[n])),
            op("1111nnnnmmmm0111", "fmov FRm,@(R0,Rn)", (c, n, m, op) -> store(c, m, c.r[0] + c.r[n])),
            op("1111nnnnmmmm1011", "fmov FRm,@-Rn", (c, n, m, op) -> c.r[n] = store(c, m, c.r[n] - c.fpu.moveBytes())),
            op("1111mmmm00011101", "flds FRm,FPUL", (c, n, m, op) -> c.fpu.ul = c.fpu.fr[n]),
            op("1111nnnn00001101", "fsts FPUL,FRn", (c, n, m, op) -> c.fpu.fr[n] = c.fpu.ul),
            op("1111nnnn01011101", "fabs FRn", (c, n, m, op) -> c.fpu.fr[n] &= Integer.MAX_VALUE),
            op("1111nnnn01001101", "fneg FRn", (c, n, m, op) -> c.fpu.fr[n] ^= Integer.MIN_VALUE),
            op("1111nnnnmmmm0000", "fadd FRm,FRn", (c, n, m, op) -> c.fpu.add(n, c.fpu.get(n), c.fpu.get(m))),
            op("1111nnnnmmmm0001", "fsub FRm,FRn", (c, n, m, op) -> c.fpu.add(n, c.fpu.get(n), -c.fpu.get(m))),
            op("1111nnnnmmmm0010", "fmul FRm,FRn", (c, n, m, op) -> c.fpu.multiply(n, m)),
            op("1111nnnnmmmm0011", "fdiv FRm,FRn", (c, n, m, op) -> c.fpu.divide(n, m)),
            op("1111nnnnmmmm1110", "fmac FR0,FRm,FRn", (c, n, m, op) -> c.fpu.multiplyAdd(n, m)),
            op("1111nnnn01101101", "fsqrt FRn", (c, n, m, op) -> c.fpu.squareRoot(n)),
            op("1111nnnnmmmm0100", "fcmp/eq FRm,FRn", (c, n, m, op) -> c.test(c.fpu.get(n) == c.fpu.get(m))),
            op("1111nnnnmmmm0101", "fcmp/gt FRm,FRn", (c, n, m, op) -> c.test(c.fpu.get(n) > c.fpu.get(m))),
            op("1111nnnn00101101", "float FPUL,FRn", (c, n, m, op) -> c.fpu.set(n, c.fpu.ul, 0)),
            op("1111mmmm00111101", "ftrc FRm,FPUL", (c, n, m, op) -> c.fpu.truncate(n)),
            op("1111mmm010111101", "fcnvds DRm,FPUL", (c, n, m, op) -> c.fpu.toSingle(n)),
            op("1111nnn010101101", "fcnvsd FPUL,DRn", (c, n, m, op) -> c.fpu.toDouble(n)),
            op("1111nnmm11101101", "fipr FVm,FVn", (c, n, m, op) -> c.fpu.innerProduct(n & 12, n << 2 & 12)),
            op("1111nn0111111101", "ftrv XMTRX,FVn", (c, n, m, op) -> c.fpu.transform(n & 12)),
            op("1111nnnn01111101", "fsrra FRn", (c, n, m, op) -> c.fpu.reciprocalRoot(n)),
            op("1111nnn011111101", "fsca FPUL,DRn", (c, n, m, op) -> c.fpu.sineAndCosine(n)),
            op("1111101111111101", "frchg", (c, n, m, op) -> c.fpu.setScr(c.fpu.scr() ^ Fpu.BANK)),
            op("1111001111111101", "fschg", (c, n, m, op) -> c.fpu.setScr(c.fpu.scr() ^ Fpu.PAIRS)),
        };
    }

    /** Returns the bytes moved. The word at the lower address goes to a pair's even register. */
    private static int load(Sh4 c, int n, int address) {
        if (c.fpu.moveBytes() == 4) {
            c.fpu.fr[n] = c.read(address, 4);
            return 4;
        }
        c.checkAlignment(address, 8);
        c.fpu.bankOf(n)[n & 14] = c.read(address, 4);
        c.fpu.bankOf(n)[n | 1] = c.read(address + 4, 4);
        return 8;
    }

    /** Returns the address. */
    private static int store(Sh4 c, int m, int address) {
        if (c.fpu.moveBytes() == 4) {
            c.write(address, 4, c.fpu.fr[m]);
        } else {
            c.checkAlignment(address, 8);
            c.write(address, 4, c.fpu.bankOf(m)[m & 14]);
            c.write(address + 4, 4, c.fpu.bankOf(m)[m | 1]);
        }
        return address;
    }
}
