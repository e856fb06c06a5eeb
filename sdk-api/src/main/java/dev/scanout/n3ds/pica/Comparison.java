package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/**
 * When an alpha, stencil or depth test passes: the left value is the fragment's alpha, the stencil reference or the
 * new depth.
 */
@Getter
@RequiredArgsConstructor
public enum Comparison {
    /** Never. */
    NEVER(0),
    /** If the left value is smaller. */
    LESS(4),
    /** If the two are the same. */
    EQUAL(2),
    /** Unless the left value is larger. */
    LESS_OR_EQUAL(5),
    /** If the left value is larger. This is the usual depth test, as near is 1. */
    GREATER(6),
    /** If the two differ. */
    NOT_EQUAL(3),
    /** Unless the left value is smaller. */
    GREATER_OR_EQUAL(7),
    /** Always. */
    ALWAYS(1);

    /** Its code in the registers. */
    private final int code;
}
