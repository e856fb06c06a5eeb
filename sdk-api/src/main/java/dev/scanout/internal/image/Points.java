package dev.scanout.internal.image;

import java.util.Arrays;

/**
 * The distinct groups of texels in a picture, as weighted points whose distance is the error of showing one for
 * another. A texel gives three coordinates, its colour times its alpha, and a fourth for alpha if any is not opaque.
 */
final class Points {
    /** Sets clear and opaque apart from their neighbours, so that a cluster of mostly either keeps it exactly. */
    private static final int ALPHA_GAP = 48;

    private static final int ALPHA_WEIGHT = 2;

    final int dimensions;
    final int count;
    final float[] values;
    final float[] weights;

    /** For each group of the picture, its point. */
    final int[] pointOf;

    private final int channels;
    private final int group;

    Points(int[] argb, int group) {
        this.group = group;
        this.channels = Arrays.stream(argb).allMatch(texel -> Argb.alpha(texel) == 255) ? 3 : 4;
        this.dimensions = channels * group;
        this.pointOf = new int[argb.length / group];
        int[] distinct = distinct(argb);
        this.count = distinct.length / group;
        this.values = locate(distinct);
        this.weights = new float[count];
        for (int point : pointOf) {
            weights[point]++;
        }
    }

    private int[] distinct(int[] argb) {
        int[] found = new int[argb.length + group];
        int[] slots = new int[Integer.highestOneBit(pointOf.length) * 4];
        int size = 0;
        for (int i = 0; i < pointOf.length; i++) {
            int at = size * group;
            int hash = 0;
            for (int t = 0; t < group; t++) {
                int texel = argb[i * group + t];
                found[at + t] = Argb.alpha(texel) == 0 ? 0 : texel;
                hash = (Integer.rotateLeft(hash, 13) + found[at + t]) * 0x9E3779B1;
            }
            int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
            // A slot holds its point's number plus one.
            while (slots[slot] != 0
                    && !Arrays.equals(found, (slots[slot] - 1) * group, slots[slot] * group, found, at, at + group)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = ++size;
            }
            pointOf[i] = slots[slot] - 1;
        }
        return Arrays.copyOf(found, size * group);
    }

    /** The coordinates of other groups of texels. */
    float[] locate(int[] argb) {
        float[] located = new float[argb.length * channels];
        for (int i = 0; i < argb.length; i++) {
            locate(argb[i], located, i * channels, channels);
        }
        return located;
    }

    static void locate(int argb, float[] to, int at, int channels) {
        int alpha = Argb.alpha(argb);
        float cover = channels == 3 ? 1 : alpha / 255f;
        to[at] = Argb.red(argb) * cover;
        to[at + 1] = Argb.green(argb) * cover;
        to[at + 2] = Argb.blue(argb) * cover;
        if (channels == 4) {
            to[at + 3] = ALPHA_WEIGHT * (alpha == 0 ? -ALPHA_GAP : alpha == 255 ? 255 + ALPHA_GAP : alpha);
        }
    }

    /** The texels at some coordinates. A clear one takes its neighbour's colour, which filtering will mix in. */
    int[] colors(float[] coordinates) {
        int[] argb = new int[coordinates.length / channels];
        for (int i = 0; i < argb.length; i++) {
            int at = i * channels;
            float alpha = channels == 3 ? 255 : Math.min(255, coordinates[at + 3] / ALPHA_WEIGHT);
            float scale = 255 / alpha;
            if (alpha >= 0.5f) {
                argb[i] = Argb.round(
                        alpha, coordinates[at] * scale, coordinates[at + 1] * scale, coordinates[at + 2] * scale);
            }
        }
        for (int i = 0; i < argb.length; i++) {
            for (int other = 1; other < group && argb[i] == 0; other++) {
                argb[i] = argb[i ^ other] & 0xFFFFFF;
            }
        }
        return argb;
    }
}
