package dev.scanout.permedia2;

/** When a fragment's depth, or the stencil reference, passes against the stored value. Both are unsigned. */
public enum Comparison {
    /** Never. */
    NEVER,
    /** If it is less; for depth, nearer. */
    LESS,
    /** If it is the same. */
    EQUAL,
    /** Unless it is greater. */
    LESS_OR_EQUAL,
    /** If it is greater. */
    GREATER,
    /** Unless it is the same. */
    NOT_EQUAL,
    /** Unless it is less. */
    GREATER_OR_EQUAL,
    /** Always. */
    ALWAYS
}
