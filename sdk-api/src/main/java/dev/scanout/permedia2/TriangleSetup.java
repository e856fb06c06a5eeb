package dev.scanout.permedia2;

/** Who works out a triangle's start values and slopes. */
public enum TriangleSetup {
    /** The chip's Delta unit. The list holds vertices, and a strip needs one for each triangle. */
    DELTA,
    /** The host, as the list is built. The list holds the rasterizer's own registers. */
    HOST
}
