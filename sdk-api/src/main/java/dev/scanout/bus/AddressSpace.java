package dev.scanout.bus;

/** What an address in an encoded value counts from. The same number is another place in another space. */
public enum AddressSpace {
    /** NV1 and Permedia 2: an offset in the card's video memory. */
    VIDEO_MEMORY,
    /** Dreamcast: an offset in the 32-bit path, which framebuffers and bins use. */
    DREAMCAST_32,
    /** Dreamcast: an offset in the 64-bit path, which textures use. */
    DREAMCAST_64,
    /** 3DS: a physical address, as registers and command lists hold. */
    N3DS_PHYSICAL,
    /** 3DS: an address in the program's own space, as GX commands hold. */
    N3DS_VIRTUAL
}
