package dev.scanout.dreamcast;

/**
 * A place in the 8 MiB of video memory. The same memory has two address paths, and an offset in one is another offset in
 * the other.
 */
public sealed interface VramAddress permits Address32, Address64 {
    /** The size of video memory in bytes. */
    int MEMORY_BYTES = 8 << 20;

    /** The byte offset in its own path, which is what registers and command words hold. */
    int offset();

    /** The uncached address at which the processor reaches it. */
    int busAddress();
}
