package dev.scanout.n3ds.pica;

/** What the alpha half of a combiner stage takes from a source. */
public enum AlphaOperand {
    /** Alpha. */
    ALPHA,
    /** 1 minus alpha. */
    ONE_MINUS_ALPHA,
    /** Red. */
    RED,
    /** 1 minus red. */
    ONE_MINUS_RED,
    /** Green. */
    GREEN,
    /** 1 minus green. */
    ONE_MINUS_GREEN,
    /** Blue. */
    BLUE,
    /** 1 minus blue. */
    ONE_MINUS_BLUE
}
