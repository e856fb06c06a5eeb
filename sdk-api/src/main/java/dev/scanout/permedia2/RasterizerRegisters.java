package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.array;
import static dev.scanout.permedia2.CoreTable.command;
import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The rasterizer, and the scissor and stipple unit. Coordinates are written as 16.16; only integer parts make addresses. */
public final class RasterizerRegisters {
    private static final RegisterTable.Builder T = CoreTable.named("rasterizer, scissor and stipple");

    public static final Register START_X_DOM =
            state(T, 0x000, "StartXDom", "Where the dominant edge, a line or a point starts.");
    public static final Field COORDINATE = T.signed(27, 1, "value", "In units of 2^-15 pixel.");

    public static final Register D_X_DOM = like(T, START_X_DOM, 0x001, "dXDom", "What each step adds to it.");

    public static final Register START_X_SUB =
            like(T, START_X_DOM, 0x002, "StartXSub", "Where the subordinate edge starts.");

    public static final Register D_X_SUB = like(T, START_X_DOM, 0x003, "dXSub", "What each scanline adds to it.");

    public static final Register START_Y = like(T, START_X_DOM, 0x004, "StartY", "The first y.");

    public static final Register D_Y = state(T, 0x005, "dY", "What each step adds to y; 1 or -1 for a trapezoid.");
    public static final Field Y_STEP = T.signed(26, 2, "value", "In units of 2^-14 pixel.");

    public static final Register COUNT = state(T, 0x006, "Count", "How far Render goes.");
    public static final Field STEPS = T.unsigned(11, 0, "steps", "Scanlines of a trapezoid, or fragments of a line.");

    public static final Register RENDER =
            command(T, 0x007, "Render", "Loads every unit's interpolators from their start registers, and draws.");
    public static final Field RENDER_STIPPLE =
            T.flag(0, "stipple", "Use the area stipple, if AreaStippleMode enables it.");
    public static final Field RENDER_BLOCK_FILL =
            T.flag(3, "blockFill", "Write FBBlockColor, many pixels at a time, past the other units.");
    public static final EnumField<Primitive> RENDER_PRIMITIVE =
            T.choice(7, 6, "primitive", Primitive.class, "What to draw.");
    public static final Field RENDER_BITMASK = T.flag(11, "bitmask", "Each fragment takes a bit of BitMaskPattern.");
    public static final Field RENDER_HOST_DATA =
            T.flag(12, "hostData", "Each fragment waits for a word from the host.");
    public static final Field RENDER_TEXTURE = T.flag(13, "texture", "Use the texture units that are enabled.");
    public static final Field RENDER_FOG = T.flag(14, "fog", "Use fog, if FogMode enables it.");
    public static final Field RENDER_SUBPIXEL =
            T.flag(16, "subpixel", "Move each span's first values to its first pixel's centre.");
    public static final Field RENDER_REUSE_BITMASK =
            T.flag(17, "reuseBitmask", "Go round one mask word, not waiting for more.");
    public static final Field RENDER_CULL_NEGATIVE =
            T.flag(20, "cullNegative", "Delta culls negative areas, not positive ones.");
    public static final Field RENDER_X_RISING = T.flag(21, "xRising", "A rectangle is walked from its left.");
    public static final Field RENDER_Y_RISING = T.flag(22, "yRising", "A rectangle is walked from its top.");

    public static final Register CONTINUE_NEW_LINE =
            like(T, COUNT, 0x008, "ContinueNewLine", "Goes on with a line, after adjusting the fractions.");

    public static final Register CONTINUE_NEW_DOM =
            like(T, COUNT, 0x009, "ContinueNewDom", "Goes on, with the dominant edge reloaded.");

    public static final Register CONTINUE_NEW_SUB =
            like(T, COUNT, 0x00A, "ContinueNewSub", "Goes on, with the subordinate edge reloaded.");

    public static final Register CONTINUE =
            like(T, COUNT, 0x00B, "Continue", "Goes on, with the slopes now in the registers.");

    public static final Register BIT_MASK_PATTERN = command(T, 0x00D, "BitMaskPattern", "The next 32 bits of a mask.");

