package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** Which pixels the scissor rectangle lets through. */
@Getter
@RequiredArgsConstructor
public enum ScissorMode {
    /** All. */
    OFF(0),
    /** Those outside it. */
    KEEP_OUTSIDE(1),
    /** Those inside it. */
    KEEP_INSIDE(3);

    /** Its code in the register. */
    private final int code;
}
