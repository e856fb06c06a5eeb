package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;

/** Arithmetic on bytes and halfwords side by side, saturation, extension and rearrangement. */
final class Media {
    private static final int PLAIN = 1;
    private static final int SATURATING = 2;

    private Media() {}

    static void parallel(Cpu cpu, Instruction instruction, int word) {
        int width = instruction == Instruction.ADD8 || instruction == Instruction.SUB8 ? 8 : 16;
        boolean crossed = instruction == Instruction.ASX || instruction == Instruction.SAX;
        boolean unsigned = bit(word, 22);
        int kind = word >> 20 & 3;
        int a = cpu.r[rn(word)];
        int b = Integer.rotateRight(cpu.r[rm(word)], crossed ? 16 : 0);
        int result = 0;
        int greaterOrEqual = 0;
        for (int at = 0; at < Integer.SIZE; at += width) {
            boolean subtracts = bit(word, at == 0 ? 5 : 6);
            int y = lane(b, at, width, unsigned);
            int sum = lane(a, at, width, unsigned) + (subtracts ? -y : y);
            if (sum >= (unsigned && !subtracts ? 1 << width : 0)) {
                greaterOrEqual |= (width == 8 ? 1 : 3) << at / 8;
            }
            int value = kind == PLAIN ? sum : kind == SATURATING ? (int) clamp(sum, width, unsigned) : sum >> 1;
            result |= lane(value, 0, width, true) << at;
        }
        if (kind == PLAIN) {
            cpu.greaterOrEqual = greaterOrEqual;
        }
        cpu.r[rd(word)] = result;
    }

    static void saturating(Cpu cpu, Instruction instruction, int word) {
        int m = cpu.r[rm(word)];
        long n = cpu.r[rn(word)];
        cpu.r[rd(word)] = switch (instruction) {
            case QADD -> saturate(cpu, m + n, 32, false);
            case QSUB -> saturate(cpu, m - n, 32, false);
            case QDADD -> saturate(cpu, (long) m + saturate(cpu, 2 * n, 32, false), 32, false);
            case QDSUB -> saturate(cpu, (long) m - saturate(cpu, 2 * n, 32, false), 32, false);
            case SSAT -> saturate(cpu, shifted(m, word), (word >> 16 & 31) + 1, false);
            case USAT -> saturate(cpu, shifted(m, word), word >> 16 & 31, true);
            case SSAT16 -> saturateHalves(cpu, m, rn(word) + 1, false);
            default -> saturateHalves(cpu, m, rn(word), true);
        };
    }

    static void extend(Cpu cpu, Instruction instruction, int word) {
        int m = Integer.rotateRight(cpu.r[rm(word)], word >> 7 & 24);
        int n = rn(word) == Cpu.PC ? 0 : cpu.r[rn(word)];
        cpu.r[rd(word)] = switch (instruction) {
            case SXTAB -> n + (byte) m;
            case SXTAH -> n + (short) m;
            case UXTAB -> n + (m & 0xFF);
            case UXTAH -> n + (m & 0xFFFF);
            default -> pack(n + lane(m, 0, 8, bit(word, 22)), (n >> 16) + lane(m, 16, 8, bit(word, 22)));
        };
    }

    static void rearrange(Cpu cpu, Instruction instruction, int word) {
        int m = cpu.r[rm(word)];
        int n = cpu.r[rn(word)];
        cpu.r[rd(word)] = switch (instruction) {
            case CLZ -> Integer.numberOfLeadingZeros(m);
            case PKHBT -> pack(n, shifted(m, word) >> 16);
            case PKHTB -> pack(shifted(m, word), n >> 16);
            case REV -> Integer.reverseBytes(m);
            case REV16 -> Integer.rotateRight(Integer.reverseBytes(m), 16);
            case REVSH -> Integer.reverseBytes(m) >> 16;
            default -> select(cpu.greaterOrEqual, n, m);
        };
    }

    private static int select(int greaterOrEqual, int chosen, int other) {
        int mask = (greaterOrEqual * 0x00204081 & 0x01010101) * 0xFF;
        return (chosen & mask) | (other & ~mask);
    }

    /** Left, or with bit 6 arithmetically right, where 0 stands for 32. */
    private static int shifted(int value, int word) {
        int amount = word >> 7 & 31;
        return bit(word, 6) ? value >> (amount == 0 ? 31 : amount) : value << amount;
    }

    private static int lane(int value, int at, int width, boolean unsigned) {
        int top = value << (Integer.SIZE - width - at);
        return unsigned ? top >>> (Integer.SIZE - width) : top >> (Integer.SIZE - width);
    }

    private static int pack(int low, int high) {
        return high << 16 | (low & 0xFFFF);
    }

    private static int saturateHalves(Cpu cpu, int value, int width, boolean unsigned) {
        return pack(saturate(cpu, (short) value, width, unsigned), saturate(cpu, value >> 16, width, unsigned));
    }

    private static int saturate(Cpu cpu, long value, int width, boolean unsigned) {
        long clamped = clamp(value, width, unsigned);
        cpu.saturated |= clamped != value;
        return (int) clamped;
    }

    private static long clamp(long value, int width, boolean unsigned) {
        long limit = 1L << (unsigned ? width : width - 1);
        return Math.max(unsigned ? 0 : -limit, Math.min(limit - 1, value));
    }
}
