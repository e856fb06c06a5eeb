package dev.scanout.dreamcast;

/** When a new pixel passes against the stored depth. Depth is 1/w, so greater is nearer. */
public enum Comparison {
    /** Never. */
    NEVER,
    /** If it is farther. */
    LESS,
    /** If it is as near. */
    EQUAL,
    /** Unless it is nearer. */
    LESS_OR_EQUAL,
    /** If it is nearer. */
    GREATER,
    /** Unless it is as near. */
    NOT_EQUAL,
    /** Unless it is farther. */
    GREATER_OR_EQUAL,
    /** Always. */
    ALWAYS
}
