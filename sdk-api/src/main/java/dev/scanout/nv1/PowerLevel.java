package dev.scanout.nv1;

/** How much of the framebuffer controller runs. */
public enum PowerLevel {
    /** Everything. */
    ON,
    /** The picture is black, and the timing runs on. */
    BLANKED,
    /** The timing is stopped, so no vertical blank comes. */
    TIMING_OFF,
    /** Video memory is off too, as after a reset. */
    MEMORY_OFF
}
