package dev.scanout.n3ds.pica;

/** What the source (the fragment) or the destination (the buffer's pixel) is multiplied by in blending. */
public enum BlendFactor {
    /** 0. */
    ZERO,
    /** 1. */
    ONE,
    /** The same channel of the source. */
    SOURCE_COLOR,
    /** 1 minus the same channel of the source. */
    ONE_MINUS_SOURCE_COLOR,
    /** The same channel of the destination. */
    DESTINATION_COLOR,
    /** 1 minus the same channel of the destination. */
    ONE_MINUS_DESTINATION_COLOR,
    /** The source's alpha. */
    SOURCE_ALPHA,
    /** 1 minus the source's alpha. */
    ONE_MINUS_SOURCE_ALPHA,
    /** The destination's alpha. */
    DESTINATION_ALPHA,
    /** 1 minus the destination's alpha. */
    ONE_MINUS_DESTINATION_ALPHA,
    /** The same channel of the blend constant. */
    CONSTANT_COLOR,
    /** 1 minus the same channel of the blend constant. */
    ONE_MINUS_CONSTANT_COLOR,
    /** The blend constant's alpha. */
    CONSTANT_ALPHA,
    /** 1 minus the blend constant's alpha. */
    ONE_MINUS_CONSTANT_ALPHA,
    /** The smaller of the source's alpha and 1 minus the destination's; for alpha itself, 1. */
    SOURCE_ALPHA_SATURATE
}
