package dev.scanout.n3ds.pica;

/** What a combiner stage's result is multiplied by. */
public enum CombinerScale {
    /** 1. */
    X1,
    /** 2. */
    X2,
    /** 4. */
    X4
}
