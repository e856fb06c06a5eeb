package dev.scanout.permedia2;

/** Which triangles are left out. The host drops them as the list is built, so they cost the chip nothing. */
public enum CullMode {
    /** None. */
    NONE,
    /** Those that run counter-clockwise on the screen. */
    COUNTERCLOCKWISE,
    /** Those that run clockwise on the screen. */
    CLOCKWISE
}
