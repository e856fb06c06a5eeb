package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The local buffer, which holds depth and stencil in 16 bits a pixel, and the unit that tests them. */
public final class DepthRegisters {
    private static final RegisterTable.Builder T = CoreTable.named("depth and stencil");

    public static final Register LB_READ_MODE =
            state(T, 0x110, "LBReadMode", "How the local buffer is addressed and read.");
    public static final Field LB_WIDTH = T.hex(8, 0, "width", "The row, as partial products.");
    public static final Field LB_READ_SOURCE = T.flag(9, "readSource", "Read at LBSourceOffset from each fragment.");
    public static final Field LB_READ_DESTINATION =
            T.flag(10, "readDestination", "Read at each fragment, as the tests need.");
    public static final Field LB_UPLOAD = T.unsigned(17, 16, "upload", "Send the host: 1 stencil, 2 depth.");
    public static final Field LB_BOTTOM_UP = T.flag(18, "bottomUp", "Rows run toward lower addresses.");
    public static final Field LB_PATCHED = T.flag(19, "patched", "Pixels lie in patches, not rows.");

    public static final Register LB_READ_FORMAT = state(T, 0x111, "LBReadFormat", "What the bits that are read mean.");
    public static final Field DEPTH_WIDTH = T.unsigned(1, 0, "depth", "0 is 16 bits, 3 is 15.");
    public static final Field STENCIL_WIDTH = T.unsigned(3, 2, "stencil", "0 is none, 3 is bit 15.");

    public static final Register LB_SOURCE_OFFSET =
            state(T, 0x112, "LBSourceOffset", "From a copy's destination to its source.");
    public static final Field LB_OFFSET = T.signed(23, 0, "offset", "In pixels.");

    public static final Register LB_DATA =
            state(T, 0x113, "LBData", "A pixel of the local buffer on its way through the core.");

    public static final Register LB_STENCIL = state(T, 0x115, "LBStencil", "The tag of an uploaded stencil bit.");

    public static final Register LB_DEPTH = state(T, 0x116, "LBDepth", "The tag of an uploaded depth.");

    public static final Register LB_WINDOW_BASE = state(T, 0x117, "LBWindowBase", "Where the local buffer starts.");
    public static final Field LB_ADDRESS = T.hex(23, 0, "address", "In units of 16 bits.");

    public static final Register LB_WRITE_MODE = state(T, 0x118, "LBWriteMode", "Whether it is written.");
    public static final Field LB_WRITE_ENABLE = T.flag(0, "enable", "It is.");

    public static final Register LB_WRITE_FORMAT =
            like(T, LB_READ_FORMAT, 0x119, "LBWriteFormat", "What the bits that are written mean.");

    public static final Register WINDOW = state(T, 0x130, "Window", "Overrides the tests' say in what is written.");
    public static final Field FORCE_UPDATE = T.flag(3, "force", "Every fragment writes.");
    public static final Field UPDATE_FROM_REGISTERS =
            T.flag(4, "fromRegisters", "It writes Depth and Stencil, not the copy's source.");
    public static final Field NO_UPDATE = T.flag(18, "noUpdate", "None writes.");

    public static final Register STENCIL_MODE = state(T, 0x131, "StencilMode", "The stencil test.");
    public static final Field STENCIL_ENABLE = T.flag(0, "enable", "On.");
    public static final EnumField<StencilOp> ON_PASS =
            T.choice(3, 1, "onPass", StencilOp.class, "When both tests pass.");
    public static final EnumField<StencilOp> ON_DEPTH_FAIL =
            T.choice(6, 4, "onDepthFail", StencilOp.class, "When only the depth test fails.");
    public static final EnumField<StencilOp> ON_STENCIL_FAIL =
            T.choice(9, 7, "onStencilFail", StencilOp.class, "When the stencil test fails.");
    public static final EnumField<Comparison> STENCIL_COMPARISON =
            T.choice(12, 10, "comparison", Comparison.class, "The reference against the stored bit.");
    public static final Field STENCIL_SOURCE = T.unsigned(
            14, 13, "source", "The new bit: 0 by the test, 1 Stencil, 2 the stored one, 3 the copy's source.");

    public static final Register STENCIL_DATA = state(T, 0x132, "StencilData", "The stencil test's operands.");
    public static final Field STENCIL_REFERENCE = T.flag(0, "reference", "The bit compared, and written by REPLACE.");
    public static final Field STENCIL_COMPARE_MASK = T.flag(8, "compareMask", "Clear, both sides compare as 0.");
    public static final Field STENCIL_WRITE_MASK = T.flag(16, "writeMask", "The bit may change.");

    public static final Register STENCIL = state(T, 0x133, "Stencil", "A stencil bit from the host.");

    public static final Register DEPTH_MODE = state(T, 0x134, "DepthMode", "The depth test.");
    public static final Field DEPTH_ENABLE = T.flag(0, "enable", "On.");
    public static final Field DEPTH_WRITE = T.flag(1, "write", "A fragment that passes stores its depth.");
    public static final Field DEPTH_SOURCE =
            T.unsigned(3, 2, "source", "Its depth: 0 interpolated, 1 the stored one, 2 Depth, 3 the copy's source.");
    public static final EnumField<Comparison> DEPTH_COMPARISON =
            T.choice(6, 4, "comparison", Comparison.class, "The fragment's depth against the stored one.");

    public static final Register DEPTH = state(T, 0x135, "Depth", "A depth from the host.");

    public static final Register Z_START_U = state(T, 0x136, "ZStartU", "Depth at the start of the dominant edge.");
    public static final Field Z_INTEGER = T.signed(16, 0, "integer", "Whole steps of depth.");

    public static final Register Z_START_L = state(T, 0x137, "ZStartL", "Its fraction.");
    public static final Field Z_FRACTION = T.unsigned(31, 21, "fraction", "In units of 2^-11.");

    public static final Register D_Z_DX_U = like(T, Z_START_U, 0x138, "dZdxU", "Its step along a span.");

    public static final Register D_Z_DX_L = like(T, Z_START_L, 0x139, "dZdxL", "That step's fraction.");

    public static final Register D_Z_DY_DOM_U = like(T, Z_START_U, 0x13A, "dZdyDomU", "Its step along the edge.");

    public static final Register D_Z_DY_DOM_L = like(T, Z_START_L, 0x13B, "dZdyDomL", "That step's fraction.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private DepthRegisters() {}
}
