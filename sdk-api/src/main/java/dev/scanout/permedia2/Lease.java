package dev.scanout.permedia2;

import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** One allocation of video memory. Its handles carry it, so that a freed one is told from the next at that address. */
@RequiredArgsConstructor
final class Lease {
    /** Stands for the driver that gave it. */
    final Object owner;

    /** Where the block really starts: one of 24-bit pixels may begin with padding. */
    final int start;

    final VramAddress address;

    /** A handle that was moved to another address is the user's own. */
    static @Nullable Lease at(VramAddress address, @Nullable Lease lease) {
        return lease != null && lease.address.equals(address) ? lease : null;
    }
}
