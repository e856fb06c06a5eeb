package dev.scanout.internal.image;

import dev.scanout.image.Image;
import java.util.Arrays;

/** Resizes with a Catmull-Rom filter, widened when it shrinks, on colours multiplied by their alpha. */
public final class Resampler {
    private Resampler() {}

    /** The source pixels that make one pixel of the result, along one axis. */
    private static final class Taps {
        final int first;
        final float[] weights;

        Taps(int position, int from, int to) {
            double spread = Math.max(1, (double) from / to);
            double center = (position + 0.5) * from / to - 0.5;
            first = Math.max(0, (int) Math.ceil(center - 2 * spread));
            weights = new float[Math.min(from - 1, (int) Math.floor(center + 2 * spread)) - first + 1];
            float total = 0;
            for (int i = 0; i < weights.length; i++) {
                weights[i] = (float) kernel(Math.abs(first + i - center) / spread);
                total += weights[i];
            }
            for (int i = 0; i < weights.length; i++) {
                weights[i] /= total;
            }
        }

        private static double kernel(double x) {
            return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((2.5 - 0.5 * x) * x - 4) * x + 2;
        }
    }

    public static int[] resize(Image image, int width, int height) {
        int[] source = image.toArgb();
        int[] argb = new int[width * height];
        Taps[] columns = new Taps[width];
        Arrays.setAll(columns, x -> new Taps(x, image.width(), width));
        for (int y = 0; y < height; y++) {
            float[] row = mixRows(source, image.width(), new Taps(y, image.height(), height));
            for (int x = 0; x < width; x++) {
                argb[y * width + x] = mixColumns(row, columns[x]);
            }
        }
        return argb;
    }

    /** A clear pixel keeps a trace of weight, so that a wholly clear area keeps its colour. */
    private static float[] mixRows(int[] source, int width, Taps rows) {
        float[] row = new float[4 * width];
        for (int tap = 0; tap < rows.weights.length; tap++) {
            for (int x = 0; x < width; x++) {
                int pixel = source[(rows.first + tap) * width + x];
                float cover = rows.weights[tap] * Math.max(1e-4f, Argb.alpha(pixel));
                row[4 * x] += cover;
                row[4 * x + 1] += cover * Argb.red(pixel);
                row[4 * x + 2] += cover * Argb.green(pixel);
                row[4 * x + 3] += cover * Argb.blue(pixel);
            }
        }
        return row;
    }

    private static int mixColumns(float[] row, Taps columns) {
        float alpha = 0;
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int tap = 0; tap < columns.weights.length; tap++) {
            int at = 4 * (columns.first + tap);
            alpha += columns.weights[tap] * row[at];
            red += columns.weights[tap] * row[at + 1];
            green += columns.weights[tap] * row[at + 2];
            blue += columns.weights[tap] * row[at + 3];
        }
        return Argb.round(alpha, red / alpha, green / alpha, blue / alpha);
    }
}
