package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** What follows the last combiner stage. */
@Getter
@RequiredArgsConstructor
public enum FogMode {
    /** Nothing. */
    OFF(0),
    /** Fog, by depth. */
    FOG(5),
    /** The shading of a gas density buffer. */
    GAS(7);

    /** Its code in the register. */
    private final int code;
}
