package dev.scanout.device;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import lombok.Value;

/**
 * What became of one draw: how many primitives came in, where they were lost, and what became of the pixels of the
 * rest. Each primitive or pixel counts at the first stage that takes it. A stage that a chip lacks counts 0.
 */
@Value
public class DrawCounts {
    /** The command that began the draw; on the Dreamcast, the header. */
    Origin origin;

    /** How many frames with a draw in them came before this draw's. */
    int frame;

    /** The triangles, sprites, lines or other shapes that came in. */
    long primitives;

    /** Primitives wholly outside the view volume. */
    long clipped;

    /** Primitives that faced away. */
    long culled;

    /** Primitives wholly outside the target or its clip rectangle. */
    long offScreen;

    /** Primitives without area, or too small to cover a pixel. */
    long empty;

    /** Pixels that failed the alpha test or a colour key. */
    long failedAlpha;

    /** Pixels that failed the stencil test. */
    long failedStencil;

    /** Pixels that failed the depth test. */
    long failedDepth;

    /** Pixels that a scissor, a stipple or a write mask kept out of the colour buffer. */
    long masked;

    /** Pixels that passed every test, though a later draw may have covered them. */
    long written;

    DrawCounts(Tally tally) {
        origin = tally.origin();
        frame = tally.frame();
        primitives = tally.primitives();
        clipped = tally.lost(Loss.CLIPPED);
        culled = tally.lost(Loss.CULLED);
        offScreen = tally.lost(Loss.OFF_SCREEN);
        empty = tally.lost(Loss.EMPTY);
        failedAlpha = tally.lost(Loss.ALPHA);
        failedStencil = tally.lost(Loss.STENCIL);
        failedDepth = tally.lost(Loss.DEPTH);
        masked = tally.lost(Loss.MASKED);
        written = tally.written();
    }
}
