package dev.scanout.permedia2;

/** What a Render command walks. */
public enum Primitive {
    /** Count fragments, stepping x and y; the end point is left out. */
    LINE,
    /** Count scanlines between a dominant and a subordinate edge. */
    TRAPEZOID,
    /** One fragment. */
    POINT,
    /** RectangleSize fragments from RectangleOrigin. */
    RECTANGLE
}
