package dev.scanout.dreamcast;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The system chip's registers that a graphics program touches: memory paths, events, errors and their masks. */
public final class HollyRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("Holly system registers", 0xA05F6000);

    public static final Register SB_LMMODE0 =
            T.register(0x884, "SB_LMMODE0", "The path of burst writes through 0x11000000.");
    public static final Field BURST_0_PATH_32 = T.flag(0, "path32", "The 32-bit path; else the 64-bit one.");

    public static final Register SB_LMMODE1 =
            T.register(0x888, "SB_LMMODE1", "The path of burst writes through 0x13000000.");
    public static final Field BURST_1_PATH_32 = T.flag(0, "path32", "The 32-bit path; else the 64-bit one.");

    public static final Register SB_ISTNRM =
            T.register(0x900, "SB_ISTNRM", "Events that have happened. Writing 1 clears a bit.");
    public static final Field VIDEO_PASS_DONE = T.flag(0, "videoPassDone", "The last tile is written out.");
    public static final Field DEPTH_PASS_DONE = T.flag(1, "depthPassDone", "The ISP has finished.");
    public static final Field RENDER_DONE = T.flag(2, "renderDone", "The TSP has finished.");
    public static final Field VBLANK_IN = T.flag(3, "vblankIn", "The beam reached SPG_VBLANK_INT's in line.");
    public static final Field VBLANK_OUT = T.flag(4, "vblankOut", "It reached the out line.");
    public static final Field HBLANK = T.flag(5, "hblank", "It reached SPG_HBLANK_INT's position.");
    public static final Field YUV_DONE = T.flag(6, "yuvDone", "The last macroblock is converted.");
    public static final Field OPAQUE_DONE = T.flag(7, "opaqueDone", "The opaque list is binned.");
    public static final Field OPAQUE_MODIFIER_DONE =
            T.flag(8, "opaqueModifierDone", "The opaque modifier list is binned.");
    public static final Field TRANSLUCENT_DONE = T.flag(9, "translucentDone", "The translucent list is binned.");
    public static final Field TRANSLUCENT_MODIFIER_DONE =
            T.flag(10, "translucentModifierDone", "The translucent modifier list is binned.");
    public static final Field PUNCH_THROUGH_DONE = T.flag(21, "punchThroughDone", "The punch-through list is binned.");
    public static final Field ANY_ERROR = T.flag(31, "anyError", "Some bit of SB_ISTERR is set.");

    public static final Register SB_ISTEXT = T.register(
            0x904, "SB_ISTEXT", Access.READ_ONLY, "Interrupts from outside the chip; no part of the graphics.");

    public static final Register SB_ISTERR =
            T.register(0x908, "SB_ISTERR", "Errors that have happened. Writing 1 clears a bit.");
    public static final Field OUT_OF_CACHE = T.flag(0, "outOfCache", "The renderer ran out of cache.");
    public static final Field STRIP_BUFFER_HAZARD =
            T.flag(1, "stripBufferHazard", "The beam overtook the strip buffer.");
    public static final Field PARAMETERS_FULL = T.flag(2, "parametersFull", "Parameters reached TA_ISP_LIMIT.");
    public static final Field BLOCKS_FULL = T.flag(3, "blocksFull", "Pointer blocks reached TA_OL_LIMIT.");
    public static final Field ILLEGAL_PARAMETER =
            T.flag(4, "illegalParameter", "The Tile Accelerator could not use a parameter.");
    public static final Field INPUT_OVERFLOW = T.flag(5, "inputOverflow", "Its input overflowed.");

    public static final Register SB_IML2NRM =
            T.register(0x910, "SB_IML2NRM", "Which bits of SB_ISTNRM raise interrupt level 2.");

    public static final Register SB_IML2EXT =
            T.register(0x914, "SB_IML2EXT", "Which bits of SB_ISTEXT raise interrupt level 2.");

    public static final Register SB_IML2ERR =
            T.register(0x918, "SB_IML2ERR", "Which bits of SB_ISTERR raise interrupt level 2.");

    public static final Register SB_IML4NRM =
            T.register(0x920, "SB_IML4NRM", "Which bits of SB_ISTNRM raise interrupt level 4.");

    public static final Register SB_IML4EXT =
            T.register(0x924, "SB_IML4EXT", "Which bits of SB_ISTEXT raise interrupt level 4.");

    public static final Register SB_IML4ERR =
            T.register(0x928, "SB_IML4ERR", "Which bits of SB_ISTERR raise interrupt level 4.");

    public static final Register SB_IML6NRM =
            T.register(0x930, "SB_IML6NRM", "Which bits of SB_ISTNRM raise interrupt level 6.");

    public static final Register SB_IML6EXT =
            T.register(0x934, "SB_IML6EXT", "Which bits of SB_ISTEXT raise interrupt level 6.");

    public static final Register SB_IML6ERR =
            T.register(0x938, "SB_IML6ERR", "Which bits of SB_ISTERR raise interrupt level 6.");

    public static final Register SB_ADEN =
            T.register(0x1814, "SB_ADEN", "Enables G2 DMA channel 0; no part of the graphics.");
    public static final Field SB_ADEN_ENABLE = T.flag(0, "enable", "The channel may run.");

    public static final Register SB_E1EN =
            T.register(0x1834, "SB_E1EN", "Enables G2 DMA channel 1; no part of the graphics.");
    public static final Field SB_E1EN_ENABLE = T.flag(0, "enable", "The channel may run.");

    public static final Register SB_E2EN =
            T.register(0x1854, "SB_E2EN", "Enables G2 DMA channel 2; no part of the graphics.");
    public static final Field SB_E2EN_ENABLE = T.flag(0, "enable", "The channel may run.");

    public static final Register SB_DDEN =
            T.register(0x1874, "SB_DDEN", "Enables G2 DMA channel 3; no part of the graphics.");
    public static final Field SB_DDEN_ENABLE = T.flag(0, "enable", "The channel may run.");

    public static final Register SB_G2APRO = T.register(
            0x18BC, "SB_G2APRO", Access.WRITE_ONLY, "Guards main memory against G2 DMA; no part of the graphics.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private HollyRegisters() {}
}
