package dev.scanout.runner.sh4;

/** All that the processor knows of its surroundings. Addresses are aligned to the size of the access. */
public interface Memory {
    /** The unsigned halfword of an instruction. */
    int fetch(int address);

    /** Whether a fetch from there may be made ahead of time: it does nothing but read. */
    default boolean isCode(int address) {
        return false;
    }

    /** Reads 1, 2 or 4 bytes. Bits above them are ignored. */
    int read(int address, int size);

    /** Writes the low 1, 2 or 4 bytes. */
    void write(int address, int size, int value);

    /** {@code pref}, which sends a store queue if the address is one's. */
    default void prefetch(int address) {}

    /** {@code ldtlb}. */
    default void loadTlb() {}

    /** The processor has taken an exception, or with code 0x160 a trap, whose number is given. */
    default void exceptionTaken(int code, int trap) {}
}
