package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** Shading, fog, blending and colour formatting. In the core a colour is 0xAABBGGRR, with red in the low byte. */
public final class ColorRegisters {
    /** The blend operation that mixes source and destination by the source's alpha. */
    public static final int BLEND_ALPHA = 84;

    /** The blend operation for a source that is already multiplied by its alpha. */
    public static final int BLEND_PREMULTIPLIED = 81;

    /** The blend operation that yields the destination, as a colour. */
    public static final int BLEND_CONVERT = 16;

    private static final RegisterTable.Builder T = CoreTable.named("colour units");

    public static final Register FOG_MODE = state(T, 0x0D2, "FogMode", "The fog unit.");
    public static final Field FOG_ENABLE = T.flag(0, "enable", "On, for a Render that asks for it.");
    public static final Field FOG_TEST = T.flag(2, "test", "Fragments with a negative factor are dropped.");

    public static final Register FOG_COLOR = state(T, 0x0D3, "FogColor", "The colour where the factor is 0.");

    public static final Register F_START =
            state(T, 0x0D4, "FStart", "The fog factor, 1 for clear air, at the start of the dominant edge.");
    public static final Field FOG_FACTOR = T.signed(23, 3, "value", "In units of 2^-19.");

    public static final Register D_F_DX = like(T, F_START, 0x0D5, "dFdx", "Its step along a span.");

    public static final Register D_F_DY_DOM = like(T, F_START, 0x0D6, "dFdyDom", "Its step along that edge.");

    public static final Register R_START = state(T, 0x0F0, "RStart", "Red at the start of the dominant edge.");
    public static final Field CHANNEL = T.signed(23, 4, "value", "In units of 2^-11 of a level.");

    public static final Register D_R_DX = like(T, R_START, 0x0F1, "dRdx", "Its step along a span.");

    public static final Register D_R_DY_DOM = like(T, R_START, 0x0F2, "dRdyDom", "Its step along that edge.");

    public static final Register G_START =
            like(T, R_START, 0x0F3, "GStart", "Green at the start of the dominant edge.");

    public static final Register D_G_DX = like(T, R_START, 0x0F4, "dGdx", "Its step along a span.");

    public static final Register D_G_DY_DOM = like(T, R_START, 0x0F5, "dGdyDom", "Its step along that edge.");

    public static final Register B_START = like(T, R_START, 0x0F6, "BStart", "Blue at the start of the dominant edge.");

    public static final Register D_B_DX = like(T, R_START, 0x0F7, "dBdx", "Its step along a span.");

    public static final Register D_B_DY_DOM = like(T, R_START, 0x0F8, "dBdyDom", "Its step along that edge.");

    public static final Register A_START = like(T, R_START, 0x0F9, "AStart", "Alpha, which is never interpolated.");

    public static final Register COLOR_DDA_MODE =
            state(T, 0x0FC, "ColorDDAMode", "Where a fragment's colour comes from.");
    public static final Field SHADE_ENABLE = T.flag(0, "enable", "From this unit; otherwise it is the last Color.");
    public static final Field GOURAUD = T.flag(1, "gouraud", "It is interpolated; otherwise it is ConstantColor.");

    public static final Register CONSTANT_COLOR = state(T, 0x0FD, "ConstantColor", "The colour of flat shading.");

    public static final Register COLOR = state(T, 0x0FE, "Color", "A colour from the host.");

    public static final Register ALPHA_BLEND_MODE =
            state(T, 0x102, "AlphaBlendMode", "Blending, which needs the destination read.");
    public static final Field BLEND_ENABLE = T.flag(0, "enable", "On.");
    public static final Field BLEND_OPERATION =
            T.unsigned(7, 1, "operation", "84 is s * a + d * (1 - a), 81 is s + d * (1 - a), and 16 is d.");
    public static final Field BLEND_FORMAT =
            T.unsigned(11, 8, "format", "The low bits of the destination's colour format.");
    public static final Field BLEND_OPAQUE = T.flag(12, "opaque", "The destination has no alpha.");
    public static final Field BLEND_RGB = T.flag(13, "rgb", "Its red is in the high bits.");
    public static final Field BLEND_RAMP = T.flag(14, "ramp", "Set for operation 81.");
    public static final Field BLEND_FORMAT_HIGH = T.flag(16, "format16", "Adds 16 to the format.");
    public static final Field BLEND_SHIFT_COLOR =
            T.flag(17, "shiftColor", "Its colour is widened with zeros, not scaled.");
    public static final Field BLEND_SHIFT_ALPHA = T.flag(18, "shiftAlpha", "The same for its alpha.");

    public static final Register DITHER_MODE = state(T, 0x103, "DitherMode", "How a colour becomes a pixel.");
    public static final Field FORMAT_ENABLE = T.flag(0, "enable", "It is packed; otherwise its bits are the pixel.");
    public static final Field DITHER = T.flag(1, "dither", "It is dithered first.");
    public static final Field PIXEL_FORMAT = T.unsigned(5, 2, "format", "The low bits of the colour format.");
    public static final Field DITHER_X_OFFSET = T.unsigned(7, 6, "xOffset", "Added to x for the matrix.");
    public static final Field DITHER_Y_OFFSET = T.unsigned(9, 8, "yOffset", "Added to y.");
    public static final Field PIXEL_RGB = T.flag(10, "rgb", "Red goes in the high bits.");
    public static final Field LINE_DITHER = T.flag(11, "lineDither", "Use the matrix meant for lines.");
    public static final Field FORCE_ALPHA = T.unsigned(13, 12, "forceAlpha", "Alpha becomes: 1 zero, 2 0xF8.");
    public static final Field PIXEL_FORMAT_HIGH = T.flag(16, "format16", "Adds 16 to the format.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private ColorRegisters() {}
}
