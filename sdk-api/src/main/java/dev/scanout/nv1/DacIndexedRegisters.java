package dev.scanout.nv1;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The one-byte registers behind {@link DacRegisters#INDEX_DATA}. Their addresses are indices. */
public final class DacIndexedRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 PDAC inner registers", 0);

    public static final Register VENDOR = T.register(0x00, "VENDOR", Access.READ_ONLY, "0x44, SGS-Thomson.");

    public static final Register DEVICE =
            T.register(0x01, "DEVICE", Access.READ_ONLY, "0x32 runs to 135 MHz, and 0x64 to 170 MHz.");

    public static final Register REVISION = T.register(0x02, "REVISION", Access.READ_ONLY, "The DAC's revision.");

    public static final Register CONFIG_0 = T.register(0x04, "DAC_CONFIG_0", "The pixels that arrive.");
    public static final EnumField<ColorDepth> DAC_DEPTH = T.choice(1, 0, "depth", ColorDepth.class, "As in PFB.");
    public static final Field DAC_BUS = T.unsigned(3, 2, "bus", "The width of the bus, as in VRAM_CONFIG.");
    public static final Field DAC_VGA_READ =
            T.flag(4, "vgaRead", "PALETTE_READ reads back as on a VGA; drivers set it.");
    public static final Field DAC_INDEXED = T.flag(5, "indexed", "Pixels are indices; for 4 and 8 bits.");

    public static final Register CONFIG_1 = T.register(0x05, "DAC_CONFIG_1", "The clock that goes back to the chip.");
    public static final Field DAC_CLOCK_RATIO = T.unsigned(2, 0, "clockRatio", "As in PFB.");
    public static final Field DAC_STRONG_VCLK = T.flag(3, "strongVclk", "Drives VCLK hard; drivers set it.");
    public static final Field DAC_VCLK_INPUT = T.flag(4, "vclkInput", "VCLK is an input.");
    public static final Field DAC_RESET = T.flag(5, "reset", "Resets the DAC, and reads back as 0.");
    public static final Field DAC_PEDESTAL = T.flag(6, "pedestal", "Black lies above the blanking level.");

    public static final Register PALETTE_CONTROL =
            T.register(0x09, "PALETTE_CONTROL", "Chooses between the two palettes.");
    public static final Field PALETTE_ACCESSED = T.unsigned(3, 3, "accessed", "The one that the ports reach.");
    public static final Field PALETTE_SHOWN = T.unsigned(6, 6, "shown", "The one that colours the picture.");
    public static final Field PALETTE_SIX_BIT = T.flag(7, "sixBit", "Writes are shifted left by 2, and reads right.");

    public static final Register POWER_DOWN_0 = T.register(0x0C, "POWER_DOWN_0", "Turns parts of the DAC off.");

    public static final Register POWER_DOWN_1 = T.register(0x0D, "POWER_DOWN_1", "Turns clocks off.");
    public static final Field STOP_MEMORY_PLL =
            T.flag(0, "memoryPll", "Stops the memory clock, which hangs the card for good.");
    public static final Field STOP_OTHERS = T.hex(7, 1, "others", "The other switches.");

    public static final Register POWER_DOWN_2 = T.register(0x0E, "POWER_DOWN_2", "Turns more parts off.");

    public static final Register MEMORY_PLL = bytes(0x10, "MEMORY_PLL", 4, "M, N, O and P of the memory clock.");
    public static final Register AUDIO_PLL = bytes(0x14, "AUDIO_PLL", 4, "M, N, O and P of the audio clock.");
    public static final Register VIDEO_PLL = bytes(0x18, "VIDEO_PLL", 4, "M, N, O and P of the pixel clock.");

    public static final Register CURSOR_CONTROL = T.register(0x20, "CURSOR_CONTROL", "The 32x32 cursor.");
    public static final Field CURSOR_MODE =
            T.unsigned(1, 0, "mode", "0 hides it, 1 three colours, 2 two and inversion, 3 source and mask.");

    public static final Register CURSOR_POSITION =
            bytes(0x22, "CURSOR_POSITION", 4, "The top left corner: X, then Y, low bytes first.");
    public static final Register CURSOR_COLORS = bytes(0x50, "CURSOR_COLORS", 12, "Three colours, four indices apart.");
    public static final Register CURSOR_PLANES = bytes(0x100, "CURSOR_PLANES", 256, "Two planes of one bit a pixel.");
    public static final Register CURSOR_READ_BACK =
            T.array(0x500, "CURSOR_READ_BACK", Access.READ_ONLY, 256, 1, "Where the planes are read.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private DacIndexedRegisters() {}

    private static Register bytes(int index, String name, int count, String description) {
        return T.array(index, name, Access.READ_WRITE, count, 1, description);
    }
}
