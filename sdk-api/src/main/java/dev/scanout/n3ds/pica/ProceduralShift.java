package dev.scanout.n3ds.pica;

/**
 * Which rows of a procedural pattern move by half a period, as in brickwork. A row is two units of the other
 * coordinate, c.
 */
public enum ProceduralShift {
    /** None. */
    NONE,
    /** Those where int(c) / 2 is odd. */
    ODD,
    /** Those where (int(c) + 1) / 2 is odd. */
    EVEN
}
