package dev.scanout.permedia2;

import dev.scanout.internal.Checks;

/**
 * One direction of a video mode, in pixels across or lines down, as VESA tables give it.
 *
 * @param active the picture
 * @param frontPorch from the picture to the sync pulse
 * @param sync the pulse
 * @param backPorch from the pulse to the next picture
 * @param positiveSync whether the pulse is high
 */
public record Timing(int active, int frontPorch, int sync, int backPorch, boolean positiveSync) {
    private static final int MAX = 2047;

    /** Checks that each part is there. */
    public Timing {
        Checks.range("active length", active, 1, MAX);
        Checks.range("front porch", frontPorch, 1, MAX);
        Checks.range("sync length", sync, 1, MAX);
        Checks.range("back porch", backPorch, 1, MAX);
    }

    /** All but the picture. */
    public int blank() {
        return frontPorch + sync + backPorch;
    }

    /** A whole line, or a whole frame. */
    public int total() {
        return active + blank();
    }
}
