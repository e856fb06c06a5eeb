package dev.scanout.nv1;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** PGRAPH, the NV1's graphics engine. Touch these only while it is idle. */
public final class GraphRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 PGRAPH", 0x400000);

    public static final Register DEBUG_A = T.register(0x080, "DEBUG_A", "Engine switches; drivers write 0x01111110.");
    public static final Field RESET = T.flag(0, "reset", "Resets the engine, and reads back as 0.");
    public static final Field DEBUG_A_OTHERS = T.hex(19, 4, "others", "Switches of unknown effect.");
    public static final Field SKIP_UNCHANGED = T.flag(20, "skipUnchanged", "A ROP that gives just D writes nothing.");
    public static final Field DEBUG_A_24 = T.flag(24, "bit24", "A switch of unknown effect.");
    public static final Field PLANE_ALPHA = T.flag(28, "planeAlpha", "A plane mask of alpha 0 draws nothing.");

    public static final Register DEBUG_B = T.register(0x084, "DEBUG_B", "More switches; drivers write 0x01110000.");

    public static final Register DEBUG_C = T.register(0x088, "DEBUG_C", "More switches; drivers write 0x11110110.");
    public static final Field DEBUG_C_OTHERS = T.hex(24, 0, "others", "Switches of unknown effect.");
    public static final Field ALLOW_VOLATILE_RESET =
            T.flag(28, "volatileReset", "A change of object may reset the drawing state.");

    public static final Register INTR = T.register(
            0x100,
            "PGRAPH_INTR",
            "Pending interrupts; a 1 written clears one. All but vblank stop the engine, masked or not.");
    public static final Field INTR_INVALID = T.flag(0, "invalid", "A bad method; INVALID says how.");
    public static final Field INTR_CONTEXT_SWITCH =
            T.flag(4, "contextSwitch", "An object of another channel or subcontext.");
    public static final Field INTR_VBLANK = T.flag(8, "vblank", "A vertical blank began.");
    public static final Field INTR_RANGE = T.flag(12, "range", "A coordinate beyond 16 signed bits.");
    public static final Field INTR_MISSING = T.flag(16, "missing", "A draw lacked an earlier method.");
    public static final Field INTR_CANVAS_TRAP = T.flag(20, "canvasTrap", "CANVAS_CONFIG traps every draw.");
    public static final Field INTR_CLIP_TRAP = T.flag(24, "clipTrap", "CLIPRECT_CONFIG traps every draw.");
    public static final Field INTR_NOTIFY = T.flag(28, "notify", "A notification was asked for.");

    public static final Register INVALID =
            T.register(0x104, "INVALID", "Why a method was bad; a 1 written clears a cause.");
    public static final Field INVALID_METHOD = T.flag(0, "method", "The class has no such method.");
    public static final Field INVALID_VALUE = T.flag(4, "value", "The method does not take that value.");
    public static final Field INVALID_NOTIFY = T.flag(8, "notify", "The object does not allow NOTIFY.");
    public static final Field INVALID_DOUBLE_NOTIFY = T.flag(12, "doubleNotify", "NOTIFY came twice.");
    public static final Field INVALID_SWITCH_NOTIFY = T.flag(16, "switchNotify", "The object changed after NOTIFY.");

    public static final Register INTR_ENABLE =
            T.register(0x140, "PGRAPH_INTR_ENABLE", "Which interrupts reach the processor.");

    public static final Register INVALID_ENABLE = T.register(0x144, "INVALID_ENABLE", "Which causes of INVALID do.");

    public static final Register CTX_SWITCH = T.register(0x180, "CTX_SWITCH", "The current object's options.");
    public static final EnumField<Operation> OPERATION =
            T.choice(4, 0, "operation", Operation.class, Operation::code, "How pixels are combined.");
    public static final Field USE_CHROMA = T.flag(5, "chroma", "Use the chroma key.");
    public static final Field USE_PLANE = T.flag(6, "plane", "Use the plane mask.");
    public static final Field USE_CLIP = T.flag(7, "clip", "Use the clip object.");
    public static final Field ALLOW_NOTIFY = T.flag(8, "notify", "Allow the NOTIFY method.");
    public static final Field FORMAT_AND_TARGET = T.unsigned(
            12, 9, "formatAndTarget", "The colour format, plus 5 for buffer 1, 10 for both, or 15 for neither.");
    public static final Field ALPHA = T.flag(13, "alpha", "Use the colour's alpha. A blit instead reads buffer 1.");
    public static final Field HIGH_BIT_FIRST =
            T.flag(14, "highBitFirst", "One-bit data starts at bit 7 of each byte, not bit 0.");
    public static final Field SUBCONTEXT = T.flag(15, "subcontext", "Changing it stops the engine; keep 0.");
    public static final Field CHANNEL = T.unsigned(22, 16, "channel", "Changing it stops the engine.");
    public static final Field VOLATILE_RESET = T.flag(31, "reset", "Forget the last object's points and colours.");

    public static final Register CTX_CONTROL =
            T.register(0x190, "CTX_CONTROL", "Channel switching; drivers write 0x10010002.");
    public static final Field TIME_SLICE = T.unsigned(1, 0, "timeSlice", "The length of a channel's turn.");
    public static final Field CHANNEL_VALID =
            T.flag(16, "channelValid", "Without it, selecting any object stops the engine.");
    public static final Field DEVICE_ENABLED = T.flag(28, "deviceEnabled", "Channels may be switched.");

    public static final Register VERTEX_X = words(0x400, "VERTEX_X", 18, "Working coordinates, which start-up clears.");
    public static final Register IMAGE_CLIP = words(0x450, "IMAGE_CLIP", 2, "Where an image is cropped.");

    public static final Register USER_CLIP = words(
            0x460,
            "USER_CLIP",
            4,
            "The clip object: X minimum and maximum, then Y. A write to a pair moves its maximum to its minimum.");
    public static final Field USER_CLIP_EDGE = T.signed(17, 0, "edge", "With the canvas origin added.");

    public static final Register VERTEX_Y = words(0x480, "VERTEX_Y", 18, "Working coordinates, which start-up clears.");

    public static final Register PATTERN_COLOR =
            T.array(0x600, "PATTERN_COLOR", Access.READ_WRITE, 2, 8, "The pattern's colours.");
    public static final Field PATTERN_RGB = T.hex(29, 0, "rgb", "Ten bits a channel.");

    public static final Register PATTERN_ALPHA =
            T.array(0x604, "PATTERN_ALPHA", Access.READ_WRITE, 2, 8, "Their alphas.");
    public static final Field PATTERN_OPACITY = T.unsigned(7, 0, "alpha", "0 leaves the pixel alone.");

    public static final Register PATTERN_BITS =
            words(0x610, "PATTERN_BITS", 2, "The pattern, its first pixel in bit 0.");

    public static final Register PATTERN_SHAPE = T.register(0x618, "PATTERN_SHAPE", "How the pattern tiles.");
    public static final EnumField<PatternShape> SHAPE =
            T.choice(1, 0, "shape", PatternShape.class, "Its rows and columns.");

    public static final Register BITMAP_COLOR =
            words(0x61C, "BITMAP_COLOR", 2, "The colours of a bitmap's 0 and 1 bits.");
    public static final Field STORED_RGB = T.hex(29, 0, "rgb", "Ten bits a channel.");
    public static final Field STORED_OPAQUE = T.flag(30, "opaque", "The alpha was not 0.");

    public static final Register ROP = T.register(0x624, "ROP", "The raster operation.");
    public static final Field ROP_CODE = T.hex(7, 0, "code", "Its truth table.");

    public static final Register PLANE =
            like(BITMAP_COLOR, 0x628, "PLANE", "The plane mask; its 0 bits keep the destination.");
    public static final Register CHROMA =
            like(BITMAP_COLOR, 0x62C, "CHROMA", "The chroma key; a ROP result equal to it is not drawn.");

    public static final Register BETA = T.register(0x630, "BETA", "The blend factor. A negative write stores 0.");
    public static final Field BETA_FACTOR = T.unsigned(30, 23, "factor", "255 is all source.");

    public static final Register CANVAS_CONFIG = T.register(0x634, "CANVAS_CONFIG", "How colours become pixels.");
    public static final Field BYPASS = T.flag(0, "bypass", "The top bit of each 16-bit or 32-bit pixel drawn.");
    public static final Field BUFFER_1_UNCLIPPED =
            T.flag(4, "buffer1Unclipped", "Buffer 1 ignores the clip rectangles.");
    public static final Field Y8_EXPAND =
            T.flag(12, "y8Expand", "Y8 is a grey, not an index, on a direct-colour canvas.");
    public static final Field DITHER = T.flag(16, "dither", "Dither when narrowing to 16 bits.");
    public static final Field REPLICATE =
            T.flag(20, "replicate", "Widen channels by repeating their bits, not with zeros.");
    public static final Field CANVAS_TRAP = T.flag(24, "trap", "Stop at every draw.");

    public static final Register XY_STATE = words(0x640, "XY_STATE", 5, "Working state, which start-up clears.");
    public static final Register SOURCE_COLOR =
            T.register(0x654, "SOURCE_COLOR", "The colour of solid shapes, as it was sent.");
    public static final Register PATCH_STATE = words(0x658, "PATCH_STATE", 3, "Working state, which start-up clears.");
    public static final Register DMA_OBJECTS =
            words(0x680, "DMA_OBJECTS", 2, "The DMA objects for images and notifications.");

    public static final Register CANVAS_MIN =
            T.register(0x688, "CANVAS_MIN", "The canvas's top left, which is added to every coordinate.");
    public static final Field ORIGIN_X = T.signed(15, 0, "x", "Its column.");
    public static final Field ORIGIN_Y = T.signed(31, 16, "y", "Its line.");

    public static final Register CANVAS_MAX = T.register(0x68C, "CANVAS_MAX", "Just past its bottom right.");
    public static final Field CORNER_X = T.unsigned(11, 0, "x", "A column of the buffer.");
    public static final Field CORNER_Y = T.unsigned(27, 16, "y", "A line of the buffer.");

    public static final Register CLIPRECT_MIN = corners(0x690, "CLIPRECT_MIN", "The top left of each clip rectangle.");
    public static final Register CLIPRECT_MAX = corners(0x694, "CLIPRECT_MAX", "Just past the bottom right of each.");

    public static final Register CLIPRECT_CONFIG =
            T.register(0x6A0, "CLIPRECT_CONFIG", "The clip rectangles, which are for window systems.");
    public static final Field CLIPRECT_COUNT = T.unsigned(1, 0, "count", "How many are on; 3 acts as 2.");
    public static final Field CLIPRECT_OUTSIDE = T.flag(4, "outside", "Draw outside them, not inside.");
    public static final Field CLIPRECT_TRAP = T.flag(8, "trap", "Stop at every draw.");

    public static final Register ACCESS =
            T.register(0x6A4, "ACCESS", "Who may write to the engine. An interrupt clears fifo and host.");
    public static final Field ACCESS_FIFO = T.flag(0, "fifo", "The FIFO, which otherwise waits.");
    public static final Field ACCESS_DMA = T.flag(4, "dma", "The DMA engine.");
    public static final Field ACCESS_HOST = T.flag(8, "host", "The processor, whose writes are otherwise dropped.");
    public static final Field ACCESS_CLASS = T.hex(16, 12, "class", "The current object's class.");
    public static final Field ACCESS_CHANGES =
            T.hex(27, 24, "changes", "Which of those four a write changes, a bit each.");

    public static final Register STATUS =
            T.register(0x6B0, "PGRAPH_STATUS", Access.READ_ONLY, "Zero when the engine is idle.");

    public static final Register VERTEX_BETA = words(0x700, "VERTEX_BETA", 14, "Working betas, which start-up clears.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private GraphRegisters() {}

    private static Register words(int offset, String name, int count, String description) {
        return T.array(offset, name, Access.READ_WRITE, count, 4, description);
    }

    private static Register like(Layout format, int offset, String name, String description) {
        Register register = T.register(offset, name, description);
        T.fieldsOf(format);
        return register;
    }

    private static Register corners(int offset, String name, String description) {
        Register register = T.array(offset, name, Access.READ_WRITE, 2, 8, description);
        T.fieldsOf(CANVAS_MAX);
        return register;
    }
}
