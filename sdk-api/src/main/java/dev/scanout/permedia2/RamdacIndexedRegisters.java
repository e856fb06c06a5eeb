package dev.scanout.permedia2;

import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/** The RAMDAC's inner registers. An address here is an index for PaletteWriteAddress, not a bus address. */
public final class RamdacIndexedRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("Permedia 2 RAMDAC, by index", 0);

    public static final Register CURSOR_CONTROL = T.register(0x06, "CursorControl", "The hardware cursor.");
    public static final Field CURSOR_MODE = T.unsigned(1, 0, "mode", "0 off, 1 three colours, 2 XGA, 3 X.");
    public static final Field CURSOR_RAM_PAGE = T.unsigned(3, 2, "page", "The high bits of the RAM address.");
    public static final Field CURSOR_SELECT = T.unsigned(5, 4, "select", "Which of the four small cursors.");
    public static final Field CURSOR_LARGE = T.flag(6, "large", "One cursor of 64x64.");

    public static final Register COLOR_MODE = T.register(0x18, "ColorMode", "How pixels are read.");
    public static final Field DAC_FORMAT = T.unsigned(
            3, 0, "format", "0 index, 1 332, 2 232 offset, 3 2321, 4 5551, 5 4444, 6 565, 8 8888, 9 packed 888.");
    public static final Field DAC_GRAPHICS = T.flag(4, "graphics", "Show the timing generator's picture, not VGA's.");
    public static final Field DAC_RGB = T.flag(5, "rgb", "Red is in the high bits.");
    public static final Field DAC_TRUE_COLOR = T.flag(7, "trueColor", "Pixels are colours, not indices.");

    public static final Register MODE_CONTROL = T.register(0x19, "ModeControl", "0 in every driver.");

    public static final Register PALETTE_PAGE = T.register(0x1C, "PalettePage", "0 in every driver.");

    public static final Register MISC_CONTROL = T.register(0x1E, "MiscControl", "The outputs.");
    public static final Field POWER_DOWN = T.flag(0, "powerDown", "The converters are off.");
    public static final Field PALETTE_8_BIT = T.flag(1, "palette8", "Palette channels have 8 bits, not 6.");
    public static final Field INVERT_H_SYNC = T.flag(2, "invertHSync", "Horizontal sync is inverted.");
    public static final Field INVERT_V_SYNC = T.flag(3, "invertVSync", "Vertical sync is inverted.");
    public static final Field PEDESTAL = T.flag(4, "pedestal", "Black lies above the blanking level.");
    public static final Field SYNC_ON_GREEN = T.flag(5, "syncOnGreen", "Green carries the syncs.");

    public static final Register PIXEL_CLOCK_M =
            T.array(0x20, "PixelClock1", Access.READ_WRITE, 3, 3, "The multiplier m of clocks A, B and C.");
    public static final Register PIXEL_CLOCK_N =
            T.array(0x21, "PixelClock2", Access.READ_WRITE, 3, 3, "Their divisor n.");
    public static final Register PIXEL_CLOCK_P =
            T.array(0x22, "PixelClock3", Access.READ_WRITE, 3, 3, "Their last stage.");
    public static final Field CLOCK_SHIFT = T.unsigned(2, 0, "p", "The oscillator is halved this many times.");
    public static final Field CLOCK_ENABLE = T.flag(3, "enable", "The clock runs.");

    public static final Register PIXEL_CLOCK_STATUS =
            T.register(0x29, "PixelClockStatus", Access.READ_ONLY, "The selected pixel clock.");
    public static final Field CLOCK_LOCKED = T.flag(4, "locked", "It has settled.");

    public static final Register MEMORY_CLOCK =
            T.array(0x30, "MemoryClock", Access.READ_WRITE, 3, 1, "The m, n and p of the memory clock.");

    public static final Register MEMORY_CLOCK_STATUS =
            T.register(0x33, "MemoryClockStatus", Access.READ_ONLY, "Bit 4 is set once it has settled.");

    public static final Register COLOR_KEY_CONTROL = T.register(0x40, "ColorKeyControl", "Palette or direct colour.");
    public static final Field KEY_TESTS = T.hex(3, 0, "tests", "Which channels are compared with their keys.");
    public static final Field PALETTE_BYPASS = T.flag(4, "bypass", "With no tests, true colour skips the palette.");

    public static final Register COLOR_KEY =
            T.array(0x41, "ColorKey", Access.READ_WRITE, 4, 1, "The keys for overlay, red, green and blue.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private RamdacIndexedRegisters() {}
}
