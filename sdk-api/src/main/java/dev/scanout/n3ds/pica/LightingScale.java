package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** What a lighting table's result is multiplied by. */
@Getter
@RequiredArgsConstructor
public enum LightingScale {
    /** 1. */
    X1(0, 1),
    /** 2. */
    X2(1, 2),
    /** 4. */
    X4(2, 4),
    /** 8. */
    X8(3, 8),
    /** 1/4. */
    QUARTER(6, 0.25f),
    /** 1/2. */
    HALF(7, 0.5f);

    /** Its code in the register. */
    private final int code;

    /** The multiplier. */
    private final float factor;
}
