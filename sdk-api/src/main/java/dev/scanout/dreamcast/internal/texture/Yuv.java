package dev.scanout.dreamcast.internal.texture;

import dev.scanout.internal.image.Argb;

/** YUV422: luma in each texel's high byte, and in the low bytes of a pair first U and then V, which both share. */
public final class Yuv {
    private static final float RED_V = 11 / 8f;
    private static final float GREEN_U = -11 / 32f;
    private static final float GREEN_V = -11 / 16f;
    private static final float BLUE_U = 55 / 32f;

    private Yuv() {}

    public static int[] decode(int[] texels) {
        int[] argb = new int[texels.length];
        for (int i = 0; i < texels.length; i++) {
            argb[i] = color(texels[i] >> 8, (texels[i & ~1] & 0xFF) - 128, (texels[i | 1] & 0xFF) - 128);
        }
        return argb;
    }

    /** Gives each pair the chroma of its mean, and each texel the luma that is best with that chroma. */
    public static int[] encode(int[] argb) {
        int[] texels = new int[argb.length];
        for (int i = 0; i < argb.length; i += 2) {
            float red = (Argb.red(argb[i]) + Argb.red(argb[i + 1])) / 2f;
            float green = (Argb.green(argb[i]) + Argb.green(argb[i + 1])) / 2f;
            float blue = (Argb.blue(argb[i]) + Argb.blue(argb[i + 1])) / 2f;
            // These weights invert the matrix that the chip decodes with.
            float luma = (green - red * GREEN_V / RED_V - blue * GREEN_U / BLUE_U)
                    / (1 - GREEN_V / RED_V - GREEN_U / BLUE_U);
            int chroma = bestNear(
                    argb[i], argb[i + 1], Math.round((blue - luma) / BLUE_U), Math.round((red - luma) / RED_V));
            int u = chroma >> 8;
            int v = chroma & 0xFF;
            texels[i] = luma(argb[i], u - 128, v - 128) << 8 | u;
            texels[i + 1] = luma(argb[i + 1], u - 128, v - 128) << 8 | v;
        }
        return texels;
    }

    /** The chip rounds down at every step, so one more of either chroma is often closer. Returns U above V. */
    private static int bestNear(int first, int second, int nearU, int nearV) {
        int best = 0;
        int leastError = Integer.MAX_VALUE;
        for (int more = 0; more < 4; more++) {
            int u = Argb.clamp(nearU + more / 2 + 128);
            int v = Argb.clamp(nearV + more % 2 + 128);
            int error = error(first, u - 128, v - 128) + error(second, u - 128, v - 128);
            if (error < leastError) {
                leastError = error;
                best = u << 8 | v;
            }
        }
        return best;
    }

    private static int error(int argb, int u, int v) {
        int shown = color(luma(argb, u, v), u, v);
        int red = Argb.red(shown) - Argb.red(argb);
        int green = Argb.green(shown) - Argb.green(argb);
        int blue = Argb.blue(shown) - Argb.blue(argb);
        return red * red + green * green + blue * blue;
    }

    private static int luma(int argb, int u, int v) {
        int chroma = red(v) + green(u, v) + blue(u);
        return Argb.clamp((Argb.red(argb) + Argb.green(argb) + Argb.blue(argb) - chroma + 1) / 3);
    }

    /** The chroma values have had 128 taken from them. */
    public static int color(int luma, int u, int v) {
        return Argb.of(255, luma + red(v), luma + green(u, v), luma + blue(u));
    }

    private static int red(int v) {
        return stretch(v);
    }

    private static int green(int u, int v) {
        return -(stretch(u) >> 2) - (stretch(v) >> 1);
    }

    private static int blue(int u) {
        return stretch(u) + (stretch(u) >> 2);
    }

    /** The chip multiplies by 11/8 with shifts, each rounded down. */
    private static int stretch(int chroma) {
        return chroma + (chroma >> 2) + (chroma >> 3);
    }
}
