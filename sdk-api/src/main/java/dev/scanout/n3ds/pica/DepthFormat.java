package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The pixel formats of a depth buffer. */
@Getter
@RequiredArgsConstructor
public enum DepthFormat {
    /** 16 bits of depth. */
    DEPTH16(0, 2),
    /** 24 bits of depth. */
    DEPTH24(2, 3),
    /** 24 bits of depth below 8 of stencil: the only format with a stencil. */
    DEPTH24_STENCIL8(3, 4);

    /** Its code in the register. */
    private final int code;

    /** The size of a pixel. */
    private final int bytesPerPixel;
}
