package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.command;
import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The word that starts each packet of a DMA buffer, and the unit that sends results back to the host. */
public final class FifoRegisters {
    private static final RegisterTable.Builder T = CoreTable.named("FIFOs");

    public static final Layout TAG_WORD = T.word("TagWord", "Says which registers the data words after it go to.");
    public static final Field TAG = T.hex(9, 0, "tag", "A group of 16 in bits 4 to 9, and an offset in it.");
    public static final Field TAG_FORMAT = T.unsigned(
            15, 14, "format", "0 hold: all to the tag. 1 increment: to it and those after. 2 indexed: by a mask.");
    public static final Field TAG_EXTENT =
            T.hex(31, 16, "extent", "The data words less one; if indexed, a bit for each offset in the group.");

    public static final Register FILTER_MODE = state(
            T, 0x180, "FilterMode", "What may enter the output FIFO. In each pair, 1 passes the tag and 2 the data.");
    public static final Field PASS_DEPTH = T.unsigned(5, 4, "depth", "Uploaded depths.");
    public static final Field PASS_STENCIL = T.unsigned(7, 6, "stencil", "Uploaded stencil bits.");
    public static final Field PASS_COLOR = T.unsigned(9, 8, "color", "Uploaded pixels.");
    public static final Field PASS_SYNC = T.unsigned(11, 10, "sync", "Sync.");
    public static final Field PASS_STATISTICS = T.unsigned(13, 12, "statistics", "Picking and extents.");

    public static final Register STATISTIC_MODE = state(T, 0x181, "StatisticMode", "Picking and extent checks.");
    public static final Field STATISTICS_ENABLE = T.flag(0, "enable", "On.");

    public static final Register MIN_REGION = state(T, 0x182, "MinRegion", "One corner of the region.");

    public static final Register MAX_REGION = state(T, 0x183, "MaxRegion", "The other.");

    public static final Register RESET_PICK_RESULT = command(T, 0x184, "ResetPickResult", "Forgets earlier hits.");

    public static final Register MIN_HIT_REGION =
            command(T, 0x185, "MinHitRegion", "Sends the host one corner of the extent.");

    public static final Register MAX_HIT_REGION = command(T, 0x186, "MaxHitRegion", "Sends the other.");

    public static final Register PICK_RESULT =
            command(T, 0x187, "PickResult", "Sends whether anything hit the region.");

    public static final Register SYNC =
            command(T, 0x188, "Sync", "Reaches the output FIFO once everything before it is done.");
    public static final Field SYNC_DATA = T.hex(30, 0, "data", "The program's own.");
    public static final Field SYNC_INTERRUPT = T.flag(31, "interrupt", "Also set the interrupt flag.");

    public static final Register SUSPEND_UNTIL_FRAME_BLANK = like(
            T,
            VideoRegisters.SCREEN_BASE,
            0x18F,
            "SuspendUntilFrameBlank",
            "Loads ScreenBase after earlier drawing, and holds later drawing until it is taken.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private FifoRegisters() {}
}
