package dev.scanout.n3ds;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/**
 * The display controllers' registers, at their physical addresses. Each is an array of two, indexed by
 * {@link Lcd#index()}. Horizontal means along a line of the panel, which runs up the screen.
 */
public final class LcdRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("3DS display controllers", 0x10400400);

    public static final Register H_TOTAL = both(0x00, "H_TOTAL", "The last count of a line.");
    public static final Field COUNT = T.unsigned(11, 0, "count", "In pixel clocks or in lines, from 0.");

    public static final Register H_START = count(0x04, "H_START", "Where pixel data starts.");
    public static final Register H_BORDER = count(0x08, "H_BORDER", "Where the trailing border starts.");
    public static final Register H_BLANK = count(0x0C, "H_BLANK", "Where the front porch starts.");
    public static final Register H_SYNC = count(0x10, "H_SYNC", "Where the sync pulse starts.");
    public static final Register H_BACK_PORCH = count(0x14, "H_BACK_PORCH", "Where the back porch starts.");
    public static final Register H_LEFT_BORDER = count(0x18, "H_LEFT_BORDER", "Where the leading border starts.");

    public static final Register H_INTERRUPT =
            both(0x1C, "H_INTERRUPT", "When each line's interrupt is raised; never, unless start < end < H_TOTAL.");
    public static final Field RANGE_START = T.unsigned(11, 0, "start", "The first count.");
    public static final Field RANGE_END = T.unsigned(27, 16, "end", "The count after the last.");

    public static final Register H_FETCH = range(0x20, "H_FETCH", "When a line is fetched; drivers write 0 and 1.");
    public static final Register V_TOTAL = count(0x24, "V_TOTAL", "The last line of a frame.");
    public static final Register V_START = count(0x28, "V_START", "The line where pixel data starts.");
    public static final Register V_BORDER = count(0x2C, "V_BORDER", "Where the trailing border starts.");
    public static final Register V_BLANK = count(0x30, "V_BLANK", "Where the front porch starts.");
    public static final Register V_SYNC = count(0x34, "V_SYNC", "Where the sync pulse starts.");
    public static final Register V_BACK_PORCH = count(0x38, "V_BACK_PORCH", "Where the back porch starts.");
    public static final Register V_TOP_BORDER = count(0x3C, "V_TOP_BORDER", "Where the leading border starts.");
    public static final Register V_INTERRUPT =
            range(0x40, "V_INTERRUPT", "When the vblank interrupt is raised; never, unless start < end < V_TOTAL.");
    public static final Register V_STEP =
            count(0x44, "V_STEP", "Where in a line the line counter steps; drivers write 0.");

    public static final Register SYNC_POLARITY =
            both(0x48, "SYNC_POLARITY", "Clear for the top panel, set for the bottom.");
    public static final Field H_SYNC_HIGH = T.flag(0, "horizontalHigh", "Horizontal sync is active high.");
    public static final Field V_SYNC_HIGH = T.flag(4, "verticalHigh", "Vertical sync is active high.");

    public static final Register OVERSCAN_COLOR = both(0x4C, "OVERSCAN_COLOR", "Shown where there is no pixel data.");
    public static final Field RED = T.unsigned(7, 0, "red", "Red.");
    public static final Field GREEN = T.unsigned(15, 8, "green", "Green.");
    public static final Field BLUE = T.unsigned(23, 16, "blue", "Blue.");

    public static final Register H_COUNT = counter(0x50, "H_COUNT", "The beam's place in its line.");
    public static final Register V_COUNT = counter(0x54, "V_COUNT", "The beam's line.");

    public static final Register IMAGE_SIZE =
            both(0x5C, "IMAGE_SIZE", "How much is fetched; the windows size the picture.");
    public static final Field IMAGE_PIXELS =
            T.unsigned(11, 0, "pixels", "Pixels of each line; past them the last repeats.");
    public static final Field IMAGE_LINES = T.unsigned(27, 16, "lines", "Has no effect.");

    public static final Register H_WINDOW = range(0x60, "H_WINDOW", "The part of a line that is picture.");
    public static final Register V_WINDOW = range(0x64, "V_WINDOW", "The lines that are picture.");

    public static final Register BUFFER_A0 = both(0x68, "BUFFER_A0", "Buffer A, the left eye, of pair 0.");
    public static final Field BUFFER_ADDRESS = T.address(31, 4, "address", "The physical address of the first line.");

    public static final Register BUFFER_A1 = like(BUFFER_A0, 0x6C, "BUFFER_A1", "Buffer A of pair 1.");

    public static final Register FORMAT = both(0x70, "FORMAT", "How the buffers are read.");
    public static final EnumField<FramebufferFormat> COLOR_FORMAT =
            T.choice(2, 0, "format", FramebufferFormat.class, "The pixels; sources disagree on 5 to 7.");
    public static final EnumField<Interlace> INTERLACE =
            T.choice(5, 4, "interlace", Interlace.class, "Which buffer each line comes from.");
    public static final Field DOUBLE_LINES =
            T.flag(6, "doubleLines", "Top screen: each line lights two of the panel's 800, at half the pixel clock.");
    public static final Field FORMAT_BIT_7 = T.flag(7, "bit7", "Unknown.");
    public static final EnumField<DmaSize> DMA_SIZE = T.choice(9, 8, "dmaSize", DmaSize.class, "The burst length.");
    public static final Field DMA_INTERVAL = T.unsigned(31, 16, "dmaInterval", "Unknown; drivers write 8.");

    public static final Register CONTROL = both(0x74, "CONTROL", "Runs the controller; drivers write 0x10501.");
    public static final Field ENABLE = T.flag(0, "enable", "The beam runs.");
    public static final Field MASK_H = T.flag(8, "maskH", "No interrupt for each line.");
    public static final Field MASK_V = T.flag(9, "maskV", "No vblank interrupt.");
    public static final Field MASK_ERROR = T.flag(10, "maskError", "No interrupt for errors.");
    public static final Field OUTPUT_ENABLE = T.flag(16, "output", "Thought to enable the output.");

    public static final Register SELECT = both(0x78, "SELECT", "Chooses the pair of buffers, and answers interrupts.");
    public static final Field NEXT_PAIR = T.unsigned(0, 0, "next", "The pair to show from the next vblank.");
    public static final Field SHOWN_PAIR = T.unsigned(4, 4, "shown", "The pair on show; read only.");
    public static final Field RESET_FIFO = T.flag(8, "resetFifo", "Thought to empty the fetch queue.");
    public static final Field STATUS_H = T.flag(16, "hInterrupt", "A line's interrupt came; write 1 to clear.");
    public static final Field STATUS_V = T.flag(17, "vInterrupt", "The vblank interrupt came; write 1 to clear.");
    public static final Field STATUS_ERROR = T.flag(18, "errorInterrupt", "An error came; write 1 to clear.");

    public static final Register TABLE_INDEX = T.array(
            0x80, "TABLE_INDEX", Access.WRITE_ONLY, 2, 0x100, "The colour table entry that TABLE_DATA reaches.");
    public static final Field TABLE_ENTRY = T.unsigned(7, 0, "entry", "Steps after each read or write of the data.");

    public static final Register TABLE_DATA =
            like(OVERSCAN_COLOR, 0x84, "TABLE_DATA", "An entry of the colour table, which every pixel goes through.");

    public static final Register STRIDE = both(0x90, "STRIDE", "From the start of one line to the next.");
    public static final Field STRIDE_BLOCKS = T.signed(31, 4, "blocks", "Bytes over 16; may be zero or negative.");

    public static final Register BUFFER_B0 = like(BUFFER_A0, 0x94, "BUFFER_B0", "Buffer B, the right eye, of pair 0.");
    public static final Register BUFFER_B1 = like(BUFFER_A0, 0x98, "BUFFER_B1", "Buffer B of pair 1.");
    public static final Register LATCH = range(0x9C, "LATCH", "Where new settings take hold; drivers write 0.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private LcdRegisters() {}

    private static Register both(int offset, String name, String description) {
        return T.array(offset, name, Access.READ_WRITE, 2, 0x100, description);
    }

    private static Register count(int offset, String name, String description) {
        return like(H_TOTAL, offset, name, description);
    }

    private static Register range(int offset, String name, String description) {
        return like(H_INTERRUPT, offset, name, description);
    }

    private static Register counter(int offset, String name, String description) {
        Register register = T.array(offset, name, Access.READ_ONLY, 2, 0x100, description);
        T.fieldsOf(H_TOTAL);
        return register;
    }

    private static Register like(Register model, int offset, String name, String description) {
        Register register = both(offset, name, description);
        T.fieldsOf(model);
        return register;
    }
}
