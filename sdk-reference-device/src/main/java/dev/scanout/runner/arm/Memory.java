package dev.scanout.runner.arm;

/** All that the processor knows of a machine. Accesses are little-endian, may be unaligned, and may throw a {@link Fault}. */
public interface Memory {
    /** The aligned word of code at an address. */
    int fetch(int address);

    /** Whether what {@link #fetch} gives may have changed since this was last asked. */
    boolean codeMayHaveChanged();

    int read8(int address);

    int read16(int address);

    int read32(int address);

    void write8(int address, int value);

    void write16(int address, int value);

    void write32(int address, int value);
}
