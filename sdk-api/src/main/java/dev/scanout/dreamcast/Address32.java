package dev.scanout.dreamcast;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;

/**
 * An offset in the 32-bit path, where one 4 MiB bank follows the other. Framebuffers, bins and region arrays use it.
 *
 * @param offset bytes from the start of video memory
 */
public record Address32(int offset) implements VramAddress {
    /** Checks that the offset lies in video memory. */
    public Address32 {
        Checks.range("32-bit path offset", offset, 0, MEMORY_BYTES - 1);
    }

    @Override
    public int busAddress() {
        return 0xA5000000 + offset;
    }

    /** The address that many bytes on. */
    public Address32 plus(int bytes) {
        return new Address32(offset + bytes);
    }

    /** The same place in the other bank. */
    public Address32 inOtherBank() {
        return new Address32(offset ^ MEMORY_BYTES / 2);
    }

    /** The same byte in the other path. */
    public Address64 toAddress64() {
        return new Address64((offset & 0x3FFFFC) << 1 | (offset >> 22) << 2 | offset & 3);
    }

    @Override
    public String toString() {
        return Names.hex(busAddress());
    }
}
