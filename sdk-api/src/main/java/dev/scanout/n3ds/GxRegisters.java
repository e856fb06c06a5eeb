package dev.scanout.n3ds;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The GPU's general registers, its two fill units (PSC) and its transfer engine (PPF), at their physical addresses. */
public final class GxRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("3DS GPU external registers", 0x10400000);

    public static final Register HARDWARE_ID = T.register(0x000, "HARDWARE_ID", Access.READ_ONLY, "The GPU's model.");
    public static final Field NEW_MODEL = T.flag(2, "newModel", "A New 3DS.");

    public static final Register CLOCKS = T.register(0x004, "CLOCKS", "The units' clocks; drivers write 0x70100.");

    public static final Register PSC_START = fill(0x010, "PSC_START", "The first byte to fill.");
    public static final Field BLOCK_ADDRESS =
            T.hex(28, 1, "block", "The physical address over 16. Programs write it over 8, but bit 0 does not exist.");

    public static final Register PSC_END = address(fill(0x014, "PSC_END", "The byte after the last."));

    public static final Register PSC_VALUE = fill(0x018, "PSC_VALUE", "The pattern, low byte first.");

    public static final Register PSC_CONTROL = fill(0x01C, "PSC_CONTROL", "Starts a fill, and tells of its end.");
    public static final Field FILL_BUSY = T.flag(0, "busy", "Write 1 to start, abandoning any running fill.");
    public static final Field FILL_FINISHED = T.flag(1, "finished", "The interrupt flag; write 0 to clear it.");
    public static final EnumField<FillWidth> FILL_WIDTH =
            T.choice(9, 8, "width", FillWidth.class, "The size of the pattern; 3 is 24 bits too.");

    public static final Register VRAM_CONTROL = T.register(0x030, "VRAM_CONTROL", "Power to the VRAM banks.");
    public static final Field BANKS_OFF = T.hex(11, 8, "banksOff", "A bit for each bank that is off and forgets.");

    public static final Register INTERRUPT_FLAGS =
            T.register(0x034, "INTERRUPT_FLAGS", Access.READ_ONLY, "Which units have finished and not been answered.");
    public static final Field FLAG_PSC0 = T.flag(26, "psc0", "Fill unit 0.");
    public static final Field FLAG_PSC1 = T.flag(27, "psc1", "Fill unit 1.");
    public static final Field FLAG_PDC0 = T.flag(28, "pdc0", "The top screen's controller.");
    public static final Field FLAG_PDC1 = T.flag(29, "pdc1", "The bottom screen's controller.");
    public static final Field FLAG_PPF = T.flag(30, "ppf", "The transfer engine.");
    public static final Field FLAG_P3D = T.flag(31, "p3d", "The 3D core.");

    public static final Register PRIORITY_0 =
            T.register(0x050, "PRIORITY_0", "Bus priorities; drivers write 0x22221200.");

    public static final Register PRIORITY_1 = T.register(0x054, "PRIORITY_1", "More of them; drivers write 0xFF2.");

    public static final Register BACKLIGHT =
            T.register(0x0C0, "BACKLIGHT", "Said to force the backlights on, which GBATEK doubts. Leave it alone.");

    public static final Register PPF_INPUT = address(T.register(0xC00, "PPF_INPUT", "Where a transfer reads."));

    public static final Register PPF_OUTPUT = address(T.register(0xC04, "PPF_OUTPUT", "Where it writes."));

    public static final Register PPF_OUTPUT_SIZE =
            T.register(0xC08, "PPF_OUTPUT_SIZE", "The area that a DisplayTransfer reads, before any downscale.");
    public static final Field SIZE_WIDTH = T.unsigned(15, 0, "width", "Pixels in a row; the low 3 bits do not exist.");
    public static final Field SIZE_HEIGHT = T.unsigned(31, 16, "height", "Rows; the low 3 bits do not exist.");

    public static final Register PPF_INPUT_SIZE = like(
            PPF_OUTPUT_SIZE,
            T.register(0xC0C, "PPF_INPUT_SIZE", "The whole input. The width counts only with crop; the height never."));

    public static final Register PPF_FLAGS = T.register(0xC10, "PPF_FLAGS", "What a transfer does.");
    public static final Field FLIP = T.flag(0, "flip", "Reverse the order of the rows.");
    public static final Field LINEAR_TO_TILED = T.flag(1, "linearToTiled", "Tile; when clear, untile.");
    public static final Field CROP = T.flag(2, "crop", "Use the input width, or a TextureCopy's gaps.");
    public static final Field TEXTURE_COPY = T.flag(3, "textureCopy", "Copy raw bytes.");
    public static final Field TILED_TO_TILED = T.flag(5, "tiledToTiled", "Keep the tiled order; wins over bit 1.");
    public static final EnumField<FramebufferFormat> INPUT_FORMAT =
            T.choice(10, 8, "inputFormat", FramebufferFormat.class, "The input's pixels; 5 to 7 act as RGBA4.");
    public static final EnumField<FramebufferFormat> OUTPUT_FORMAT =
            T.choice(14, 12, "outputFormat", FramebufferFormat.class, "The output's pixels; 5 to 7 act as RGBA4.");
    public static final Field BLOCKS_32 = T.flag(16, "blocks32", "Tiles of 32x32, whose order is not known.");
    public static final EnumField<Downscale> DOWNSCALE =
            T.choice(25, 24, "downscale", Downscale.class, "The box filter; 3 is invalid.");

    public static final Register PPF_INTERVAL = T.register(0xC14, "PPF_INTERVAL", "Unknown; GSP writes 0.");

    public static final Register PPF_CONTROL =
            T.register(0xC18, "PPF_CONTROL", "Starts a transfer, and tells of its end. Polling it can hang the CPU.");
    public static final Field TRANSFER_BUSY = T.flag(0, "busy", "Write 1 to start.");
    public static final Field TRANSFER_FINISHED = T.flag(8, "finished", "The interrupt flag; write 0 to clear it.");

    public static final Register PPF_INTERRUPT_POSITION =
            T.register(0xC1C, "PPF_INTERRUPT_POSITION", "How near the end of a transfer its interrupt comes.");
    public static final Field INTERRUPT_POSITION = T.hex(13, 0, "position", "0x3FFF is at the end.");

    public static final Register PPF_COPY_SIZE =
            T.register(0xC20, "PPF_COPY_SIZE", "The bytes that a TextureCopy moves, without gaps.");
    public static final Field COPY_BYTES = T.address(31, 4, "bytes", "Rounded down to 16.");

    public static final Register PPF_INPUT_LINE = T.register(0xC24, "PPF_INPUT_LINE", "A TextureCopy's input lines.");
    public static final Field LINE_WIDTH = T.unsigned(15, 0, "width", "Bytes copied in each, over 16.");
    public static final Field LINE_GAP = T.unsigned(31, 16, "gap", "Bytes skipped after each, over 16.");

    public static final Register PPF_OUTPUT_LINE =
            like(PPF_INPUT_LINE, T.register(0xC28, "PPF_OUTPUT_LINE", "Its output lines."));

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private GxRegisters() {}

    private static Register fill(int offset, String name, String description) {
        return T.array(offset, name, Access.READ_WRITE, 2, 0x10, description);
    }

    private static Register address(Register declared) {
        return like(PSC_START, declared);
    }

    private static Register like(Register model, Register declared) {
        T.fieldsOf(model);
        return declared;
    }
}
