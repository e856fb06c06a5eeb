package dev.scanout.nv1;

import dev.scanout.internal.Checks;
import dev.scanout.nv1.internal.AddressMap;

/**
 * A place in the card's video memory.
 *
 * @param offset bytes from its start, under 4 MiB
 */
public record VramAddress(int offset) {
    /** Checks that the offset lies in the largest memory. */
    public VramAddress {
        Checks.range("video memory offset", offset, 0, VramSize.MIB_4.bytes() - 1);
    }

    /** Where the processor reaches it in the card's window. */
    public int busAddress() {
        return AddressMap.VRAM + offset;
    }
}
