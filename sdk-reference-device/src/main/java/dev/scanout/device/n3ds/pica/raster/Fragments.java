package dev.scanout.device.n3ds.pica.raster;

import java.util.Arrays;

/**
 * A batch of fragments, in drawing order, from any number of triangles. Each later stage is a short loop over arrays with
 * an element for each fragment. A fragment's results never depend on which others share its batch.
 */
public final class Fragments {
    public static final int CAPACITY = 2048;

    /** From this many fragments a triangle, a loop for each triangle beats looking up each fragment's corners. */
    private static final int LONG_RUN = 12;

    private static final float[] ONES = new float[CAPACITY];

    static {
        Arrays.fill(ONES, 1);
    }

    /** A point for each fragment, as the weights on the screen of its triangle's second and third corner. */
    public static final class Points {
        final float[] weights1 = new float[CAPACITY];
        final float[] weights2 = new float[CAPACITY];
        private final float[] w = new float[CAPACITY];
        private boolean knowsW;
    }

    /** The number of each fragment's pixel in the render target. */
    final int[] pixels = new int[CAPACITY];

    /** The number of each fragment's triangle. */
    final int[] owners = new int[CAPACITY];

    final Points centres = new Points();
    int count;
    int triangleCount;

    private final Points right = new Points();
    private final Points above = new Points();
    private final int[] runEnds = new int[CAPACITY];
    private final int[][] corners = new int[3][CAPACITY];
    private Triangles triangles = new Triangles();
    private int runCount;
    private boolean indexed;
    private boolean knowsNeighbours;

    public int count() {
        return count;
    }

    public int[] pixels() {
        return pixels;
    }

    public Points centres() {
        return centres;
    }

    /** The centres of the pixels to the right, for derivatives. */
    public Points right() {
        findNeighbours();
        return right;
    }

    /** The centres of the pixels above, for derivatives. */
    public Points above() {
        findNeighbours();
        return above;
    }

    /** A varying at each point, correct for perspective. */
    public void interpolate(int slot, Points points, float[] result) {
        interpolate(slot, points, w(points), result);
    }

    /** The mapped depth, not yet held to 0 to 1. */
    public void depth(boolean timesW, float[] result) {
        interpolate(Vertices.Z, centres, timesW ? w(centres) : ONES, result);
    }

    /** Drops all but some fragments, which are listed in order. */
    public void keep(int[] survivors, int survivorCount) {
        if (survivorCount == count) {
            return;
        }
        float[] weights1 = centres.weights1;
        float[] weights2 = centres.weights2;
        for (int i = 0; i < survivorCount; i++) {
            int from = survivors[i];
            pixels[i] = pixels[from];
            owners[i] = owners[from];
            weights1[i] = weights1[from];
            weights2[i] = weights2[from];
        }
        count = survivorCount;
        forgetDerived();
    }

    void begin(Triangles source) {
        triangles = source;
        clear();
    }

    void clear() {
        count = 0;
        triangleCount = 0;
        forgetDerived();
    }

    private void forgetDerived() {
        indexed = false;
        knowsNeighbours = false;
        centres.knowsW = false;
        right.knowsW = false;
        above.knowsW = false;
    }

    private float[] w(Points points) {
        float[] w = points.w;
        if (!points.knowsW) {
            interpolate(Vertices.W, points, ONES, w);
            invert(w, count);
            points.knowsW = true;
        }
        return w;
    }

    private static void invert(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = 1 / values[i];
        }
    }

    private void interpolate(int slot, Points points, float[] factors, float[] result) {
        if (!indexed) {
            index();
        }
        float[] values = triangles.vertices.slot(slot);
        if (runCount == 0) {
            interpolateEach(values, points, factors, result);
            return;
        }
        for (int run = 0, from = 0; run < runCount; from = runEnds[run++]) {
            int first = 3 * owners[from];
            float a = values[triangles.corners[first]];
            float b = values[triangles.corners[first + 1]];
            float c = values[triangles.corners[first + 2]];
            interpolateRun(a, b - a, c - a, points, factors, result, from, runEnds[run]);
        }
    }

    private static void interpolateRun(
            float a, float toB, float toC, Points points, float[] factors, float[] result, int from, int to) {
        float[] weights1 = points.weights1;
        float[] weights2 = points.weights2;
        for (int i = from; i < to; i++) {
            result[i] = (a + toB * weights1[i] + toC * weights2[i]) * factors[i];
        }
    }

    private void interpolateEach(float[] values, Points points, float[] factors, float[] result) {
        float[] weights1 = points.weights1;
        float[] weights2 = points.weights2;
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        for (int i = 0; i < count; i++) {
            float a = values[first[i]];
            result[i] = (a + (values[second[i]] - a) * weights1[i] + (values[third[i]] - a) * weights2[i]) * factors[i];
        }
    }

    /** Finds the runs of fragments that share a triangle or, where they would be short, each fragment's corners. */
    private void index() {
        indexed = true;
        runCount = 0;
        if (count >= LONG_RUN * triangleCount) {
            for (int from = 0; from < count; from = runEnds[runCount++]) {
                runEnds[runCount] = endOfRun(from);
            }
            return;
        }
        int[] all = triangles.corners;
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        for (int i = 0; i < count; i++) {
            int at = 3 * owners[i];
            first[i] = all[at];
            second[i] = all[at + 1];
            third[i] = all[at + 2];
        }
    }

    /** Owners never fall, so the end is found by halving. */
    private int endOfRun(int from) {
        int owner = owners[from];
        int last = from;
        int step = 1;
        while (last + step < count && owners[last + step] == owner) {
            last += step;
            step *= 2;
        }
        for (step /= 2; step > 0; step /= 2) {
            last += last + step < count && owners[last + step] == owner ? step : 0;
        }
        return last + 1;
    }

    private void findNeighbours() {
        for (int from = 0, to; from < count && !knowsNeighbours; from = to) {
            to = endOfRun(from);
            int a = triangles.corners[3 * owners[from]];
            int b = triangles.corners[3 * owners[from] + 1];
            int c = triangles.corners[3 * owners[from] + 2];
            long bx = (long) triangles.x[b] - triangles.x[a];
            long by = (long) triangles.y[b] - triangles.y[a];
            long cx = (long) triangles.x[c] - triangles.x[a];
            long cy = (long) triangles.y[c] - triangles.y[a];
            float perPixel = Triangles.SUBPIXELS / (float) (bx * cy - by * cx);
            shift(right, (float) cy * perPixel, (float) -by * perPixel, from, to);
            shift(above, (float) -cx * perPixel, (float) bx * perPixel, from, to);
        }
        knowsNeighbours = true;
    }

    private void shift(Points shifted, float step1, float step2, int from, int to) {
        for (int i = from; i < to; i++) {
            shifted.weights1[i] = centres.weights1[i] + step1;
            shifted.weights2[i] = centres.weights2[i] + step2;
        }
    }
}
