package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** What a combiner stage computes from its operands a, b and c. The result is held to 0 to 1. */
@Getter
@RequiredArgsConstructor
public enum CombinerOp {
    /** a. */
    REPLACE(1),
    /** a b. */
    MODULATE(2),
    /** a + b. */
    ADD(2),
    /** a + b - 0.5. */
    ADD_SIGNED(2),
    /** a c + b (1 - c). */
    INTERPOLATE(3),
    /** a - b. */
    SUBTRACT(2),
    /** Four times the dot product of a - 0.5 and b - 0.5, in each colour channel. */
    DOT3_RGB(2),
    /** The same dot product, in alpha too. */
    DOT3_RGBA(2),
    /** a b + c. */
    MULTIPLY_ADD(3),
    /** min(a + b, 1) c. */
    ADD_MULTIPLY(3);

    /** How many operands it reads. */
    private final int operands;
}
