package dev.scanout.permedia2;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The host interface and the memory controller. Registers lie 8 bytes apart, and writes to them skip the FIFO. */
public final class ControlRegisters {
    /** The bus address of video memory. */
    public static final int VIDEO_MEMORY = 0x0100_0000;

    /** The bytes of video memory fitted. */
    public static final int VIDEO_MEMORY_SIZE = 8 << 20;

    /** The bus address of the host memory that DMA reads. */
    public static final int HOST_MEMORY = 0x1000_0000;

    /** The entries that the input FIFO holds. */
    public static final int INPUT_FIFO_SIZE = 256;

    /** The words that the output FIFO holds. */
    public static final int OUTPUT_FIFO_SIZE = 8;

    private static final RegisterTable.Builder T = RegisterTable.builder("Permedia 2 control registers", 0);

    public static final Register RESET_STATUS = T.register(0x0000, "ResetStatus", "Any write resets the chip.");
    public static final Field RESETTING = T.flag(31, "resetting", "The reset is not over yet.");

    public static final Register INT_ENABLE = T.register(0x0008, "IntEnable", "Which flags raise the interrupt.");
    public static final Field INT_DMA = T.flag(0, "dma", "A DMA transfer has ended.");
    public static final Field INT_SYNC = T.flag(1, "sync", "A Sync that asked for it has come through.");
    public static final Field INT_ERROR = T.flag(3, "error", "A bit of ErrorFlags was set.");
    public static final Field INT_RETRACE = T.flag(4, "retrace", "A vertical blank has begun.");
    public static final Field INT_SCANLINE = T.flag(5, "scanline", "The beam has reached InterruptLine.");

    public static final Register INT_FLAGS = T.register(0x0010, "IntFlags", "What has happened. Writing 1 clears.");

    static {
        T.fieldsOf(INT_ENABLE);
    }

    public static final Register IN_FIFO_SPACE =
            T.register(0x0018, "InFIFOSpace", Access.READ_ONLY, "Free entries in the input FIFO; 256 if it is empty.");

    public static final Register OUT_FIFO_WORDS =
            T.register(0x0020, "OutFIFOWords", Access.READ_ONLY, "Words waiting in the output FIFO, up to 8.");

    public static final Register DMA_ADDRESS =
            T.register(0x0028, "DMAAddress", "The next buffer's bus address. A transfer latches it as it starts.");

    public static final Register DMA_COUNT = T.register(0x0030, "DMACount", "Writing starts a transfer.");
    public static final Field DMA_WORDS = T.unsigned(15, 0, "words", "Words left to fetch; 0 when it has ended.");

    public static final Register ERROR_FLAGS = T.register(0x0038, "ErrorFlags", "What went wrong. Writing 1 clears.");
    public static final Field ERROR_INPUT = T.flag(0, "inputOverflow", "The full input FIFO was written.");
    public static final Field ERROR_OUTPUT = T.flag(1, "outputUnderflow", "The empty output FIFO was read.");
    public static final Field ERROR_MESSAGE = T.flag(2, "message", "The tag decoder met something wrong.");
    public static final Field ERROR_DMA = T.flag(3, "dma", "A transfer was disturbed.");
    public static final Field ERROR_VIDEO = T.flag(4, "videoUnderflow", "Scan-out ran short of pixels.");

    public static final Register V_CLK_CTL = T.register(0x0040, "VClkCtl", "The pixel clock and the RAMDAC's pace.");
    public static final Field CLOCK_SELECT = T.unsigned(1, 0, "clock", "Pixel clock A, B or C.");
    public static final Field RAMDAC_WAIT = T.unsigned(9, 2, "wait", "Bus clocks between RAMDAC accesses.");

    public static final Register APERTURE_ONE = T.register(0x0050, "ApertureOne", "How the host sees video memory.");
    public static final Field APERTURE_SWAP = T.unsigned(1, 0, "swap", "1 reverses a word's bytes, 2 its halves.");

    public static final Register APERTURE_TWO = T.register(0x0058, "ApertureTwo", "The same for the second view.");

    static {
        T.fieldsOf(APERTURE_ONE);
    }

    public static final Register DMA_CONTROL = T.register(0x0060, "DMAControl", "How DMA reads.");
    public static final Field DMA_SWAP = T.flag(0, "swap", "Reverse each word's bytes.");
    public static final Field DMA_AGP = T.flag(1, "agp", "Use AGP cycles.");

    public static final Register FIFO_DISCON = T.register(0x0068, "FIFODiscon", "Whether the FIFOs hold the host up.");
    public static final Field STALL_ON_INPUT = T.flag(0, "input", "A write waits for room.");
    public static final Field STALL_ON_OUTPUT = T.flag(1, "output", "A read waits for a word.");
    public static final Field CORE_BUSY = T.flag(31, "busy", "The core has work in hand. Read only.");

    public static final Register CHIP_CONFIG = T.register(0x0070, "ChipConfig", "Board options.");
    public static final Field VGA_ENABLE = T.flag(1, "vga", "The VGA core is on.");
    public static final Field VGA_FIXED = T.flag(2, "vgaFixed", "It answers at the legacy addresses.");
    public static final Field DELTA_CLOCK = T.unsigned(11, 10, "deltaClock", "The Delta unit's clock source.");

    public static final Register MEM_CONTROL = T.register(0x1040, "MemControl", "The kind of memory fitted.");

    public static final Register BOOT_ADDRESS = T.register(0x1080, "BootAddress", "The memory chips' mode word.");

    public static final Register MEM_CONFIG = T.register(0x10C0, "MemConfig", "Memory timing and size.");
    public static final Field MEMORY_TIMING = T.hex(28, 0, "timing", "Delays and refresh, in memory clocks.");
    public static final Field MEMORY_BANKS = T.unsigned(30, 29, "banks", "Banks of 2 MiB, less one.");
    public static final Field MEMORY_BURST = T.flag(31, "burst", "Set on the 8 MiB boards.");

    public static final Register BYPASS_WRITE_MASK =
            T.register(0x1100, "BypassWriteMask", "The bits of each word of video memory that the host may change.");

    public static final Register FRAMEBUFFER_WRITE_MASK =
            T.register(0x1140, "FramebufferWriteMask", "The bits of each word that the core may change.");

    public static final Register FIFO = T.array(
            0x2000,
            "FIFO",
            Access.READ_WRITE,
            1024,
            4,
            "A write anywhere here goes to the tag decoder; a read takes a word from the output FIFO.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private ControlRegisters() {}
}
