package dev.scanout.internal.image;

import dev.scanout.internal.Checks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/** Chooses palettes, and finds colours in one. An instance is for one thread. */
public final class Quantizer {
    private static final int CHANNELS = 4;

    /** More pixels than the largest texture has, with its mipmaps, tell no more about a picture's colours. */
    private static final int MOST_SAMPLES = 1 << 21;

    private final int[] colors;
    private final Centers centers;
    private final float[] point = new float[CHANNELS];
    private final int mostError;
    private int last;

    /** Prepares to search a palette of up to 256 colours. */
    public Quantizer(int[] palette) {
        Checks.range("palette size", palette.length, 1, 256);
        colors = palette.clone();
        float[] located = new float[colors.length * CHANNELS];
        for (int i = 0; i < colors.length; i++) {
            Points.locate(colors[i], located, i * CHANNELS, CHANNELS);
        }
        centers = new Centers(located, CHANNELS, colors.length);
        // Half the widest gap is enough to tip a pixel to the next entry.
        mostError = (int) Math.ceil(Math.sqrt(centers.widestGap()) / 2);
    }

    /**
     * The palette of at most that size that shows some pixels with the least error, from clear to opaque and from dark
     * to light. Pixels of few enough colours keep them exactly. If any is clear, so is entry 0.
     */
    public static int[] choose(int[] argb, int size, Precision precision) {
        Checks.range("number of colors", size, 1, 256);
        Set<Integer> chosen = distinct(argb, size, precision);
        if (chosen.size() > size) {
            chosen.clear();
            int[] visible = Arrays.stream(argb)
                    .filter(pixel -> Argb.alpha(precision.nearest(pixel)) != 0)
                    .toArray();
            if (visible.length == 0 || (visible.length < argb.length && size > 1)) {
                chosen.add(0);
            }
            if (visible.length > 0) {
                for (int color : new Clusters(sample(visible, precision), 1, size - chosen.size()).colors()) {
                    chosen.add(precision.nearest(color));
                }
            }
        }
        return chosen.stream()
                .sorted(Comparator.<Integer>comparingInt(Argb::alpha)
                        .thenComparingInt(color -> Argb.red(color) + 2 * Argb.green(color) + Argb.blue(color))
                        .thenComparingInt(color -> color))
                .mapToInt(color -> color)
                .toArray();
    }

    /** Stops at one more than the limit. */
    private static Set<Integer> distinct(int[] argb, int limit, Precision precision) {
        Set<Integer> found = new HashSet<>();
        for (int i = 0; i < argb.length && found.size() <= limit; i++) {
            found.add(precision.nearest(argb[i]));
        }
        return found;
    }

    private static int[] sample(int[] argb, Precision precision) {
        int[] sample = new int[Math.min(argb.length, MOST_SAMPLES)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = precision.nearestAlpha(argb[(int) ((long) i * argb.length / sample.length)]);
        }
        return sample;
    }

    /** Each pixel's index, row by row. */
    public int[] indices(int[] argb, int width, boolean dither) {
        return indices(argb, width, dither ? 1 : 0);
    }

    /** The same, with that share of each pixel's error passed on. */
    public int[] indices(int[] argb, int width, float dither) {
        return dither > 0
                ? Dither.diffuse(argb, width, dither, mostError, this::indexOf, this::color)
                : Arrays.stream(argb).map(this::indexOf).toArray();
    }

    /** The entry nearest to a colour. */
    public int indexOf(int argb) {
        if (colors[last] == argb) {
            return last;
        }
        Points.locate(argb, point, 0, CHANNELS);
        last = centers.nearest(point, 0, last);
        // Clear colours are all equally near; prefer the very one.
        for (int i = 0; Argb.alpha(argb) == 0 && colors[last] != argb && i < colors.length; i++) {
            last = colors[i] == argb ? i : last;
        }
        return last;
    }

    public int color(int index) {
        return colors[index];
    }
}
