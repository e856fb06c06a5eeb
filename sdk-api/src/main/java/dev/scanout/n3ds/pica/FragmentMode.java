package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** What the output merger does with a fragment. */
@Getter
@RequiredArgsConstructor
public enum FragmentMode {
    /** Tests it and blends it. */
    NORMAL(0),
    /** Adds it to a density buffer. */
    GAS(1),
    /** Writes it to a shadow map. */
    SHADOW(3);

    /** Its code in the register. */
    private final int code;
}