    public static final Register RASTERIZER_MODE = state(T, 0x014, "RasterizerMode", "Masks, host data and rounding.");
    public static final Field MASK_MIRROR = T.flag(0, "mirrorMask", "A mask word is used from bit 31 down.");
    public static final Field MASK_INVERT = T.flag(1, "invertMask", "Clear bits draw.");
    public static final Field FRACTION_ADJUST = T.unsigned(
            3,
            2,
            "fractionAdjust",
            "ContinueNewLine sets fractions to: 0 as they are, 1 zero, 2 a half, 3 just under.");
    public static final Field BIAS =
            T.unsigned(5, 4, "bias", "Added to start coordinates: 0 nothing, 1 a half, 2 just under.");
    public static final Field MASK_BACKGROUND =
            T.flag(6, "maskBackground", "Fragments that fail the mask draw Texel0.");
    public static final Field MASK_SWAP =
            T.unsigned(8, 7, "maskSwap", "A mask word's bytes: 0 ABCD, 1 BADC, 2 CDAB, 3 DCBA.");
    public static final Field MASK_PER_SCANLINE =
            T.flag(9, "maskPerScanline", "Each scanline starts a new word, as it always does in a block fill.");
    public static final Field MASK_OFFSET = T.unsigned(14, 10, "maskOffset", "The first bit used.");
    public static final Field HOST_DATA_SWAP = T.unsigned(16, 15, "hostDataSwap", "A host word's bytes, as for masks.");
    public static final Field LIMITS_ENABLE = T.flag(18, "limits", "Drop what lies outside XLimits and YLimits.");
    public static final Field MASK_BY_X = T.flag(19, "maskByX", "A fragment's bit is chosen by its x.");

    public static final Register Y_LIMITS = state(T, 0x015, "YLimits", "The scanlines worth walking.");
    public static final Field LIMIT_MIN = T.signed(11, 0, "min", "The first.");
    public static final Field LIMIT_MAX = T.signed(27, 16, "max", "The one after the last.");

    public static final Register WAIT_FOR_COMPLETION =
            command(T, 0x017, "WaitForCompletion", "Lets earlier writes reach memory before anything later reads it.");

    public static final Register X_LIMITS = like(T, Y_LIMITS, 0x019, "XLimits", "The columns worth walking.");

    public static final Register RECTANGLE_ORIGIN =
            state(T, 0x01A, "RectangleOrigin", "A rectangle's top left corner, whichever way it is walked.");
    public static final Field X = T.signed(11, 0, "x", "Across.");
    public static final Field Y = T.signed(27, 16, "y", "Down.");

    public static final Register RECTANGLE_SIZE = state(T, 0x01B, "RectangleSize", "A rectangle's size.");
    public static final Field WIDTH = T.unsigned(11, 0, "width", "In fragments.");
    public static final Field HEIGHT = T.unsigned(27, 16, "height", "In scanlines.");

    public static final Register SCISSOR_MODE = state(T, 0x030, "ScissorMode", "Which scissors cut.");
    public static final Field USER_SCISSOR = T.flag(0, "user", "ScissorMinXY and ScissorMaxXY.");
    public static final Field SCREEN_SCISSOR = T.flag(1, "screen", "ScreenSize and WindowOrigin.");

    public static final Register SCISSOR_MIN_XY =
            like(T, RECTANGLE_ORIGIN, 0x031, "ScissorMinXY", "The first pixel inside.");

    public static final Register SCISSOR_MAX_XY =
            like(T, RECTANGLE_ORIGIN, 0x032, "ScissorMaxXY", "The first column and row outside.");

    public static final Register SCREEN_SIZE =
            like(T, RECTANGLE_SIZE, 0x033, "ScreenSize", "The size of the screen scissor.");

    public static final Register AREA_STIPPLE_MODE = state(T, 0x034, "AreaStippleMode", "How the 8x8 pattern is laid.");
    public static final Field STIPPLE_ENABLE = T.flag(0, "enable", "On, for a Render that asks for it.");
    public static final Field STIPPLE_X_OFFSET = T.unsigned(9, 7, "xOffset", "Added to x.");
    public static final Field STIPPLE_Y_OFFSET = T.unsigned(14, 12, "yOffset", "Added to y.");
    public static final Field STIPPLE_INVERT = T.flag(17, "invert", "Clear bits draw.");
    public static final Field STIPPLE_MIRROR_X = T.flag(18, "mirrorX", "The pattern is flipped left to right.");
    public static final Field STIPPLE_MIRROR_Y = T.flag(19, "mirrorY", "It is flipped top to bottom.");
    public static final Field STIPPLE_BACKGROUND = T.flag(20, "background", "Fragments that fail draw Texel0.");

    public static final Register WINDOW_ORIGIN =
            like(T, RECTANGLE_ORIGIN, 0x039, "WindowOrigin", "Added to a position for the screen scissor alone.");

    public static final Register AREA_STIPPLE_PATTERN =
            array(T, 0x040, "AreaStipplePattern", 8, 1, "A row of the pattern; bit 0 is its left pixel.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private RasterizerRegisters() {}
}
