package dev.scanout.nv1;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.util.List;

/** PFB, the NV1's memory and display controller. The fields of each register cover just the bits that it keeps. */
public final class PfbRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 PFB", 0x600000);
    private static final List<SyncPolarity> HSYNC_CODES =
            List.of(SyncPolarity.HELD_HIGH, SyncPolarity.HELD_LOW, SyncPolarity.POSITIVE, SyncPolarity.NEGATIVE);

    public static final Register VRAM_CONFIG =
            T.register(0x000, "VRAM_CONFIG", "The memory fitted, as software found it.");
    public static final EnumField<VramSize> VRAM_SIZE =
            T.choice(1, 0, "size", VramSize.class, "Places the second buffer and RAMIN.");
    public static final Field VRAM_DAC_BUS =
            T.unsigned(9, 8, "dacBus", "The bus to the DAC is 16 bits shifted left by this.");
    public static final Field VRAM_SHORT_PRECHARGE = T.flag(12, "shortPrecharge", "A short RAS precharge.");
    public static final Field VRAM_BLOCK_WRITE =
            T.unsigned(17, 16, "blockWrite", "0 off, 1 by eight columns, 3 by four.");
    public static final Field VRAM_WRITE_PER_BIT = T.flag(20, "writePerBit", "The chips can mask writes by bit.");
    public static final Field VRAM_HALF_SERIAL = T.flag(24, "halfSerial", "Their serial buffer is half size.");
    public static final Field VRAM_HYPER_PAGE = T.flag(28, "hyperPage", "They have hyper-page mode.");

    public static final Register DELAY_0 = T.register(0x040, "DELAY_0", "Delays of the display's pins.");
    public static final Field DELAY_SYNC = T.unsigned(4, 0, "sync", "The sync outputs.");
    public static final Field DELAY_DSF = T.unsigned(9, 8, "dsf", "The memory's special function pin.");
    public static final Field DELAY_SERIAL_ENABLE_0 = T.unsigned(13, 12, "serialEnable0", "The serial output enable.");
    public static final Field DELAY_SERIAL_ENABLE_1 = T.unsigned(17, 16, "serialEnable1", "Its second delay.");
    public static final Field DELAY_LOAD_CLOCK = T.unsigned(25, 20, "loadClock", "The DAC's load clock.");

    public static final Register DELAY_1 = T.register(0x044, "DELAY_1", "Delays of the memory's pins.");
    public static final Field DELAY_WRITE_ENABLE_0 = T.unsigned(1, 0, "writeEnable0", "The write enable.");
    public static final Field DELAY_WRITE_ENABLE_1 = T.unsigned(5, 4, "writeEnable1", "Its second delay.");
    public static final Field DELAY_OUTPUT_ENABLE = T.unsigned(9, 8, "outputEnable", "The output enable.");
    public static final Field DELAY_DATA = T.unsigned(17, 16, "data", "The data lines.");

    public static final Register DEBUG = T.register(0x080, "DEBUG", "Switches in the memory controller.");
    public static final Field DEBUG_NO_PAGE_MODE = T.flag(0, "noPageMode", "Turns page mode off.");
    public static final Field DEBUG_NO_REFRESH = T.flag(4, "noRefresh", "Turns refresh off.");
    public static final Field DEBUG_NO_SELF_TIMING = T.flag(8, "noSelfTiming", "Turns self-timing off.");
    public static final Field DEBUG_NO_TRANSFERS = T.flag(12, "noTransfers", "Turns serial transfers off.");
    public static final Field DEBUG_FIXED_LOAD_DELAY = T.flag(16, "fixedLoadDelay", "Fixes the load clock's delay.");
    public static final Field DEBUG_NO_CAS_OE = T.flag(20, "noCasOe", "Turns CAS-OE off.");
    public static final Field DEBUG_DRAIN_HINT = T.unsigned(31, 24, "drainHint", "A hint for draining the FIFO.");

    public static final Register POWER_SYNC =
            T.register(0x0C0, "POWER_SYNC", "Power and sync. After a reset the memory is off.");
    public static final EnumField<PowerLevel> POWER = T.choice(1, 0, "power", PowerLevel.class, "How much runs.");
    public static final EnumField<SyncPolarity> HSYNC =
            T.choice(17, 16, "hsync", SyncPolarity.class, HSYNC_CODES::indexOf, "The horizontal sync line.");
    public static final EnumField<SyncPolarity> VSYNC =
            T.choice(21, 20, "vsync", SyncPolarity.class, "The vertical sync line.");
    public static final Field COMPOSITE_SYNC = T.flag(24, "compositeSync", "Both syncs on one line.");

    public static final Register CONFIG = T.register(0x200, "CONFIG", "The shape of the framebuffer.");
    public static final Field VBLANK = T.flag(0, "vblank", "Read only: the beam is in the vertical blank.");
    public static final EnumField<CanvasWidth> CANVAS_WIDTH =
            T.choice(6, 4, "canvasWidth", CanvasWidth.class, "The line length for drawing; scan-out ignores it.");
    public static final EnumField<ColorDepth> DEPTH =
            T.choice(9, 8, "depth", ColorDepth.class, "The pixels, for drawing and scan-out. The DAC must agree.");
    public static final Field DOUBLE_BUFFER =
            T.flag(12, "doubleBuffer", "Splits memory into two buffers, and RAMIN between them; scan-out ignores it.");
    public static final Field PAGE_HEIGHT = T.unsigned(18, 16, "pageHeight", "Its effect is unknown; keep 0.");
    public static final Field DOUBLE_SCAN = T.flag(20, "doubleScan", "Shows each line twice.");
    public static final Field CLOCK_RATIO =
            T.unsigned(26, 24, "clockRatio", "Log2 of the pixel clock over VCLK, 0 to 4. The DAC must agree.");
    public static final Field STEREO = T.flag(28, "stereo", "Its effect is unknown; keep 0.");

    public static final Register CONFIG_1 = T.register(0x204, "CONFIG_1", "The video FIFO.");
    public static final Field HIGH_LOW_MARK = T.flag(0, "highLowMark", "Refill at 2048 bits, not 512.");

    public static final Register START =
            T.register(0x400, "START", "Where scan-out begins. Lines follow without gaps.");
    public static final Field START_ADDRESS =
            T.address(21, 1, "address", "The first pixel's byte offset in video memory.");

    public static final Register HOR_FRONT_PORCH =
            T.register(0x500, "HOR_FRONT_PORCH", "Pixels between the picture and the sync.");
    public static final Field COUNT = T.unsigned(10, 0, "count", "The plain count, with nothing taken off.");

    public static final Register HOR_SYNC_WIDTH = count(0x510, "HOR_SYNC_WIDTH", "Pixels of sync.");
    public static final Register HOR_BACK_PORCH =
            count(0x520, "HOR_BACK_PORCH", "Pixels between the sync and the picture.");
    public static final Register HOR_DISP_WIDTH =
            count(0x530, "HOR_DISP_WIDTH", "Pixels of picture, and so the pitch of scan-out.");
    public static final Register VER_FRONT_PORCH =
            count(0x540, "VER_FRONT_PORCH", "Lines between the picture and the sync.");
    public static final Register VER_SYNC_WIDTH = count(0x550, "VER_SYNC_WIDTH", "Lines of sync.");
    public static final Register VER_BACK_PORCH =
            count(0x560, "VER_BACK_PORCH", "Lines between the sync and the picture.");
    public static final Register VER_DISP_WIDTH =
            count(0x570, "VER_DISP_WIDTH", "Lines of picture; a doubled line counts twice.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private PfbRegisters() {}

    private static Register count(int offset, String name, String description) {
        Register register = T.register(offset, name, description);
        T.fieldsOf(HOR_FRONT_PORCH);
        return register;
    }
}
