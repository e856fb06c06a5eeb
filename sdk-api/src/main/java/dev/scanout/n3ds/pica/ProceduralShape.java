package dev.scanout.n3ds.pica;

/** How the procedural texture makes one number of u and v. Here r is the distance sqrt(u² + v²). */
public enum ProceduralShape {
    /** u. */
    U,
    /** u². */
    U_SQUARED,
    /** v. */
    V,
    /** v². */
    V_SQUARED,
    /** (u + v) / 2. */
    MEAN,
    /** (u² + v²) / 2. */
    MEAN_OF_SQUARES,
    /** r, held to 1. */
    RADIUS,
    /** The smaller of u and v. */
    MIN,
    /** The larger of u and v. */
    MAX,
    /** Halfway between (u + v) / 2 and r, held to 1. */
    MEAN_AND_RADIUS
}
