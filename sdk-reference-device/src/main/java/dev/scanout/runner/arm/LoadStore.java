package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;

import dev.scanout.internal.Names;

/** Loads and stores. Single words and halfwords may be unaligned, as the 3DS's kernel allows; nothing else may. */
final class LoadStore {
    private static final int WORD = 0;
    private static final int PAIR = 1;
    private static final int BYTE = 2;

    private LoadStore() {}

    /** The address of a word or byte, with the base written back if that is asked for. */
    static int address(Cpu cpu, int word) {
        return index(cpu, word, bit(word, 25) ? Alu.shifted(cpu, word) : word & 0xFFF);
    }

    /** The same for halfwords, signed bytes and pairs. */
    static int extraAddress(Cpu cpu, int word) {
        return index(cpu, word, bit(word, 22) ? (word >> 4 & 0xF0) | (word & 0xF) : cpu.r[rm(word)]);
    }

    static int aligned(int address, int size) {
        if ((address & (size - 1)) != 0) {
            throw new Fault("misaligned access to " + Names.hex(address)
                    + " by an instruction that needs a multiple of " + size);
        }
        return address;
    }

    static void storeWord(Cpu cpu, int word) {
        int value = cpu.r[rd(word)];
        cpu.memory.write32(address(cpu, word), value);
    }

    static void storeByte(Cpu cpu, int word) {
        int value = cpu.r[rd(word)];
        cpu.memory.write8(address(cpu, word), value);
    }

    static void storeHalf(Cpu cpu, int word) {
        int value = cpu.r[rd(word)];
        cpu.memory.write16(extraAddress(cpu, word), value);
    }

    static void loadPair(Cpu cpu, int register, int address) {
        cpu.r[register] = cpu.memory.read32(aligned(address, 4));
        cpu.r[register | 1] = cpu.memory.read32(address + 4);
    }

    static void storePair(Cpu cpu, int word) {
        int low = cpu.r[rd(word)];
        int high = cpu.r[rd(word) | 1];
        writePair(cpu, extraAddress(cpu, word), low, high);
    }

    /** How far a load or store of several registers moves its base. */
    static int travel(int word) {
        return (bit(word, 23) ? 4 : -4) * Integer.bitCount(word & 0xFFFF);
    }

    /** From the base to the first register's word. */
    static int lowestOffset(int word) {
        return Math.min(0, travel(word)) + (bit(word, 24) == bit(word, 23) ? 4 : 0);
    }

    static void loadMultiple(Cpu cpu, int word) {
        int address = aligned(cpu.r[rn(word)], 4) + lowestOffset(word);
        writeBack(cpu, word);
        for (int left = word & 0xFFFF; left != 0; left &= left - 1, address += 4) {
            cpu.loaded(Integer.numberOfTrailingZeros(left), cpu.memory.read32(address));
        }
    }

    static void storeMultiple(Cpu cpu, int word) {
        int address = aligned(cpu.r[rn(word)], 4) + lowestOffset(word);
        for (int left = word & 0xFFFF; left != 0; left &= left - 1, address += 4) {
            cpu.memory.write32(address, cpu.r[Integer.numberOfTrailingZeros(left)]);
        }
        writeBack(cpu, word);
    }

    static void swap(Cpu cpu, int word) {
        int address = cpu.r[rn(word)];
        int old = bit(word, 22) ? cpu.memory.read8(address) : cpu.memory.read32(aligned(address, 4));
        if (bit(word, 22)) {
            cpu.memory.write8(address, cpu.r[rm(word)]);
        } else {
            cpu.memory.write32(address, cpu.r[rm(word)]);
        }
        cpu.r[rd(word)] = old;
    }

    static void loadExclusive(Cpu cpu, int word) {
        int address = cpu.r[rn(word)];
        switch (word >> 21 & 3) {
            case WORD -> cpu.r[rd(word)] = cpu.memory.read32(aligned(address, 4));
            case PAIR -> loadPair(cpu, rd(word), aligned(address, 8));
            case BYTE -> cpu.r[rd(word)] = cpu.memory.read8(address);
            default -> cpu.r[rd(word)] = cpu.memory.read16(aligned(address, 2));
        }
        cpu.exclusive = true;
        cpu.exclusiveAddress = address;
    }

    static void storeExclusive(Cpu cpu, int word) {
        int address = cpu.r[rn(word)];
        int value = cpu.r[rm(word)];
        boolean owned = cpu.exclusive && cpu.exclusiveAddress == address;
        if (owned) {
            switch (word >> 21 & 3) {
                case WORD -> cpu.memory.write32(aligned(address, 4), value);
                case PAIR -> writePair(cpu, aligned(address, 8), value, cpu.r[rm(word) | 1]);
                case BYTE -> cpu.memory.write8(address, value);
                default -> cpu.memory.write16(aligned(address, 2), value);
            }
        }
        cpu.exclusive = false;
        cpu.r[rd(word)] = owned ? 0 : 1;
    }

    private static int index(Cpu cpu, int word, int offset) {
        int base = cpu.r[rn(word)];
        int moved = bit(word, 23) ? base + offset : base - offset;
        if ((word & 0x01200000) == 0x01000000) {
            return moved;
        }
        cpu.r[rn(word)] = moved;
        return bit(word, 24) ? moved : base;
    }

    private static void writePair(Cpu cpu, int address, int low, int high) {
        cpu.memory.write32(aligned(address, 4), low);
        cpu.memory.write32(address + 4, high);
    }

    private static void writeBack(Cpu cpu, int word) {
        if (bit(word, 21)) {
            cpu.r[rn(word)] += travel(word);
        }
    }
}
