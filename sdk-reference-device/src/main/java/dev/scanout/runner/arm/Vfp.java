package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;

/** The VFP's registers and instructions. A register is known by the number of its first single. */
final class Vfp {
    private static final int SINGLES = 32;
    private static final int BANK = 8;

    final int[] s = new int[SINGLES];
    final FloatUnit unit = new FloatUnit();
    private final Cpu cpu;

    Vfp(Cpu cpu) {
        this.cpu = cpu;
    }

    /** With a length in FPSCR, a destination past the first bank makes it a short vector, which wraps in its bank. */
    void compute(Instruction instruction, int word) {
        boolean wide = bit(word, 8);
        int d = d(word, wide);
        int n = 2 * rn(word) + (wide ? 0 : word >> 7 & 1);
        int m = m(word, wide);
        for (int left = d < BANK ? 0 : unit.status() >> 16 & 7; ; left--) {
            put(d, wide, result(instruction, wide, d, get(n, wide), get(m, wide)));
            if (left == 0) {
                return;
            }
            int stride = ((unit.status() >> 20 & 3) == 3 ? 2 : 1) * (wide ? 2 : 1);
            d = advance(d, stride);
            n = advance(n, stride);
            m = m < BANK ? m : advance(m, stride);
        }
    }

    void compareOrConvert(Instruction instruction, int word) {
        boolean wide = bit(word, 8);
        switch (instruction) {
            case VCMP -> unit.compare(get(d(word, wide), wide), get(m(word, wide), wide), wide, bit(word, 7));
            case VCMP_ZERO -> unit.compare(get(d(word, wide), wide), 0, wide, bit(word, 7));
            case VCVT_PRECISION -> put(d(word, !wide), !wide, unit.changePrecision(get(m(word, wide), wide), wide));
            case VCVT_FROM_INTEGER -> put(d(word, wide), wide, unit.fromInteger(s[m(word, false)], bit(word, 7), wide));
            default -> s[d(word, false)] = unit.toInteger(get(m(word, wide), wide), wide, bit(word, 16), bit(word, 7));
        }
    }

    void transferOne(int word, int base) {
        int address = base + (bit(word, 23) ? 4 : -4) * (word & 0xFF);
        transfer(word, address, bit(word, 8) ? 2 : 1);
    }

    /** An odd count of words for doubles is FLDMX or FSTMX, whose last word is not touched. */
    void transferMany(int word) {
        int base = cpu.r[rn(word)];
        int moved = base + (bit(word, 23) ? 4 : -4) * (word & 0xFF);
        transfer(word, bit(word, 23) ? base : moved, word & (bit(word, 8) ? 0xFE : 0xFF));
        if (bit(word, 21)) {
            cpu.r[rn(word)] = moved;
        }
    }

    void move(Instruction instruction, int word) {
        switch (instruction) {
            case VMOV_SINGLE -> move(word, rd(word), 2 * rn(word) + (word >> 7 & 1));
            case VMOV_HALF -> move(word, rd(word), 2 * rn(word) + (word >> 21 & 1));
            case VMOV_PAIR -> {
                move(word, rd(word), m(word, bit(word, 8)));
                move(word, rn(word), (m(word, bit(word, 8)) + 1) % SINGLES);
            }
            case VMSR -> unit.setStatus(cpu.r[rd(word)]);
            default -> {
                if (rd(word) == Cpu.PC) {
                    cpu.flags = unit.status() >>> 28;
                } else {
                    cpu.r[rd(word)] = unit.status();
                }
            }
        }
    }

    /** A multiply-accumulate rounds twice, and its negations flip the sign even of a NaN. */
    private long result(Instruction instruction, boolean wide, int d, long n, long m) {
        long sign = FloatUnit.sign(wide);
        return switch (instruction) {
            case VMLA, VMLS, VNMLS, VNMLA -> {
                boolean negatesSum = instruction == Instruction.VNMLS || instruction == Instruction.VNMLA;
                boolean negatesProduct = instruction == Instruction.VMLS || instruction == Instruction.VNMLA;
                long product = unit.multiply(n, m, wide) ^ (negatesProduct ? sign : 0);
                yield unit.add(get(d, wide) ^ (negatesSum ? sign : 0), product, false, wide);
            }
            case VMUL -> unit.multiply(n, m, wide);
            case VNMUL -> unit.multiply(n, m, wide) ^ sign;
            case VADD, VSUB -> unit.add(n, m, instruction == Instruction.VSUB, wide);
            case VDIV -> unit.divide(n, m, wide);
            case VSQRT -> unit.squareRoot(m, wide);
            case VABS -> m & ~sign;
            case VNEG -> m ^ sign;
            default -> m;
        };
    }

    private void transfer(int word, int address, int count) {
        int first = d(word, bit(word, 8));
        if (first + count > SINGLES) {
            throw cpu.illegal();
        }
        LoadStore.aligned(address, 4);
        for (int i = 0; i < count; i++) {
            if (bit(word, 20)) {
                s[first + i] = cpu.memory.read32(address + 4 * i);
            } else {
                cpu.memory.write32(address + 4 * i, s[first + i]);
            }
        }
    }

    private void move(int word, int register, int single) {
        if (bit(word, 20)) {
            cpu.r[register] = s[single];
        } else {
            s[single] = cpu.r[register];
        }
    }

    private int d(int word, boolean wide) {
        return register(rd(word), word >> 22 & 1, wide);
    }

    private int m(int word, boolean wide) {
        return register(rm(word), word >> 5 & 1, wide);
    }

    /** For a double the extra bit would name one of d16 to d31, which came with VFPv3. */
    private int register(int number, int extraBit, boolean wide) {
        if (wide && extraBit != 0) {
            throw cpu.illegal();
        }
        return 2 * number + extraBit;
    }

    private static int advance(int register, int stride) {
        return (register & -BANK) | (register + stride) % BANK;
    }

    private long get(int register, boolean wide) {
        return Integer.toUnsignedLong(s[register]) | (wide ? (long) s[register + 1] << 32 : 0);
    }

    private void put(int register, boolean wide, long bits) {
        s[register] = (int) bits;
        if (wide) {
            s[register + 1] = (int) (bits >> 32);
        }
    }
}
