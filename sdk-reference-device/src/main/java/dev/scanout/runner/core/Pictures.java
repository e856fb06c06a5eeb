package dev.scanout.runner.core;

import dev.scanout.image.Image;
import java.util.Arrays;

/** What the runner asks of a screen's picture. */
public final class Pictures {
    private Pictures() {}

    /** Whether it is all one colour. */
    public static boolean isFlat(Image picture) {
        int[] pixels = picture.toArgb();
        return Arrays.equals(pixels, 1, pixels.length, pixels, 0, pixels.length - 1);
    }
}
