package dev.scanout.n3ds.pica;

/** A bitwise function of the source s and the destination d, used in place of blending. The order is not OpenGL's. */
public enum LogicOp {
    /** All zeros. */
    CLEAR,
    /** {@code s & d}. */
    AND,
    /** {@code s & ~d}. */
    AND_REVERSE,
    /** {@code s}. */
    COPY,
    /** All ones. */
    SET,
    /** {@code ~s}. */
    COPY_INVERTED,
    /** {@code d}. */
    NO_OP,
    /** {@code ~d}. */
    INVERT,
    /** {@code ~(s & d)}. */
    NAND,
    /** {@code s | d}. */
    OR,
    /** {@code ~(s | d)}. */
    NOR,
    /** {@code s ^ d}. */
    XOR,
    /** {@code ~(s ^ d)}. */
    EQUIVALENT,
    /** {@code ~s & d}. */
    AND_INVERTED,
    /** {@code s | ~d}. */
    OR_REVERSE,
    /** {@code ~s | d}. */
    OR_INVERTED
}
