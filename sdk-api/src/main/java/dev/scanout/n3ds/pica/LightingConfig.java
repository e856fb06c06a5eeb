package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/**
 * Which look-up tables fragment lighting has. Distance attenuation is in all; larger sets take more cycles a fragment.
 */
@Getter
@RequiredArgsConstructor
public enum LightingConfig {
    /** D0, red reflection and spotlights. */
    D0_RED_SPOT(0),
    /** Fresnel, red reflection and spotlights. */
    FRESNEL_RED_SPOT(1),
    /** D0, D1 and red reflection. */
    D0_D1_RED(2),
    /** D0, D1 and Fresnel. */
    D0_D1_FRESNEL(3),
    /** All but Fresnel. */
    ALL_BUT_FRESNEL(4),
    /** All but D1. */
    ALL_BUT_D1(5),
    /** All but green and blue reflection, which repeat red. */
    ALL_BUT_GREEN_BLUE(6),
    /** All, and the input {@link LightingInput#COS_PHI}. */
    ALL(8);

    /** Its code in the register. */
    private final int code;
}
