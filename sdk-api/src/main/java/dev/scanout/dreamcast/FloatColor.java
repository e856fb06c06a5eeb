package dev.scanout.dreamcast;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;

/**
 * A colour as the Tile Accelerator takes it in floats. It clamps each channel c to 0 to 1 and stores {@code floor(256 c)
 * - 1}, so 0.5 becomes 127.
 *
 * @param red 0 to 1
 * @param green 0 to 1
 * @param blue 0 to 1
 * @param alpha 0 to 1
 */
public record FloatColor(float red, float green, float blue, float alpha) {
    /** Opaque white. */
    public static final FloatColor WHITE = new FloatColor(1, 1, 1, 1);

    /** Black with alpha 0. */
    public static final FloatColor TRANSPARENT = new FloatColor(0, 0, 0, 0);

    /** Checks that the channels are numbers. */
    public FloatColor {
        Checks.finite("red", red);
        Checks.finite("green", green);
        Checks.finite("blue", blue);
        Checks.finite("alpha", alpha);
    }

    /** The floats that the Tile Accelerator turns into exactly this colour. */
    public static FloatColor of(Color color) {
        return new FloatColor(
                channel(color.red()), channel(color.green()), channel(color.blue()), channel(color.alpha()));
    }

    private static float channel(int value) {
        return value == 0 ? 0 : (value + 1) / 256f;
    }

    static FloatColor read(int[] words, int at) {
        return new FloatColor(
                Float.intBitsToFloat(words[at + 1]),
                Float.intBitsToFloat(words[at + 2]),
                Float.intBitsToFloat(words[at + 3]),
                Float.intBitsToFloat(words[at]));
    }

    void write(int[] words, int at) {
        words[at] = Float.floatToRawIntBits(alpha);
        words[at + 1] = Float.floatToRawIntBits(red);
        words[at + 2] = Float.floatToRawIntBits(green);
        words[at + 3] = Float.floatToRawIntBits(blue);
    }
}
