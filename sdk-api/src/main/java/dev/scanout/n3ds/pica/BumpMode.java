package dev.scanout.n3ds.pica;

/** What a bump texture's texel, read as 2c - 1, replaces before the quaternion turns it. */
public enum BumpMode {
    /** Nothing. */
    NONE,
    /** The normal (0, 0, 1). */
    NORMAL,
    /** The tangent (1, 0, 0). */
    TANGENT
}
