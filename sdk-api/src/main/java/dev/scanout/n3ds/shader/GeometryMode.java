package dev.scanout.n3ds.shader;

/** How a geometry shader receives its vertices. */
public enum GeometryMode {
    /** The vertex shader's outputs pile up in the {@code v} registers. Works with any draw. */
    POINT,
    /**
     * A primitive's first index is its number of vertices, which arrives in {@code c0}. From {@code c1} come some whole
     * vertices, then the first output of the others. Indexed draws only.
     */
    VARIABLE,
    /** A set number of whole vertices arrive in consecutive {@code c} registers. Indexed draws only. */
    FIXED
}
