package dev.scanout.internal.image;

/** Arithmetic on colours held as {@code 0xAARRGGBB}. */
public final class Argb {
    public static final int OPAQUE = 0xFF000000;

    private Argb() {}

    /** A colour from channels that are each held to 0 to 255. */
    public static int of(int alpha, int red, int green, int blue) {
        return clamp(alpha) << 24 | clamp(red) << 16 | clamp(green) << 8 | clamp(blue);
    }

    /** A colour from channels that are each rounded, and held to 0 to 255. */
    public static int round(float alpha, float red, float green, float blue) {
        return of((int) (alpha + 0.5f), (int) (red + 0.5f), (int) (green + 0.5f), (int) (blue + 0.5f));
    }

    public static int gray(int alpha, int level) {
        return alpha << 24 | level * 0x010101;
    }

    public static int clamp(int channel) {
        return Math.max(0, Math.min(255, channel));
    }

    public static int alpha(int argb) {
        return argb >>> 24;
    }

    public static int red(int argb) {
        return argb >> 16 & 0xFF;
    }

    public static int green(int argb) {
        return argb >> 8 & 0xFF;
    }

    public static int blue(int argb) {
        return argb & 0xFF;
    }
}
