package dev.scanout.n3ds.pica;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/**
 * The registers between the shaders' outputs and the fragments: output map, clipping, viewport, culling and scissor.
 */
public final class RasterizerRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 rasterizer", 0);

    public static final Register FACECULLING_CONFIG = T.register(0x040, "FACECULLING_CONFIG", "Culling.");
    public static final EnumField<CullMode> CULL_MODE =
            T.choice(1, 0, "mode", CullMode.class, "Which triangles are dropped.");

    public static final Register VIEWPORT_WIDTH = T.register(0x041, "VIEWPORT_WIDTH", "Half the viewport's width.");
    public static final Field FLOAT24 = T.hex(23, 0, "float24", "The number, as a float24.");

    public static final Register VIEWPORT_INVW = T.register(0x042, "VIEWPORT_INVW", "Two over the viewport's width.");
    public static final Field FLOAT31 = T.hex(31, 1, "float31", "The number, as a float31.");

    public static final Register VIEWPORT_HEIGHT =
            like(VIEWPORT_WIDTH, T.register(0x043, "VIEWPORT_HEIGHT", "Half the viewport's height."));

    public static final Register VIEWPORT_INVH =
            like(VIEWPORT_INVW, T.register(0x044, "VIEWPORT_INVH", "Two over the viewport's height."));

    public static final Register FRAGOP_CLIP = T.register(0x047, "FRAGOP_CLIP", "The user's clip plane.");
    public static final Field CLIP_PLANE_ENABLE =
            T.flag(0, "enable", "Keep only where its dot product with the clip-space position is not negative.");

    public static final Register FRAGOP_CLIP_DATA =
            T.array(0x048, "FRAGOP_CLIP_DATA", Access.READ_WRITE, 4, 1, "The plane's x, y, z and w, each a float24.");

    public static final Register DEPTHMAP_SCALE = like(
            VIEWPORT_WIDTH,
            T.register(0x04D, "DEPTHMAP_SCALE", "What z / w is multiplied by to give depth; -1 by custom."));

    public static final Register DEPTHMAP_OFFSET =
            like(VIEWPORT_WIDTH, T.register(0x04E, "DEPTHMAP_OFFSET", "What is then added."));

    public static final Register SH_OUTMAP_TOTAL = T.register(0x04F, "SH_OUTMAP_TOTAL", "The size of the output map.");
    public static final Field MAPPED_OUTPUTS = T.unsigned(2, 0, "outputs", "How many outputs it describes.");

    public static final Register SH_OUTMAP =
            T.array(0x050, "SH_OUTMAP", Access.READ_WRITE, 7, 1, "The meaning of each live output of the last shader.");
    public static final EnumField<OutputSemantic> OUTPUT_X =
            T.choice(4, 0, "x", OutputSemantic.class, OutputSemantic::code, "Of its x.");
    public static final EnumField<OutputSemantic> OUTPUT_Y =
            T.choice(12, 8, "y", OutputSemantic.class, OutputSemantic::code, "Of its y.");
    public static final EnumField<OutputSemantic> OUTPUT_Z =
            T.choice(20, 16, "z", OutputSemantic.class, OutputSemantic::code, "Of its z.");
    public static final EnumField<OutputSemantic> OUTPUT_W =
            T.choice(28, 24, "w", OutputSemantic.class, OutputSemantic::code, "Of its w.");

    public static final Register EARLYDEPTH_FUNC =
            T.register(0x061, "EARLYDEPTH_FUNC", "The early depth test's function.");
    public static final Field EARLY_DEPTH_FUNCTION =
            T.unsigned(1, 0, "function", "0 is >=, 1 is >, 2 is <= and 3 is <.");

    public static final Register EARLYDEPTH_TEST1 = T.register(0x062, "EARLYDEPTH_TEST1", "The early depth test.");
    public static final Field EARLY_DEPTH_ENABLE = T.flag(0, "enable", "It is on.");

    public static final Register EARLYDEPTH_CLEAR =
            T.register(0x063, "EARLYDEPTH_CLEAR", Access.WRITE_ONLY, "Writing 1 clears the early depth buffer.");

    public static final Register SH_OUTATTR_MODE =
            T.register(0x064, "SH_OUTATTR_MODE", "Whether the shader gives texture coordinates.");
    public static final Field OUTPUTS_TEXCOORDS = T.flag(0, "texcoords", "It gives at least one.");

    public static final Register SCISSORTEST_MODE = T.register(0x065, "SCISSORTEST_MODE", "The scissor test.");
    public static final EnumField<ScissorMode> SCISSOR_MODE =
            T.choice(1, 0, "mode", ScissorMode.class, ScissorMode::code, "Which pixels are kept.");

    public static final Register SCISSORTEST_POS =
            T.register(0x066, "SCISSORTEST_POS", "The scissor rectangle's first pixel, with y up.");
    public static final Field SCISSOR_X = T.unsigned(9, 0, "x", "Its column.");
    public static final Field SCISSOR_Y = T.unsigned(25, 16, "y", "Its row.");

    public static final Register SCISSORTEST_DIM = like(
            SCISSORTEST_POS,
            T.register(0x067, "SCISSORTEST_DIM", "The rectangle's last pixel; despite the name, not its size."));

    public static final Register VIEWPORT_XY = T.register(0x068, "VIEWPORT_XY", "The viewport's lower left corner.");
    public static final Field VIEWPORT_X = T.signed(9, 0, "x", "Its column.");
    public static final Field VIEWPORT_Y = T.signed(25, 16, "y", "Its row.");

    public static final Register EARLYDEPTH_DATA =
            T.register(0x06A, "EARLYDEPTH_DATA", "What the early depth buffer is cleared to.");

    public static final Register DEPTHMAP_ENABLE = T.register(0x06D, "DEPTHMAP_ENABLE", "The kind of depth buffer.");
    public static final Field Z_BUFFER = T.flag(0, "zBuffer", "If clear, depth is multiplied by w.");

    public static final Register RENDERBUF_DIM = like(
            FramebufferRegisters.FRAMEBUFFER_DIM, T.register(0x06E, "RENDERBUF_DIM", "A copy of FRAMEBUFFER_DIM."));

    public static final Register SH_OUTATTR_CLOCK =
            T.register(0x06F, "SH_OUTATTR_CLOCK", "Powers the interpolator of each output.");
    public static final Field CLOCK_POSITION_Z = T.flag(0, "positionZ", "Depth.");
    public static final Field CLOCK_COLOR = T.flag(1, "color", "The colour.");
    public static final Field CLOCK_TEXCOORD0 = T.flag(8, "texcoord0", "The first texture coordinate.");
    public static final Field CLOCK_TEXCOORD1 = T.flag(9, "texcoord1", "The second.");
    public static final Field CLOCK_TEXCOORD2 = T.flag(10, "texcoord2", "The third.");
    public static final Field CLOCK_TEXCOORD0_W = T.flag(16, "texcoord0W", "The first one's w.");
    public static final Field CLOCK_LIGHTING = T.flag(24, "lighting", "The quaternion and the view vector.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private RasterizerRegisters() {}

    private static Register like(Register model, Register declared) {
        T.fieldsOf(model);
        return declared;
    }
}
