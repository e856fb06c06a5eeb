package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;
import static dev.scanout.runner.arm.Fields.rs;
import static dev.scanout.runner.arm.Fields.setsFlags;
import static java.lang.Integer.toUnsignedLong;

/** The multiplies. Their result, or its high word, goes where others have Rn; what they add is where others have Rd. */
final class Multiplier {
    private Multiplier() {}

    static void whole(Cpu cpu, Instruction instruction, int word) {
        int a = cpu.r[rm(word)];
        int b = cpu.r[rs(word)];
        if (instruction == Instruction.MUL || instruction == Instruction.MLA) {
            int result = a * b + (instruction == Instruction.MLA ? cpu.r[rd(word)] : 0);
            cpu.r[rn(word)] = result;
            setSignAndZero(cpu, word, result);
            return;
        }
        long unsigned = toUnsignedLong(a) * toUnsignedLong(b);
        long result =
                switch (instruction) {
                    case UMULL -> unsigned;
                    case UMLAL -> unsigned + pair(cpu, word);
                    case SMULL -> (long) a * b;
                    case SMLAL -> (long) a * b + pair(cpu, word);
                    default -> unsigned + toUnsignedLong(cpu.r[rn(word)]) + toUnsignedLong(cpu.r[rd(word)]);
                };
        setPair(cpu, word, result);
        setSignAndZero(cpu, word, Long.signum(result));
    }

    static void halves(Cpu cpu, Instruction instruction, int word) {
        long a = half(cpu.r[rm(word)], bit(word, 5));
        long b = half(cpu.r[rs(word)], bit(word, 6));
        switch (instruction) {
            case SMULXY -> setWord(cpu, word, a * b);
            case SMLAXY -> setWord(cpu, word, a * b + cpu.r[rd(word)]);
            case SMULWY -> setWord(cpu, word, cpu.r[rm(word)] * b >> 16);
            case SMLAWY -> setWord(cpu, word, (cpu.r[rm(word)] * b >> 16) + cpu.r[rd(word)]);
            default -> setPair(cpu, word, a * b + pair(cpu, word));
        }
    }

    static void dual(Cpu cpu, int word) {
        int a = cpu.r[rm(word)];
        int b = Integer.rotateRight(cpu.r[rs(word)], bit(word, 5) ? 16 : 0);
        long low = half(a, false) * half(b, false);
        long high = half(a, true) * half(b, true);
        long both = bit(word, 6) ? low - high : low + high;
        if (bit(word, 22)) {
            setPair(cpu, word, both + pair(cpu, word));
        } else {
            setWord(cpu, word, both + addend(cpu, word));
        }
    }

    static void mostSignificant(Cpu cpu, int word) {
        long product = (long) cpu.r[rm(word)] * cpu.r[rs(word)];
        long sum = ((long) addend(cpu, word) << 32) + (bit(word, 6) ? -product : product);
        cpu.r[rn(word)] = (int) (sum + (bit(word, 5) ? 1L << 31 : 0) >> 32);
    }

    static void sumOfDifferences(Cpu cpu, int word) {
        int sum = addend(cpu, word);
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            sum += Math.abs((cpu.r[rm(word)] >> shift & 0xFF) - (cpu.r[rs(word)] >> shift & 0xFF));
        }
        cpu.r[rn(word)] = sum;
    }

    private static long half(int value, boolean top) {
        return top ? value >> 16 : (short) value;
    }

    private static int addend(Cpu cpu, int word) {
        return rd(word) == Cpu.PC ? 0 : cpu.r[rd(word)];
    }

    private static long pair(Cpu cpu, int word) {
        return (long) cpu.r[rn(word)] << 32 | toUnsignedLong(cpu.r[rd(word)]);
    }

    private static void setPair(Cpu cpu, int word, long value) {
        cpu.r[rd(word)] = (int) value;
        cpu.r[rn(word)] = (int) (value >> 32);
    }

    /** An overflow wraps, but sets Q. */
    private static void setWord(Cpu cpu, int word, long value) {
        cpu.saturated |= value != (int) value;
        cpu.r[rn(word)] = (int) value;
    }

    static void setSignAndZero(Cpu cpu, int word, int result) {
        if (setsFlags(word)) {
            cpu.flags = Alu.signAndZero(result) | (cpu.flags & (Cpu.C | Cpu.V));
        }
    }
}
