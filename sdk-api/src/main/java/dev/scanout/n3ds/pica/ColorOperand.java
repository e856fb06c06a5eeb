package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** What the colour half of a combiner stage takes from a source. */
@Getter
@RequiredArgsConstructor
public enum ColorOperand {
    /** Red, green and blue. */
    COLOR(0),
    /** 1 minus each of them. */
    ONE_MINUS_COLOR(1),
    /** Alpha, three times. */
    ALPHA(2),
    /** 1 minus alpha, three times. */
    ONE_MINUS_ALPHA(3),
    /** Red, three times. */
    RED(4),
    /** 1 minus red, three times. */
    ONE_MINUS_RED(5),
    /** Green, three times. */
    GREEN(8),
    /** 1 minus green, three times. */
    ONE_MINUS_GREEN(9),
    /** Blue, three times. */
    BLUE(12),
    /** 1 minus blue, three times. */
    ONE_MINUS_BLUE(13);

    /** Its code in the register. */
    private final int code;
}
