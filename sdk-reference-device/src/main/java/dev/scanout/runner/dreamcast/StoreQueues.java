package dev.scanout.runner.dreamcast;

import dev.scanout.internal.Names;
import dev.scanout.runner.core.Stop;

/** The two 32-byte store queues, and as much of the TLB as says where they are sent. */
final class StoreQueues {
    static final int BYTES = 32;

    private static final int VALID = 1 << 8;
    private static final int[] PAGE_BITS = {10, 12, 16, 20};

    private final byte[][] queues = new byte[2][BYTES];
    private final int[] areas = new int[2];
    private final int[] pages = new int[64];
    private final int[] frames = new int[64];
    private boolean translated;

    static boolean holds(int address) {
        return address >>> 26 == 0xE0 >> 2;
    }

    byte[] queue(int address) {
        return queues[address >> 5 & 1];
    }

    /** QACR0 or QACR1. */
    void setArea(int queue, int value) {
        areas[queue] = (value >> 2 & 7) << 26;
    }

    /** MMUCR: bit 0 turns translation on, and bit 2 empties the TLB. */
    void setControl(int value) {
        translated = (value & 1) != 0;
        for (int i = 0; (value & 4) != 0 && i < frames.length; i++) {
            frames[i] &= ~VALID;
        }
    }

    /** An entry's two halves, as PTEH and PTEL have them. */
    void setEntry(int entry, int page, int frame) {
        pages[entry] = page;
        frames[entry] = frame;
    }

    /** A write to the TLB's address array at 0xF6000000 or its data array at 0xF7000000. */
    void writeArray(int address, int value) {
        int entry = address >> 8 & 63;
        if (address >>> 23 == 0xF7 << 1) {
            frames[entry] = value;
        } else if (address >>> 24 == 0xF6 && (address & 0x80) == 0) {
            setEntry(entry, value, frames[entry] & ~VALID | value & VALID);
        }
    }

    /** The physical address that a queue goes to. */
    int destination(int address) {
        if (!translated) {
            return address & 0x03FFFFE0 | areas[address >> 5 & 1];
        }
        for (int i = frames.length - 1; i >= 0; i--) {
            int within = (1 << PAGE_BITS[frames[i] >> 6 & 2 | frames[i] >> 4 & 1]) - 1;
            if ((frames[i] & VALID) != 0 && ((pages[i] ^ address) & ~within) == 0) {
                return (frames[i] & ~within | address & within) & 0x1FFFFFE0;
            }
        }
        throw Stop.crash("TLB miss: the MMU is on, and no entry maps the store queue at " + Names.hex(address));
    }
}
