package dev.scanout.n3ds.pica;

/** Which triangles are dropped, by their winding with y up. */
public enum CullMode {
    /** None. */
    NONE,
    /** Those that run counter-clockwise. */
    COUNTERCLOCKWISE,
    /** Those that run clockwise. */
    CLOCKWISE
}
