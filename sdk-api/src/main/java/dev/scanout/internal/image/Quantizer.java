package dev.scanout.internal.image;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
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
    public Quantizer(Palette palette) {
        Checks.range("palette size", palette.size(), 1, 256);
        colors = palette.colors().stream().mapToInt(Color::argb).toArray();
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
    public static Palette choose(int[] argb, int size, Precision precision) {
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
        return Palette.of(chosen.stream()
                .map(Color::new)
                .sorted(Comparator.comparingInt(Color::alpha)
                        .thenComparingInt(color -> color.red() + 2 * color.green() + color.blue())
                        .thenComparingInt(Color::argb))
                .toList());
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
    public int[] indices(Image image, boolean dither) {
        int[] argb = image.toArgb();
        return dither
                ? Dither.diffuse(argb, image.width(), mostError, this::indexOf, this::color)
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
