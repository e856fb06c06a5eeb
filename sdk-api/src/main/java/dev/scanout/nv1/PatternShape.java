package dev.scanout.nv1;

/** How the pattern's 64 bits tile the buffer. They are anchored to the buffer, not to what is drawn. */
public enum PatternShape {
    /** Eight rows of eight. */
    SQUARE_8X8,
    /** One row of 64, which gives upright stripes. */
    ROW_64X1,
    /** One column of 64, which gives level stripes. */
    COLUMN_1X64
}
