package dev.scanout.image;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;

/**
 * A colour of eight bits a channel, not premultiplied.
 *
 * @param argb the channels as {@code 0xAARRGGBB}
 */
public record Color(int argb) {
    /** Black with alpha 0. */
    public static final Color TRANSPARENT = new Color(0);

    /** Opaque black. */
    public static final Color BLACK = rgb(0x000000);

    /** Opaque white. */
    public static final Color WHITE = rgb(0xFFFFFF);

    /** Opaque full red. */
    public static final Color RED = rgb(0xFF0000);

    /** Opaque full green. */
    public static final Color GREEN = rgb(0x00FF00);

    /** Opaque full blue. */
    public static final Color BLUE = rgb(0x0000FF);

    /** An opaque colour from {@code 0xRRGGBB}. */
    public static Color rgb(int rgb) {
        if (rgb >>> 24 != 0) {
            throw new IllegalArgumentException(
                    "rgb is " + Names.hex(rgb) + ", but must be 0 to 0xFFFFFF; new Color(argb) takes an alpha");
        }
        return new Color(0xFF000000 | rgb);
    }

    /** An opaque colour from channels of 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        return rgba(red, green, blue, 255);
    }

    /** A colour from channels of 0 to 255. */
    public static Color rgba(int red, int green, int blue, int alpha) {
        return new Color(Checks.range("alpha", alpha, 0, 255) << 24
                | Checks.range("red", red, 0, 255) << 16
                | Checks.range("green", green, 0, 255) << 8
                | Checks.range("blue", blue, 0, 255));
    }

    /** Alpha, from 0 (clear) to 255 (opaque). */
    public int alpha() {
        return argb >>> 24;
    }

    /** Red, 0 to 255. */
    public int red() {
        return argb >> 16 & 0xFF;
    }

    /** Green, 0 to 255. */
    public int green() {
        return argb >> 8 & 0xFF;
    }

    /** Blue, 0 to 255. */
    public int blue() {
        return argb & 0xFF;
    }

    /** The colour without its alpha, as {@code 0xRRGGBB}. */
    public int rgb() {
        return argb & 0xFFFFFF;
    }

    /** This colour with another alpha. */
    public Color withAlpha(int alpha) {
        return rgba(red(), green(), blue(), alpha);
    }

    /** The colour that far toward another: 0 or less gives this one, 1 or more the other. */
    public Color mix(Color other, double amount) {
        double part = Math.max(0, Math.min(1, amount));
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int from = argb >>> shift & 0xFF;
            int to = other.argb >>> shift & 0xFF;
            mixed |= (from + (int) Math.round((to - from) * part)) << shift;
        }
        return new Color(mixed);
    }

    @Override
    public String toString() {
        return Names.hex(argb);
    }
}
