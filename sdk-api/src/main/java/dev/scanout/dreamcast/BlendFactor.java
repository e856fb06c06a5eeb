package dev.scanout.dreamcast;

/** What the source or the destination colour is multiplied by before the two are added. */
public enum BlendFactor {
    /** Zero. */
    ZERO,
    /** One. */
    ONE,
    /** The destination's colour for the source, and the source's for the destination. */
    OTHER_COLOR,
    /** One minus that. */
    ONE_MINUS_OTHER_COLOR,
    /** The source's alpha. */
    SOURCE_ALPHA,
    /** One minus the source's alpha. */
    ONE_MINUS_SOURCE_ALPHA,
    /** The destination's alpha. */
    DESTINATION_ALPHA,
    /** One minus the destination's alpha. */
    ONE_MINUS_DESTINATION_ALPHA
}
