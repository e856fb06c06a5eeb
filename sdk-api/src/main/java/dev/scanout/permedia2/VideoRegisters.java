package dev.scanout.permedia2;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/**
 * The video timing generator. Lines and frames start with their blank. Horizontal values count words of the RAMDAC's
 * bus: 8 bytes if it is wide, else 4. Writes skip the FIFO.
 */
public final class VideoRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("Permedia 2 video timing", 0x3000);

    public static final Register SCREEN_BASE =
            T.register(0x00, "ScreenBase", "Where the picture starts. It is taken as each vertical blank ends.");
    public static final Field SCREEN_ADDRESS = T.hex(19, 0, "address", "In units of 8 bytes, not pixels.");

    public static final Register SCREEN_STRIDE = T.register(0x08, "ScreenStride", "From one row to the next.");
    public static final Field STRIDE = T.unsigned(19, 0, "stride", "The whole row, in units of 8 bytes.");

    public static final Register H_TOTAL = T.register(0x10, "HTotal", "A whole line, less one.");
    public static final Field TIMING = T.unsigned(10, 0, "count", "Bus words across, or lines down.");

    public static final Register HG_END = timing(0x18, "HgEnd", "Where pixels start to be clocked out.");
    public static final Register HB_END = timing(0x20, "HbEnd", "Where the horizontal blank ends.");
    public static final Register HS_START = timing(0x28, "HsStart", "Where horizontal sync starts.");
    public static final Register HS_END = timing(0x30, "HsEnd", "Where it ends.");
    public static final Register V_TOTAL = timing(0x38, "VTotal", "All the lines of a frame, less one.");
    public static final Register VB_END = timing(0x40, "VbEnd", "The lines of the vertical blank.");
    public static final Register VS_START = timing(0x48, "VsStart", "The lines before vertical sync, less one.");
    public static final Register VS_END = timing(0x50, "VsEnd", "The lines up to its end, less one.");

    public static final Register VIDEO_CONTROL = T.register(0x58, "VideoControl", "Signals and swapping.");
    public static final Field VIDEO_ENABLE = T.flag(0, "enable", "The generator runs.");
    public static final Field BLANK_LOW = T.flag(1, "blankLow", "The blank signal is active low.");
    public static final Field LINE_DOUBLE = T.flag(2, "lineDouble", "Each row is sent twice.");
    public static final Field H_SYNC = T.unsigned(4, 3, "hSync", "0 high, 1 active high, 2 low, 3 active low.");
    public static final Field V_SYNC = T.unsigned(6, 5, "vSync", "The same for vertical sync.");
    public static final Field HOST_PENDING = T.flag(7, "hostPending", "The host's ScreenBase is not yet taken.");
    public static final Field CORE_PENDING = T.flag(8, "corePending", "The core's ScreenBase is not yet taken.");
    public static final Field SWAP_MODE = T.unsigned(10, 9, "swap", "ScreenBase is taken: 0 at the blank, 1 at once.");
    public static final Field STEREO = T.flag(11, "stereo", "Frames alternate with ScreenBaseRight.");
    public static final Field WIDE_BUS = T.flag(16, "wideBus", "A bus word is 8 bytes.");

    public static final Register INTERRUPT_LINE = timing(0x60, "InterruptLine", "The line that sets its flag.");

    public static final Register LINE_COUNT =
            T.register(0x70, "LineCount", Access.READ_ONLY, "The beam's line; those of the blank come first.");

    public static final Register FIFO_CONTROL = T.register(0x78, "FifoControl", "When scan-out fetches pixels.");
    public static final Field LOW_THRESHOLD = T.unsigned(4, 0, "low", "The level for a request at low priority.");
    public static final Field HIGH_THRESHOLD = T.unsigned(12, 8, "high", "The level for an urgent one.");

    public static final Register SCREEN_BASE_RIGHT = T.register(0x80, "ScreenBaseRight", "The right eye's picture.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private VideoRegisters() {}

    private static Register timing(int offset, String name, String description) {
        Register register = T.register(offset, name, description);
        T.fieldsOf(H_TOTAL);
        return register;
    }
}
