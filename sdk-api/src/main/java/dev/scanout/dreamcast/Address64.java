package dev.scanout.dreamcast;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;

/**
 * An offset in the 64-bit path, where words come from the two banks in turn. Textures use it.
 *
 * @param offset bytes from the start of video memory
 */
public record Address64(int offset) implements VramAddress {
    /** Checks that the offset lies in video memory. */
    public Address64 {
        Checks.range("64-bit path offset", offset, 0, MEMORY_BYTES - 1);
    }

    @Override
    public int busAddress() {
        return 0xA4000000 + offset;
    }

    /** The address that many bytes on. */
    public Address64 plus(int bytes) {
        return new Address64(offset + bytes);
    }

    /** The same byte in the other path. */
    public Address32 toAddress32() {
        return new Address32((offset >> 3) << 2 | (offset & 4) << 20 | offset & 3);
    }

    @Override
    public String toString() {
        return Names.hex(busAddress());
    }
}
