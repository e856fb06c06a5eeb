package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;
import static dev.scanout.runner.arm.Fields.rs;
import static dev.scanout.runner.arm.Fields.setsFlags;

/** The data-processing instructions, and the barrel shifter that makes their second operand. */
final class Alu {
    static final int LSL = 0;
    static final int LSR = 1;
    static final int ASR = 2;
    static final int ROR = 3;

    /** The opcodes from TST to CMN, which have no result. */
    private static final int COMPARISON = 2;

    private Alu() {}

    static void execute(Cpu cpu, Instruction instruction, int word) {
        int a = cpu.r[rn(word)];
        int b = bit(word, 25) ? constant(word) : shifted(cpu, word);
        int result =
                switch (instruction) {
                    case AND, TST -> logical(cpu, word, a & b);
                    case EOR, TEQ -> logical(cpu, word, a ^ b);
                    case ORR -> logical(cpu, word, a | b);
                    case BIC -> logical(cpu, word, a & ~b);
                    case MOV -> logical(cpu, word, b);
                    case MVN -> logical(cpu, word, ~b);
                    case ADD, CMN -> sum(cpu, word, a, b, 0);
                    case SUB, CMP -> sum(cpu, word, a, ~b, 1);
                    case RSB -> sum(cpu, word, b, ~a, 1);
                    case ADC -> sum(cpu, word, a, b, cpu.carry());
                    case SBC -> sum(cpu, word, a, ~b, cpu.carry());
                    default -> sum(cpu, word, b, ~a, cpu.carry());
                };
        if (hasResult(word)) {
            cpu.result(rd(word), result);
        }
    }

    static boolean hasResult(int word) {
        return (word >> 23 & 3) != COMPARISON;
    }

    static void setFlagsOfLogic(Cpu cpu, int word, int result) {
        cpu.flags = signAndZero(result) | shifterCarry(cpu, word) * Cpu.C | (cpu.flags & Cpu.V);
    }

    static void setFlagsOfSum(Cpu cpu, int a, int b, int result) {
        int carries = (a & b) | ((a | b) & ~result);
        int overflows = (a ^ result) & (b ^ result);
        cpu.flags = signAndZero(result) | (carries >>> 30 & Cpu.C) | overflows >>> 31;
    }

    static int constant(int word) {
        return Integer.rotateRight(word & 0xFF, word >> 7 & 30);
    }

    static int shifted(Cpu cpu, int word) {
        int value = cpu.r[rm(word)];
        return (word & 0xFF0) == 0 ? value : shift(cpu, word, value);
    }

    static int signAndZero(int result) {
        return (result >>> 28 & Cpu.N) | ((result - 1 & ~result) >>> 29 & Cpu.Z);
    }

    private static int shift(Cpu cpu, int word, int value) {
        int amount = amount(cpu, word);
        return switch (word >> 5 & 3) {
            case LSL -> amount < 32 ? value << amount : 0;
            case LSR -> amount < 32 ? value >>> amount : 0;
            case ASR -> value >> Math.min(amount, 31);
            default -> isRotateWithCarry(word) ? cpu.carry() << 31 | value >>> 1 : Integer.rotateRight(value, amount);
        };
    }

    /** A constant right shift by 0 stands for 32. */
    private static int amount(Cpu cpu, int word) {
        if (bit(word, 4)) {
            return cpu.r[rs(word)] & 0xFF;
        }
        int amount = word >> 7 & 31;
        return amount == 0 && (word >> 5 & 3) != LSL ? 32 : amount;
    }

    private static boolean isRotateWithCarry(int word) {
        return (word & 0xFF0) == ROR << 5;
    }

    private static int logical(Cpu cpu, int word, int result) {
        if (setsFlags(word)) {
            setFlagsOfLogic(cpu, word, result);
        }
        return result;
    }

    private static int shifterCarry(Cpu cpu, int word) {
        if (bit(word, 25)) {
            return rs(word) == 0 ? cpu.carry() : constant(word) >>> 31;
        }
        int value = cpu.r[rm(word)];
        int amount = amount(cpu, word);
        if (amount == 0) {
            return cpu.carry();
        }
        return switch (word >> 5 & 3) {
            case LSL -> amount <= 32 ? value >>> (32 - amount) & 1 : 0;
            case LSR -> amount <= 32 ? value >>> (amount - 1) & 1 : 0;
            case ASR -> value >> Math.min(amount - 1, 31) & 1;
            default -> isRotateWithCarry(word) ? value & 1 : value >>> (amount - 1) & 1;
        };
    }

    private static int sum(Cpu cpu, int word, int a, int b, int carry) {
        int result = a + b + carry;
        if (setsFlags(word)) {
            setFlagsOfSum(cpu, a, b, result);
        }
        return result;
    }
}
