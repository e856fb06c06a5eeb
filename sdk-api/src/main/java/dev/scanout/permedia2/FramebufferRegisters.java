package dev.scanout.permedia2;

import static dev.scanout.permedia2.CoreTable.command;
import static dev.scanout.permedia2.CoreTable.like;
import static dev.scanout.permedia2.CoreTable.state;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The units that read, combine and write pixels. Addresses count pixels of the size in FBReadPixel. */
public final class FramebufferRegisters {
    private static final RegisterTable.Builder T = CoreTable.named("framebuffer units");

    public static final Register PACKED_DATA_LIMITS =
            state(T, 0x02A, "PackedDataLimits", "The pixels of a packed span that are written, in either order.");
    public static final Field PACKED_END = T.signed(11, 0, "end", "The higher limit is outside.");
    public static final Field PACKED_START = T.signed(27, 16, "start", "The lower limit is inside.");
    public static final Field PACKED_OFFSET =
            T.signed(31, 29, "relativeOffset", "Also loads that field of FBReadMode.");

    public static final Register FB_SOFTWARE_WRITE_MASK = state(
            T, 0x104, "FBSoftwareWriteMask", "The bits that change, repeated to 32. It needs the destination read.");

    public static final Register LOGICAL_OP_MODE =
            state(T, 0x105, "LogicalOpMode", "How source and destination bits combine.");
    public static final Field LOGIC_ENABLE = T.flag(0, "enable", "The operation is applied.");
    public static final EnumField<LogicOp> LOGIC_OP = T.choice(4, 1, "op", LogicOp.class, "The operation.");
    public static final Field CONSTANT_WRITE =
            T.flag(5, "constant", "FBWriteData is written in place of the fragment's colour.");

    public static final Register FB_WRITE_DATA = state(T, 0x106, "FBWriteData", "A raw pixel for constant writes.");

    public static final Register TEXTURE_DATA =
            command(T, 0x11D, "TextureData", "Stores a word at TextureDownloadOffset, whatever the other state.");

    public static final Register TEXTURE_DOWNLOAD_OFFSET =
            state(T, 0x11E, "TextureDownloadOffset", "Where TextureData goes.");
    public static final Field DOWNLOAD_ADDRESS = T.hex(21, 0, "address", "In 32-bit words. It steps.");

    public static final Register FB_READ_MODE =
            state(T, 0x150, "FBReadMode", "How the framebuffer is addressed and read. It also loads FBWriteConfig.");
    public static final Field FB_WIDTH = T.hex(8, 0, "width", "The row, as partial products.");
    public static final Field READ_SOURCE =
            T.flag(9, "readSource", "Read at FBSourceOffset from each fragment: a copy.");
    public static final Field READ_DESTINATION = T.flag(10, "readDestination", "Read at each fragment.");
    public static final Field UPLOAD = T.flag(15, "upload", "Send what is read to the host.");
    public static final Field FB_BOTTOM_UP = T.flag(16, "bottomUp", "Rows run toward lower addresses.");
    public static final Field FB_PATCHED = T.flag(18, "patched", "Pixels lie in patches, not rows.");
    public static final Field PACKED = T.flag(19, "packed", "A fragment is a 32-bit word of pixels.");
    public static final Field RELATIVE_OFFSET =
            T.signed(22, 20, "relativeOffset", "How many pixels packed data moves right.");
    public static final Field PATCH_MODE = T.unsigned(26, 25, "patchMode", "The kind of patch.");

    public static final Register FB_SOURCE_OFFSET =
            state(T, 0x151, "FBSourceOffset", "From a copy's destination to its source.");
    public static final Field FB_OFFSET = T.signed(23, 0, "offset", "In pixels.");

    public static final Register FB_PIXEL_OFFSET = state(
            T, 0x152, "FBPixelOffset", "Added to every address: the buffer that is drawn. It changes in FIFO order.");
    public static final Field FB_ADDRESS = T.hex(23, 0, "address", "In pixels.");

    public static final Register FB_COLOR = state(T, 0x153, "FBColor", "The tag of an uploaded pixel.");

    public static final Register FB_DATA = state(T, 0x154, "FBData", "A raw destination pixel from the host.");

    public static final Register FB_SOURCE_DATA = state(T, 0x155, "FBSourceData", "A raw source pixel from the host.");

    public static final Register FB_WINDOW_BASE =
            like(T, FB_PIXEL_OFFSET, 0x156, "FBWindowBase", "The address of x 0, y 0. It also loads FBSourceBase.");

    public static final Register FB_WRITE_MODE = state(T, 0x157, "FBWriteMode", "Whether pixels are written.");
    public static final Field WRITE_ENABLE = T.flag(0, "enable", "They are.");
    public static final Field UPLOAD_FORMATTED = T.flag(3, "upload", "They are sent to the host.");

    public static final Register FB_HARDWARE_WRITE_MASK =
            state(T, 0x158, "FBHardwareWriteMask", "The bits that the memory lets change, repeated to 32.");

    public static final Register FB_BLOCK_COLOR =
            state(T, 0x159, "FBBlockColor", "The raw pixel of block fills, repeated to 32 bits.");

    public static final Register FB_READ_PIXEL = state(T, 0x15A, "FBReadPixel", "The framebuffer's depth.");
    public static final EnumField<PixelSize> PIXEL_SIZE =
            T.choice(2, 0, "size", PixelSize.class, "The size of a pixel.");

    public static final Register FB_WRITE_CONFIG = like(
            T, FB_READ_MODE, 0x15D, "FBWriteConfig", "Written after FBReadMode, it gives writes another row width.");

    public static final Register FB_BLOCK_COLOR_U =
            state(T, 0x18D, "FBBlockColorU", "The upper half of the 64-bit block colour.");

    public static final Register FB_BLOCK_COLOR_L = state(T, 0x18E, "FBBlockColorL", "Its lower half.");

    public static final Register FB_SOURCE_BASE =
            like(T, FB_PIXEL_OFFSET, 0x1B0, "FBSourceBase", "The address that FBSourceDelta counts from.");

    public static final Register FB_SOURCE_DELTA = like(
            T,
            RasterizerRegisters.RECTANGLE_ORIGIN,
            0x1B1,
            "FBSourceDelta",
            "Works out FBSourceOffset from a distance across and down.");

    public static final Register CONFIG =
            command(T, 0x1B2, "Config", "Sets the bits of other registers that 2D drawing changes most.");
    public static final Field CONFIG_READ_SOURCE = T.flag(0, "readSource", "In FBReadMode.");
    public static final Field CONFIG_READ_DESTINATION = T.flag(1, "readDestination", "In FBReadMode.");
    public static final Field CONFIG_PACKED = T.flag(2, "packed", "In FBReadMode.");
    public static final Field CONFIG_WRITE = T.flag(3, "write", "The enable of FBWriteMode.");
    public static final Field CONFIG_SHADE = T.flag(4, "shade", "The enable of ColorDDAMode.");
    public static final Field CONFIG_LOGIC = T.flag(5, "logic", "The enable of LogicalOpMode.");
    public static final EnumField<LogicOp> CONFIG_LOGIC_OP = T.choice(9, 6, "op", LogicOp.class, "In LogicalOpMode.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private FramebufferRegisters() {}
}
