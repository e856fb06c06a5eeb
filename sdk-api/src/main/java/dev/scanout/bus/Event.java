package dev.scanout.bus;

import dev.scanout.internal.Names;

/** Something that a program can wait for. {@link Machine#events()} says which machine has which. */
public enum Event {
    /** The start of the next vertical blank. */
    VBLANK,
    /** NV1 and Permedia 2: the chip's queues are empty. A state, so waiting for it may take no time. */
    IDLE,
    /** Dreamcast: the Tile Accelerator has binned the opaque list. */
    OPAQUE_DONE,
    /** Dreamcast: it has binned the opaque modifier list. */
    OPAQUE_MODIFIER_DONE,
    /** Dreamcast: it has binned the translucent list. */
    TRANSLUCENT_DONE,
    /** Dreamcast: it has binned the translucent modifier list. */
    TRANSLUCENT_MODIFIER_DONE,
    /** Dreamcast: it has binned the punch-through list. */
    PUNCH_THROUGH_DONE,
    /** Dreamcast: the YUV converter has written its last macroblock. */
    YUV_DONE,
    /** Dreamcast: the last tile is written out. */
    RENDER_DONE,
    /** 3DS: fill unit 0 has finished. */
    PSC0,
    /** 3DS: fill unit 1 has finished. */
    PSC1,
    /** 3DS: the transfer engine has finished. */
    PPF,
    /** 3DS: a command list has finished. */
    P3D,
    /** 3DS: a GX DMA has finished. */
    DMA,
    /** 3DS: the start of the top screen's next vertical blank. */
    VBLANK_TOP,
    /** 3DS: the start of the bottom screen's next vertical blank. */
    VBLANK_BOTTOM;

    /** The name in traces, such as {@code render-done}. */
    public String id() {
        return Names.id(this);
    }
}
