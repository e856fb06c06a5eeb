package dev.scanout.n3ds;

/** Which of a display controller's two buffers each line comes from. The first of a pair goes to the left eye. */
public enum Interlace {
    /** Every line from buffer A, for both eyes. */
    NONE,
    /** Each line of buffer A twice. */
    AA,
    /** A and B in turn: stereo, with A as the left eye. */
    AB,
    /** B and A in turn: stereo, with the eyes changed over. */
    BA
}
