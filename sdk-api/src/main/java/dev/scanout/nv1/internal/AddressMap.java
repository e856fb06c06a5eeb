package dev.scanout.nv1.internal;

/** Where things lie in the card's 32 MiB window. */
public final class AddressMap {
    /** PGRAPH's registers; class n's window is {@code n << 16} above. */
    public static final int GRAPH = 0x400000;

    public static final int PFB = 0x600000;
    public static final int RAMIN = 0x700000;
    /** The FIFO's channels. */
    public static final int USER = 0x800000;

    public static final int VRAM = 0x1000000;
    public static final int FIFO_WORDS = 31;

    private AddressMap() {}

    public static boolean isUser(int address) {
        return address >= USER && address < VRAM;
    }

    public static boolean isClassWindow(int address) {
        return address >= GRAPH + 0x10000 && address < PFB;
    }
}
