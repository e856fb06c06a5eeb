package dev.scanout.nv1;

import dev.scanout.internal.Checks;

/**
 * One direction of a video mode, in plain counts of pixels across or output lines down, as VESA tables give it.
 *
 * @param active the picture; a doubled line counts twice
 * @param frontPorch from the picture to the sync pulse
 * @param sync the pulse
 * @param backPorch from the pulse to the next picture
 * @param polarity what the sync line carries
 */
public record Timing(int active, int frontPorch, int sync, int backPorch, SyncPolarity polarity) {
    /** Checks that each count fits its 11 bits. */
    public Timing {
        int max = PfbRegisters.COUNT.mask();
        Checks.range("active length", active, 1, max);
        Checks.range("front porch", frontPorch, 1, max);
        Checks.range("sync length", sync, 1, max);
        Checks.range("back porch", backPorch, 1, max);
    }

    /** A whole line, or a whole frame. */
    public int total() {
        return active + frontPorch + sync + backPorch;
    }
}
