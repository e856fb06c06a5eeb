package dev.scanout.n3ds.pica;

/** How source and destination, each times its factor, are joined. */
public enum BlendEquation {
    /** Their sum. */
    ADD,
    /** Source minus destination. */
    SUBTRACT,
    /** Destination minus source. */
    REVERSE_SUBTRACT,
    /** The smaller. Unlike OpenGL's, it uses the factors. */
    MIN,
    /** The larger. Unlike OpenGL's, it uses the factors. */
    MAX
}
