package dev.scanout.bus;

/**
 * All that a program knows of a graphics chip, and all that a chip knows of the program. Addresses are the machine's
 * own, and data is little-endian. Time is emulated: it passes only while the program waits or polls.
 */
public interface Bus {
    /** The machine at the other end. */
    Machine machine();

    /** Reads one word. */
    int read32(int address);

    /** Reads consecutive bytes; registers are read a word at a time. */
    byte[] read(int address, int length);

    /** Writes one byte, 0 to 255. */
    void write8(int address, int value);

    /** Writes one halfword, 0 to 65535. */
    void write16(int address, int value);

    /** Writes one word. */
    void write32(int address, int value);

    /** Copies a block to consecutive addresses. The bus does not keep the array. */
    void load(int address, byte[] data);

    /** Writes each word of a block to the one address, as to a FIFO. The bus does not keep the array. */
    void stream(int address, byte[] words);

    /** Hands one 32-byte GX command to the GSP service, which only the 3DS has. */
    default void gx(byte[] command) {
        throw new UnsupportedOperationException("this " + machine().id() + " bus has no GX queue");
    }

    /**
     * Lets time pass until the event. One that fired since it was last awaited returns at once; a vertical blank is
     * always the next one.
     *
     * @throws HangException if the event can never come
     */
    void await(Event event);

    /**
     * Lets time pass until the register, under the mask, reads as the value.
     *
     * @throws HangException if it never can
     */
    void poll(int address, int mask, int value);
}
