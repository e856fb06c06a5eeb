package dev.scanout.n3ds;

import dev.scanout.bus.Event;

/** A panel and its display controller. Both panels are mounted on their side: a line runs up the screen. */
public enum Lcd {
    /** PDC0: 400 lines of 240 pixels, or 800 half as wide. */
    TOP(0, Event.VBLANK_TOP),
    /** PDC1: 320 lines of 240 pixels. */
    BOTTOM(1, Event.VBLANK_BOTTOM);

    private final int index;
    private final Event vblank;

    Lcd(int index, Event vblank) {
        this.index = index;
        this.vblank = vblank;
    }

    /** Which element of each array in {@link LcdRegisters} is its own. */
    public int index() {
        return index;
    }

    /** Its vertical interrupt. */
    public Event vblank() {
        return vblank;
    }
}
