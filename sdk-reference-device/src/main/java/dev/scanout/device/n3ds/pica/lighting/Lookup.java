package dev.scanout.device.n3ds.pica.lighting;

import dev.scanout.n3ds.pica.LightingInput;
import lombok.RequiredArgsConstructor;

/** A lighting table, and how it is read. */
@RequiredArgsConstructor
final class Lookup {
    final LightingInput input;

    private final float[] entries;

    /** It spans -1 to 1, with the negative half in entries 128 to 255; otherwise it spans 0 to 1. */
    private final boolean signed;

    private final float scale;

    /** Replaces each input with the table's value. An unsigned table reads a negative one as 0, or by its magnitude. */
    void apply(float[] values, boolean magnitudes, int n) {
        if (magnitudes && !signed) {
            Floats.abs(values, n);
        }
        Floats.scaleAndShift(values, signed ? 128 : 256, signed ? 128 : 0, n);
        Floats.clamp(values, 0, 256, n);
        int turn = signed ? 128 : 0;
        for (int i = 0; i < n; i++) {
            int entry = Math.min((int) values[i], 255);
            int at = 2 * (entry ^ turn);
            values[i] = (entries[at] + (values[i] - entry) * entries[at + 1]) * scale;
        }
    }
}
