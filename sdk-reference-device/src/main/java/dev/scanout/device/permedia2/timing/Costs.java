package dev.scanout.device.permedia2.timing;

/** What work costs in emulated time. The figures are round ones of the right size, not measurements. */
public final class Costs {
    /** A word on a 33 MHz PCI bus. */
    public static final int DMA_WORD_NANOS = 30;

    /** A register read that follows another, so that a spin loop lets time pass. */
    public static final int REPEATED_READ_NANOS = 1000;

    /** The core runs at 83 MHz. */
    public static final int CYCLE_NANOS = 12;

    public static final int MESSAGE_CYCLES = 1;
    public static final int DELTA_CYCLES = 80;
    public static final int SCANLINE_CYCLES = 4;
    public static final int BLOCK_FILL_BITS_PER_CYCLE = 256;

    private Costs() {}

    /** A cycle, and one more for each other kind of memory traffic. */
    public static int fragmentCycles(boolean readsPixels, boolean usesDepth, boolean readsTexels) {
        return 1 + (readsPixels ? 1 : 0) + (usesDepth ? 1 : 0) + (readsTexels ? 1 : 0);
    }
}
