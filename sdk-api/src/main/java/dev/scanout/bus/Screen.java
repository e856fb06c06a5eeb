package dev.scanout.bus;

import dev.scanout.internal.Names;

/** A video output. {@link Machine#screens()} says which machine has which. */
public enum Screen {
    /** The only output of a Dreamcast or a PC card. */
    MAIN,
    /** The top screen of a 3DS, upright; in stereo, the left eye. */
    TOP,
    /** The right eye's view of the top screen of a 3DS. */
    TOP_RIGHT,
    /** The bottom screen of a 3DS, upright. */
    BOTTOM;

    /** The name in traces, such as {@code top-right}. */
    public String id() {
        return Names.id(this);
    }
}
