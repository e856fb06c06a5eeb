package dev.scanout.nv1;

import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;

/** The ports of the NV1's DAC, an SGS-Thomson STG1732 or STG1764. Each is one byte at a word's address. */
public final class DacRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 PDAC ports", 0x609000);

    public static final Register PALETTE_WRITE =
            port(0x00, "PALETTE_WRITE", "The entry to write next, starting with its red.");
    public static final Register PALETTE_DATA =
            port(0x04, "PALETTE_DATA", "Red, green and blue in turn; blue stores the entry and steps on.");
    public static final Register PIXEL_MASK = port(0x08, "PIXEL_MASK", "ANDed with each index before the look-up.");
    public static final Register PALETTE_READ = port(0x0C, "PALETTE_READ", "The entry to read next.");
    public static final Register INDEX_LOW = port(0x10, "INDEX_LOW", "The low byte of an inner register's index.");
    public static final Register INDEX_HIGH = port(0x14, "INDEX_HIGH", "Its high byte.");
    public static final Register INDEX_DATA =
            port(0x18, "INDEX_DATA", "The inner register. Every access adds 1 to the index.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private DacRegisters() {}

    private static Register port(int offset, String name, String description) {
        Register register = T.register(offset, name, description);
        T.hex(7, 0, "value", "The byte; higher bits are dropped.");
        return register;
    }
}
