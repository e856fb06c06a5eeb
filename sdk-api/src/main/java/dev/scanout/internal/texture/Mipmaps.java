package dev.scanout.internal.texture;

import dev.scanout.image.Image;
import dev.scanout.internal.image.Argb;
import java.util.ArrayList;
import java.util.List;

/**
 * Mipmaps by a box filter. It averages the stored values, as the chips' own filters do, and weighs each colour by its
 * alpha, so that the colour of a clear pixel never shows.
 */
public final class Mipmaps {
    private Mipmaps() {}

    /** The picture itself and its smaller levels, that many in all. A side stops halving at 1. */
    public static List<Image> chain(Image image, int levels) {
        List<Image> chain = new ArrayList<>(List.of(image));
        if (levels > 1) {
            addSmaller(Sums.of(image).halve(), levels - 1, chain);
        }
        return chain;
    }

    /** The picture with alpha 255 throughout: what a format without alpha shows, and so should average. */
    public static Image opaque(Image image) {
        int[] argb = image.toArgb();
        for (int i = 0; i < argb.length; i++) {
            argb[i] |= Argb.OPAQUE;
        }
        return Image.ofArgb(image.width(), image.height(), argb);
    }

    /**
     * Adds a level and those below it, and returns its pixels. A clear texel takes the colour of its surroundings from
     * the next smaller level, since bilinear filtering will mix it into its visible neighbours.
     */
    private static int[] addSmaller(Sums level, int wanted, List<Image> chain) {
        int position = chain.size();
        boolean last = level.width == 1 && level.height == 1 && wanted <= 1;
        int[] smaller = last ? new int[1] : addSmaller(level.halve(), wanted - 1, chain);
        int[] argb = new int[level.width * level.height];
        for (int i = 0; i < argb.length; i++) {
            float alpha = level.values[4 * i];
            argb[i] = alpha == 0
                    ? smaller[i / level.width / 2 * half(level.width) + i % level.width / 2] & 0xFFFFFF
                    : Argb.round(
                            alpha,
                            level.values[4 * i + 1] / alpha,
                            level.values[4 * i + 2] / alpha,
                            level.values[4 * i + 3] / alpha);
        }
        if (wanted > 0) {
            chain.add(position, Image.ofArgb(level.width, level.height, argb));
        }
        return argb;
    }

    private static int half(int side) {
        return (side + 1) / 2;
    }

    /** Alpha, and red, green and blue times alpha, unrounded so that errors do not build up from level to level. */
    private static final class Sums {
        final int width;
        final int height;
        final float[] values;

        Sums(int width, int height) {
            this.width = width;
            this.height = height;
            this.values = new float[4 * width * height];
        }

        static Sums of(Image image) {
            Sums sums = new Sums(image.width(), image.height());
            int[] argb = image.toArgb();
            for (int i = 0; i < argb.length; i++) {
                int alpha = Argb.alpha(argb[i]);
                sums.values[4 * i] = alpha;
                sums.values[4 * i + 1] = alpha * Argb.red(argb[i]);
                sums.values[4 * i + 2] = alpha * Argb.green(argb[i]);
                sums.values[4 * i + 3] = alpha * Argb.blue(argb[i]);
            }
            return sums;
        }

        Sums halve() {
            Sums halved = new Sums(half(width), half(height));
            for (int y = 0; y < 2 * halved.height; y++) {
                for (int x = 0; x < 2 * halved.width; x++) {
                    int from = 4 * (Math.min(y, height - 1) * width + Math.min(x, width - 1));
                    int to = 4 * (y / 2 * halved.width + x / 2);
                    for (int c = 0; c < 4; c++) {
                        halved.values[to + c] += values[from + c] / 4;
                    }
                }
            }
            return halved;
        }
    }
}
