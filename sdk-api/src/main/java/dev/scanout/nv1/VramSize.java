package dev.scanout.nv1;

import dev.scanout.internal.Checks;

/** How much video memory a card has. */
public enum VramSize {
    /** 1 MiB, with a 32-bit bus to the DAC. */
    MIB_1(1),
    /** 2 MiB. */
    MIB_2(2),
    /** 4 MiB. */
    MIB_4(4);

    private final int bytes;

    VramSize(int mebibytes) {
        this.bytes = mebibytes << 20;
    }

    /** The size in bytes. */
    public int bytes() {
        return bytes;
    }

    /**
     * Where a byte of RAMIN, the chip's 1 MiB of tables, lies in video memory. Its words count down from the top; with
     * two buffers, runs of 256 bytes go to the top of each half in turn.
     */
    public int locateRamin(int raminOffset, boolean doubleBuffered) {
        int word = Checks.range("RAMIN offset", raminOffset, 0, 0xFFFFF) & ~3;
        int top = doubleBuffered && (word & 0x100) != 0 ? bytes / 2 : bytes;
        int depth = doubleBuffered ? (word >> 9) * 256 + (word & 0xFF) : word;
        return top - 4 - depth + (raminOffset & 3);
    }
}
