package dev.scanout.n3ds.pica;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The registers of the render target, and of the tests and blending that guard it. */
public final class FramebufferRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("PICA200 output merger", 0);

    public static final Register COLOR_OPERATION = T.register(0x100, "COLOR_OPERATION", "What is done with fragments.");
    public static final EnumField<FragmentMode> FRAGMENT_MODE =
            T.choice(1, 0, "mode", FragmentMode.class, FragmentMode::code, "The mode.");
    public static final Field BLEND_ENABLE = T.flag(8, "blend", "Blend; if clear, the logic op applies.");
    public static final Field COLOR_OPERATION_UPPER = T.hex(23, 16, "upper", "0xE4 by custom.");

    public static final Register BLEND_FUNC = T.register(0x101, "BLEND_FUNC", "Blending.");
    public static final EnumField<BlendEquation> COLOR_EQUATION =
            T.choice(2, 0, "colorEquation", BlendEquation.class, "For colour; codes 5-7 add.");
    public static final EnumField<BlendEquation> ALPHA_EQUATION =
            T.choice(10, 8, "alphaEquation", BlendEquation.class, "For alpha.");
    public static final EnumField<BlendFactor> SOURCE_COLOR_FACTOR =
            T.choice(19, 16, "sourceColor", BlendFactor.class, "For the fragment's colour.");
    public static final EnumField<BlendFactor> DESTINATION_COLOR_FACTOR =
            T.choice(23, 20, "destinationColor", BlendFactor.class, "For the buffer's colour.");
    public static final EnumField<BlendFactor> SOURCE_ALPHA_FACTOR =
            T.choice(27, 24, "sourceAlpha", BlendFactor.class, "For the fragment's alpha.");
    public static final EnumField<BlendFactor> DESTINATION_ALPHA_FACTOR =
            T.choice(31, 28, "destinationAlpha", BlendFactor.class, "For the buffer's alpha.");

    public static final Register LOGIC_OP = T.register(0x102, "LOGIC_OP", "What replaces blending when that is off.");
    public static final EnumField<LogicOp> LOGIC_FUNCTION = T.choice(3, 0, "op", LogicOp.class, "The function.");

    public static final Register BLEND_COLOR = T.register(0x103, "BLEND_COLOR", "The blend constant, 0xAABBGGRR.");

    public static final Register FRAGOP_ALPHA_TEST = T.register(0x104, "FRAGOP_ALPHA_TEST", "The alpha test.");
    public static final Field ALPHA_TEST_ENABLE = T.flag(0, "enable", "It is on.");
    public static final EnumField<Comparison> ALPHA_FUNCTION = T.choice(
            6, 4, "function", Comparison.class, Comparison::code, "Of the fragment's alpha with the reference.");
    public static final Field ALPHA_REFERENCE = T.unsigned(15, 8, "reference", "The reference.");

    public static final Register STENCIL_TEST =
            T.register(0x105, "STENCIL_TEST", "The stencil test, which needs a depth format with a stencil.");
    public static final Field STENCIL_ENABLE = T.flag(0, "enable", "It is on.");
    public static final EnumField<Comparison> STENCIL_FUNCTION =
            T.choice(6, 4, "function", Comparison.class, Comparison::code, "Of the reference with the stored value.");
    public static final Field STENCIL_WRITE_MASK = T.hex(15, 8, "writeMask", "The bits that may change.");
    public static final Field STENCIL_REFERENCE = T.unsigned(23, 16, "reference", "The reference.");
    public static final Field STENCIL_COMPARE_MASK = T.hex(31, 24, "compareMask", "The bits that are compared.");

    public static final Register STENCIL_OP =
            T.register(0x106, "STENCIL_OP", "What becomes of the stored stencil value.");
    public static final EnumField<StencilOp> ON_STENCIL_FAIL =
            T.choice(2, 0, "stencilFail", StencilOp.class, "If the stencil test fails.");
    public static final EnumField<StencilOp> ON_DEPTH_FAIL =
            T.choice(6, 4, "depthFail", StencilOp.class, "If it passes and the depth test fails.");
    public static final EnumField<StencilOp> ON_PASS = T.choice(10, 8, "pass", StencilOp.class, "If both pass.");

    public static final Register DEPTH_COLOR_MASK =
            T.register(0x107, "DEPTH_COLOR_MASK", "The depth test and the write masks.");
    public static final Field DEPTH_TEST_ENABLE = T.flag(0, "depthTest", "The test is on.");
    public static final EnumField<Comparison> DEPTH_FUNCTION =
            T.choice(6, 4, "function", Comparison.class, Comparison::code, "Of the new depth with the stored one.");
    public static final Field WRITE_RED = T.flag(8, "red", "Write red.");
    public static final Field WRITE_GREEN = T.flag(9, "green", "Write green.");
    public static final Field WRITE_BLUE = T.flag(10, "blue", "Write blue.");
    public static final Field WRITE_ALPHA = T.flag(11, "alpha", "Write alpha.");
    public static final Field WRITE_DEPTH = T.flag(12, "depth", "Write depth, even with the test off.");

    public static final Register FRAMEBUFFER_INVALIDATE = T.register(
            0x110,
            "FRAMEBUFFER_INVALIDATE",
            Access.WRITE_ONLY,
            "Writing 1 makes the framebuffer cache forget what it holds.");

    public static final Register FRAMEBUFFER_FLUSH = T.register(
            0x111, "FRAMEBUFFER_FLUSH", Access.WRITE_ONLY, "Writing 1 stores the framebuffer cache in memory.");

    public static final Register COLORBUFFER_READ =
            T.register(0x112, "COLORBUFFER_READ", "Whether the colour buffer may be read.");
    public static final Field COLOR_ACCESS = T.hex(3, 0, "allow", "0xF allows it, and 0 does not.");

    public static final Register COLORBUFFER_WRITE =
            like(COLORBUFFER_READ, T.register(0x113, "COLORBUFFER_WRITE", "Whether it may be written."));

    public static final Register DEPTHBUFFER_READ =
            T.register(0x114, "DEPTHBUFFER_READ", "Whether the depth buffer may be read.");
    public static final Field STENCIL_ACCESS = T.flag(0, "stencil", "Its stencil.");
    public static final Field DEPTH_ACCESS = T.flag(1, "depth", "Its depth.");

    public static final Register DEPTHBUFFER_WRITE =
            like(DEPTHBUFFER_READ, T.register(0x115, "DEPTHBUFFER_WRITE", "Whether it may be written."));

    public static final Register DEPTHBUFFER_FORMAT =
            T.register(0x116, "DEPTHBUFFER_FORMAT", "The depth buffer's pixels.");
    public static final EnumField<DepthFormat> DEPTH_FORMAT =
            T.choice(1, 0, "format", DepthFormat.class, DepthFormat::code, "The format.");

    public static final Register COLORBUFFER_FORMAT =
            T.register(0x117, "COLORBUFFER_FORMAT", "The colour buffer's pixels.");
    public static final Field COLOR_PIXEL_SIZE = T.unsigned(1, 0, "size", "Bytes in a pixel - 2.");
    public static final EnumField<ColorFormat> COLOR_FORMAT =
            T.choice(18, 16, "format", ColorFormat.class, "The format.");

    public static final Register EARLYDEPTH_TEST2 =
            T.register(0x118, "EARLYDEPTH_TEST2", "The output merger's half of the early depth test.");
    public static final Field EARLY_DEPTH_ENABLE2 = T.flag(0, "enable", "It is on.");

    public static final Register FRAMEBUFFER_BLOCK32 =
            T.register(0x11B, "FRAMEBUFFER_BLOCK32", "The size of the buffers' tiles.");
    public static final Field BLOCK32 = T.flag(0, "block32", "32x32, not 8x8.");

    public static final Register DEPTHBUFFER_LOC = T.register(0x11C, "DEPTHBUFFER_LOC", "Where the depth buffer is.");
    public static final Field BUFFER_ADDRESS_DIV8 = T.hex(27, 0, "addressDiv8", "The physical address / 8.");

    public static final Register COLORBUFFER_LOC =
            like(DEPTHBUFFER_LOC, T.register(0x11D, "COLORBUFFER_LOC", "Where the colour buffer is."));

    public static final Register FRAMEBUFFER_DIM = T.register(0x11E, "FRAMEBUFFER_DIM", "The size of both buffers.");
    public static final Field FRAMEBUFFER_WIDTH = T.unsigned(10, 0, "width", "The width.");
    public static final Field FRAMEBUFFER_LAST_ROW = T.unsigned(21, 12, "lastRow", "The height - 1.");
    public static final Field FRAMEBUFFER_TOP_FIRST =
            T.flag(24, "topFirst", "The first row in memory is the window's top, as in a texture.");

    public static final Register GAS_LIGHT_XY =
            T.register(0x120, "GAS_LIGHT_XY", "The shading of gas by a light in the screen's plane.");

    public static final Register GAS_LIGHT_Z =
            T.register(0x121, "GAS_LIGHT_Z", "The shading of gas by a light along the line of sight.");

    public static final Register GAS_LIGHT_Z_COLOR =
            T.register(0x122, "GAS_LIGHT_Z_COLOR", "That light's direction, and what indexes the gas table.");

    public static final Register GAS_LUT_INDEX = T.register(0x123, "GAS_LUT_INDEX", "Where the gas table port writes.");

    public static final Register GAS_LUT_DATA =
            T.register(0x124, "GAS_LUT_DATA", Access.WRITE_ONLY, "A port for the gas colour table.");

    public static final Register GAS_DELTAZ_DEPTH =
            T.register(0x126, "GAS_DELTAZ_DEPTH", "How gas fades near a surface, and its depth function.");

    public static final Register FRAGOP_SHADOW =
            T.register(0x130, "FRAGOP_SHADOW", "How a soft shadow's density is divided.");
    public static final Field PENUMBRA_CONSTANT = T.hex(15, 0, "constant", "The divisor's constant part, a float16.");
    public static final Field PENUMBRA_LINEAR =
            T.hex(31, 16, "linear", "What it gains for the fragment's depth over the stored one, a float16.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private FramebufferRegisters() {}

    private static Register like(Register model, Register declared) {
        T.fieldsOf(model);
        return declared;
    }
}
