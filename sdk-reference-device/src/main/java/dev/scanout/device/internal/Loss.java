package dev.scanout.device.internal;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** Where a primitive or a pixel was lost, in the order of the stages. Each is lost once, at the first that takes it. */
@Getter
@RequiredArgsConstructor
public enum Loss {
    /** A primitive wholly outside the view volume, or with a position that is no number. */
    CLIPPED(false, "were clipped", "check the matrices, and that the geometry lies between the near and far planes"),
    /** A primitive that faces away. */
    CULLED(false, "were culled", "reverse the winding, or change the CullMode"),
    /** A primitive wholly outside the target, the scissor or the clip rectangle. */
    OFF_SCREEN(false, "lay off the screen", "check the coordinates, the viewport and the scissor"),
    /** A primitive without area, or one that covers no pixel's centre. */
    EMPTY(false, "covered no pixel", "check the coordinates' scale, and that the corners differ"),
    /** A pixel that failed the alpha test or a colour key. */
    ALPHA(true, "failed the alpha test", "check the alpha of the vertices and the texture"),
    STENCIL(true, "failed the stencil test", "check the stencil's Comparison, reference and clear value"),
    DEPTH(true, "failed the depth test", "clear the depth each frame, and check the Comparison against that value"),
    /** A pixel that a scissor, a stipple or a write mask kept out of the colour buffer. */
    MASKED(true, "were masked", "check the scissor and the colour write mask");

    private final boolean ofPixels;

    /** Completes "all 12 triangles" or "all 300 pixels". */
    private final String verb;

    /** The advice when the chip has none better. */
    private final String mend;
}
