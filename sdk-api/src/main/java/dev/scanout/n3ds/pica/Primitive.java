package dev.scanout.n3ds.pica;

/** How vertices are joined into triangles. The PICA200 draws no points and no lines. */
public enum Primitive {
    /** Each three vertices make a triangle. */
    TRIANGLES,
    /** Each vertex makes a triangle with the two before it, and all face the same way. */
    TRIANGLE_STRIP,
    /** Each vertex makes a triangle with the one before it and the first. */
    TRIANGLE_FAN,
    /** The geometry shader emits the triangles. Without one this is a list, and indexed lists are sent so. */
    GEOMETRY
}
