package dev.scanout.nv1;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The NV1's master control, and the few registers of its other units that start-up code writes. */
public final class CardRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 card control", 0);

    public static final Register PMC_ENABLE =
            T.register(0x000200, "PMC_ENABLE", "A unit whose bit is clear is held in reset.");
    public static final Field ENABLE_AUDIO = T.flag(0, "audio", "The sound engine.");
    public static final Field ENABLE_DMA = T.flag(4, "dma", "The DMA engine.");
    public static final Field ENABLE_FIFO = T.flag(8, "fifo", "PFIFO.");
    public static final Field ENABLE_GRAPH = T.flag(12, "graph", "PGRAPH.");
    public static final Field ENABLE_PRM = T.flag(16, "prm", "The VGA and sound card emulator.");
    public static final Field ENABLE_PFB = T.flag(24, "pfb", "The framebuffer controller.");

    public static final Register PDMA_GRAPH_CHANNEL =
            T.register(0x100810, "PDMA_GRAPH_CHANNEL", "Start-up writes 0 and then 1.");

    public static final Register PDMA_GRAPH_INSTANCE =
            T.register(0x100880, "PDMA_GRAPH_INSTANCE", "Start-up writes 0.");

    public static final Register PRAM_CONFIG = T.register(0x602200, "PRAM_CONFIG", "Where the tables lie in RAMIN.");
    public static final Field PRAM_LAYOUT =
            T.unsigned(1, 0, "layout", "RAMHT is 4 KiB shifted left by this. Layout 2 overlaps itself.");

    public static final Register PRAM_HASH = T.array(
            0x602400, "PRAM_HASH", Access.READ_WRITE, 128, 4, "The hash look-up registers, which start-up clears.");

    public static final Register PRM_CONFIG =
            T.register(0x6C0200, "PRM_CONFIG", "The VGA emulator; 0x10 turns text off and takes 8-bit palettes.");

    public static final Register PRM_TRACE = T.register(0x6C1F00, "PRM_TRACE", "The VGA emulator's trace; 0 is off.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private CardRegisters() {}
}
