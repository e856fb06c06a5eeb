package dev.scanout.nv1.internal;

/** The tables at the start of RAMIN. Each has a window that shows it, repeated, wherever PRAM_CONFIG has put it. */
public enum RaminArea {
    RAMHT(0x640000, 0x8000),
    RAMRO(0x650000, 0x4000),
    RAMFC(0x648000, 0x4000),
    AUDIO(0x604000, 0x1000),
    PASSWORD(0x606000, 0x1000);

    private final int window;
    private final int windowSize;

    RaminArea(int window, int windowSize) {
        this.window = window;
        this.windowSize = windowSize;
    }

    /** The bytes of RAMIN that all the tables take. */
    public static int end(int layout) {
        return PASSWORD.start(layout) + PASSWORD.size(layout);
    }

    /** The offset in RAMHT of the row that must hold a handle. */
    public static int hashRow(int handle, int channel, int layout) {
        int row = (handle ^ handle >> 8 ^ handle >> 16 ^ handle >> 24 ^ channel) & 0xFF;
        return row * rowBytes(layout);
    }

    /** A row has two entries of 8 bytes in layout 0, and twice as many in each layout after it. */
    public static int rowBytes(int layout) {
        return 16 << layout;
    }

    public int window() {
        return window;
    }

    public boolean windowHolds(int address) {
        return address >= window && address < window + windowSize;
    }

    /** In layout 2 a chip bug leaves RAMRO where layout 1 has it, inside RAMHT. */
    public int start(int layout) {
        int table = RAMHT.size(layout);
        return switch (this) {
            case RAMHT -> 0;
            case RAMRO -> layout == 2 ? table / 2 : table;
            case RAMFC -> table + table / 2;
            case AUDIO -> 2 * table;
            case PASSWORD -> 2 * table + 0xC00;
        };
    }

    /** The distance at which its window repeats. The audio window runs on into the password area. */
    public int size(int layout) {
        return switch (this) {
            case RAMHT -> 0x1000 << layout;
            case RAMRO, RAMFC -> 0x800 << layout;
            case AUDIO -> 0x1000;
            case PASSWORD -> 0x400;
        };
    }

    /** The RAMIN offset of a byte of this table. */
    public int raminOffset(int offset, int layout) {
        return start(layout) + offset % size(layout);
    }
}
