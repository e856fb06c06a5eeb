package dev.scanout.dreamcast;

/** Which triangles the renderer drops. Small means twice the area is at most FPU_CULL_VAL. */
public enum CullMode {
    /** None. */
    NONE,
    /** Small ones. */
    SMALL,
    /** Small ones, and those that run counter-clockwise on the screen. */
    COUNTERCLOCKWISE,
    /** Small ones, and those that run clockwise on the screen. */
    CLOCKWISE
}
