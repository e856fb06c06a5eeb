package dev.scanout.n3ds;

/** How much a display controller fetches in one burst. */
public enum DmaSize {
    /** 32 bytes. */
    BYTES_32,
    /** 64 bytes, as libctru sets for a framebuffer in FCRAM. */
    BYTES_64,
    /** 128 bytes, the most that FCRAM gives. */
    BYTES_128,
    /** The longest burst, as libctru sets for VRAM. From FCRAM it shows black. */
    VRAM_ONLY
}
