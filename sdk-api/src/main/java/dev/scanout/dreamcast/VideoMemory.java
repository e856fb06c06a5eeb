package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.internal.RangeAllocator;

/**
 * Hands out video memory in both address paths without overlap. The first n bytes of both banks are the first 2n bytes of
 * the 64-bit path, so all accounts are kept in that path.
 */
public final class VideoMemory {
    private static final int BANK_BYTES = VramAddress.MEMORY_BYTES / 2;
    private static final int ALIGNMENT = 32;

    private final RangeAllocator ranges = new RangeAllocator("video memory", 0, VramAddress.MEMORY_BYTES);

    /** All 8 MiB, free. A driver has its own: see {@link PowerVr#memory()}. */
    public VideoMemory() {}

    /**
     * Room for a texture, at a multiple of 32.
     *
     * @throws IllegalStateException if there is none
     */
    public Address64 allocate64(int bytes) {
        return new Address64(ranges.allocate(padded(bytes, VramAddress.MEMORY_BYTES), ALIGNMENT));
    }

    /**
     * Room for a framebuffer or bins in the first bank, at a multiple of 32. The same room in the second bank comes with
     * it, as no texture could use that: see {@link Address32#inOtherBank()}.
     *
     * @throws IllegalStateException if there is none
     */
    public Address32 allocate32(int bytes) {
        return new Address64(ranges.allocate(2 * padded(bytes, BANK_BYTES), 2 * ALIGNMENT)).toAddress32();
    }

    /** Gives back what either method returned. */
    public void free(VramAddress address) {
        checkArgument(
                !(address instanceof Address32) || address.offset() < BANK_BYTES,
                "%s is in the second bank; free the address that allocate32 returned",
                address);
        ranges.free(address instanceof Address32 narrow ? narrow.toAddress64().offset() : address.offset());
    }

    /** How many bytes are free for textures, in all. */
    public int freeBytes() {
        return ranges.freeBytes();
    }

    private static int padded(int bytes, int max) {
        return (Checks.range("size in bytes", bytes, 1, max) + ALIGNMENT - 1) & -ALIGNMENT;
    }
}
