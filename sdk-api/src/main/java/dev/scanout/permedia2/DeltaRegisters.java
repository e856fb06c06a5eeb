package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.array;
import static dev.scanout.permedia2.CoreTable.command;
import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The Delta unit, which works out start values and slopes from three vertices that it keeps until they are replaced. */
public final class DeltaRegisters {
    private static final RegisterTable.Builder T = CoreTable.named("Delta unit");

    public static final Register V0_FIXED = array(
            T,
            0x200,
            "V0Fixed",
            15,
            1,
            "Vertex 0 in fixed point: s, t, q, Ks, Kd, red, green, blue, alpha, fog, x, y, z, a spare, and a packed colour.");

    public static final Register V1_FIXED = array(T, 0x210, "V1Fixed", 15, 1, "Vertex 1 in fixed point.");

    public static final Register V2_FIXED = array(T, 0x220, "V2Fixed", 15, 1, "Vertex 2 in fixed point.");

    public static final Register V0_FLOAT = array(
            T,
            0x230,
            "V0Float",
            15,
            1,
            "The same store as floats. For s and t, 1.0 is 2048 texels; x and y are pixels; the rest run to 1.");

    public static final Register V1_FLOAT = array(T, 0x240, "V1Float", 15, 1, "Vertex 1 as floats.");

    public static final Register V2_FLOAT = array(T, 0x250, "V2Float", 15, 1, "Vertex 2 as floats.");

    public static final Register DELTA_MODE =
            state(T, 0x260, "DeltaMode", "What Delta works out. It sets no mode of any other unit.");
    public static final Field DELTA_TARGET = T.unsigned(1, 0, "target", "The chip behind it; 2 here.");
    public static final Field DELTA_DEPTH_FORMAT =
            T.unsigned(3, 2, "depthFormat", "z is scaled to: 0 15 bits, 1 16 bits.");
    public static final Field DELTA_FOG = T.flag(4, "fog", "Fog, for a command that asks for it.");
    public static final Field DELTA_TEXTURE = T.flag(5, "texture", "S, T and Q, for a command that asks for them.");
    public static final Field DELTA_SMOOTH = T.flag(6, "smooth", "Colour and alpha.");
    public static final Field DELTA_DEPTH = T.flag(7, "depth", "Depth.");
    public static final Field DELTA_KS = T.flag(8, "ks", "The highlight.");
    public static final Field DELTA_KD = T.flag(9, "kd", "The diffuse light.");
    public static final Field DELTA_SUBPIXEL =
            T.flag(10, "subpixel", "Start values are moved to the centre of the first scanline.");
    public static final Field DELTA_DIAMOND_EXIT = T.flag(11, "diamondExit", "Lines follow OpenGL's rule.");
    public static final Field DELTA_NO_DRAW = T.flag(12, "noDraw", "The registers are loaded, but nothing is drawn.");
    public static final Field DELTA_CLAMP = T.flag(13, "clamp", "Values are held to their ranges.");
    public static final Field DELTA_TEXTURE_RANGE =
            T.unsigned(15, 14, "textureRange", "s, t and q are: 0 as given, 1 clamped, 2 divided by the largest.");
    public static final Field DELTA_FILL_DIRECTION = T.flag(16, "fillDirection", "Which way spans are walked.");
    public static final Field DELTA_CULL = T.flag(17, "cull", "Triangles of one winding are dropped.");
    public static final Field DELTA_RGB = T.flag(18, "rgb", "A packed colour has red in the high bits.");

    public static final Register DRAW_TRIANGLE = like(
            T,
            RasterizerRegisters.RENDER,
            0x261,
            "DrawTriangle",
            "Overwrites the start and slope registers, and draws.");

    public static final Register REPEAT_TRIANGLE =
            command(T, 0x262, "RepeatTriangle", "Draws the last triangle again.");

    public static final Register DRAW_LINE_01 =
            like(T, RasterizerRegisters.RENDER, 0x263, "DrawLine01", "Draws from vertex 0 toward vertex 1.");

    public static final Register DRAW_LINE_10 =
            like(T, RasterizerRegisters.RENDER, 0x264, "DrawLine10", "Draws from vertex 1 toward vertex 0.");

    public static final Register REPEAT_LINE = command(T, 0x265, "RepeatLine", "Draws the last line again.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private DeltaRegisters() {}
}
