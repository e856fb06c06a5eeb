package dev.scanout.internal.image;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Resizes with a filter, widened when it shrinks, on colours multiplied by their alpha. */
public final class Resampler {
    /** Stands for a position that has no pixel. */
    public static final int OUTSIDE = -1;

    private final Kernel kernel;
    private final IntBinaryOperator fold;
    private final boolean clearOutside;

    /**
     * Sets the filter and the edges.
     *
     * @param fold from any position and the picture's size along that axis to a position inside, or {@link #OUTSIDE}
     * @param clearOutside whether what is outside counts as clear, rather than not at all
     */
    public Resampler(Kernel kernel, IntBinaryOperator fold, boolean clearOutside) {
        this.kernel = kernel;
        this.fold = fold;
        this.clearOutside = clearOutside;
    }

    /** The source pixels that make one pixel of the result, along one axis. */
    private final class Taps {
        final int[] places;
        final float[] weights;

        Taps(int position, int from, int to) {
            double spread = Math.max(1, (double) from / to);
            double center = (position + 0.5) * from / to - 0.5;
            double reach = Math.max(0.5, kernel.radius() * spread);
            int last = (int) Math.floor(center + reach);
            int first = kernel.radius() == 0 ? last : (int) Math.ceil(center - reach);
            places = new int[last - first + 1];
            weights = new float[places.length];
            float total = 0;
            for (int i = 0; i < places.length; i++) {
                int place = fold.applyAsInt(first + i, from);
                float weight = (float) kernel.weight().applyAsDouble(Math.abs(first + i - center) / spread);
                places[i] = Math.max(0, place);
                weights[i] = place == OUTSIDE ? 0 : weight;
                total += clearOutside ? weight : weights[i];
            }
            for (int i = 0; i < weights.length; i++) {
                weights[i] /= total;
            }
        }
    }

    public int[] resize(int[] source, int sourceWidth, int width, int height) {
        int[] argb = new int[width * height];
        Taps[] columns = new Taps[width];
        Arrays.setAll(columns, x -> new Taps(x, sourceWidth, width));
        for (int y = 0; y < height; y++) {
            float[] row = mixRows(source, sourceWidth, new Taps(y, source.length / sourceWidth, height));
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
                int pixel = source[rows.places[tap] * width + x];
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
            int at = 4 * columns.places[tap];
            alpha += columns.weights[tap] * row[at];
            red += columns.weights[tap] * row[at + 1];
            green += columns.weights[tap] * row[at + 2];
            blue += columns.weights[tap] * row[at + 3];
        }
        return Argb.round(alpha, red / alpha, green / alpha, blue / alpha);
    }
}
