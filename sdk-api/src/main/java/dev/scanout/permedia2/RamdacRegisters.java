package dev.scanout.permedia2;

import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The RAMDAC's ports, each a byte wide. {@link RamdacIndexedRegisters} lie behind two of them. */
public final class RamdacRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("Permedia 2 RAMDAC", 0x4000);

    public static final Register PALETTE_WRITE_ADDRESS = T.register(
            0x00, "PaletteWriteAddress", "The palette entry to write, the indexed register, or the cursor byte.");
    public static final Register PALETTE_DATA =
            T.register(0x08, "PaletteData", "Red, green and blue in turn; then the address steps.");
    public static final Register PIXEL_MASK =
            T.register(0x10, "PixelMask", "ANDed with each palette index. 0xFF for a normal picture.");
    public static final Register PALETTE_READ_ADDRESS =
            T.register(0x18, "PaletteReadAddress", "The palette entry to read.");
    public static final Register CURSOR_COLOR_ADDRESS =
            T.register(0x20, "CursorColorAddress", "The cursor colour to write, 1 to 3.");
    public static final Register CURSOR_COLOR_DATA = T.register(0x28, "CursorColorData", "Its red, green and blue.");
    public static final Register INDEXED_DATA =
            T.register(0x50, "IndexedData", "The register that PaletteWriteAddress names. The index does not step.");
    public static final Register CURSOR_RAM_DATA = T.register(0x58, "CursorRAMData", "Two planes of 512 bytes.");
    public static final Register CURSOR_X_LOW = T.register(0x60, "CursorXLow", "The cursor's left edge plus 64.");
    public static final Register CURSOR_X_HIGH = T.register(0x68, "CursorXHigh", "Its high bits.");
    public static final Register CURSOR_Y_LOW = T.register(0x70, "CursorYLow", "The cursor's top edge plus 64.");
    public static final Register CURSOR_Y_HIGH = T.register(0x78, "CursorYHigh", "Its high bits.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private RamdacRegisters() {}
}
