package dev.scanout.device.n3ds.pica.raster;

import dev.scanout.device.internal.Tally;
import dev.scanout.device.n3ds.pica.raster.RasterState.Box;
import dev.scanout.n3ds.pica.CullMode;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Clipped triangles on their way to the screen. Once set up they are only read, by any number of threads. */
public final class Triangles {
    /** Corners snap to sixteenths of a pixel. */
    static final int SUBPIXEL_BITS = 4;

    static final int SUBPIXELS = 1 << SUBPIXEL_BITS;
    static final int HALF_PIXEL = SUBPIXELS / 2;

    /** Far beyond any target, and small enough that edge functions are exact in a double. */
    private static final float COORDINATE_LIMIT = 1 << 22;

    /** Adding this leaves a float's nearest integer in its low bits. */
    private static final float ROUNDER = 3 << 22;

    final Vertices vertices = new Vertices();

    /** Three vertex numbers for each triangle; once set up, counter-clockwise. */
    int[] corners = new int[48];

    /** For each triangle, the pixels whose centres it may cover: left, bottom, right and top, inclusive. */
    int[] boxes = {};

    /** For each vertex, its place in subpixels. */
    int[] x = {};

    int[] y = {};

    /** For each triangle, the number in its batch of the one that it is, or was clipped from. */
    private int[] sources = new int[16];

    private int sourceCount;
    private @Nullable Fates fates;
    private float[] window = {};
    private int count;
    private long pixelEstimate;
    private int lowestRow;
    private int highestRow;

    public int count() {
        return count;
    }

    /** About how many pixels the triangles cover, and how many rows they cross. */
    public long pixelEstimate() {
        return pixelEstimate;
    }

    public int lowestRow() {
        return lowestRow;
    }

    public int highestRow() {
        return highestRow;
    }

    void clear() {
        count = 0;
        sourceCount = 0;
    }

    /** The triangles added since the last call were one, before it was clipped. */
    void endSource() {
        sourceCount++;
    }

    void noteCovers(int triangle) {
        note(triangle, Fates.COVERS);
    }

    /** Once they are drawn. */
    public void addTo(Tally tally) {
        Objects.requireNonNull(fates).addTo(tally);
    }

    void add(int a, int b, int c) {
        int at = 3 * count++;
        if (at == corners.length) {
            corners = Arrays.copyOf(corners, 2 * at);
            sources = Arrays.copyOf(sources, corners.length / 3);
        }
        sources[count - 1] = sourceCount;
        corners[at] = a;
        corners[at + 1] = b;
        corners[at + 2] = c;
    }

    /**
     * Takes the vertices to the window, and drops the triangles that are culled or cover no pixel's centre. From here on
     * every slot is linear on the screen: W holds 1 / w, Z the mapped depth, and a varying its value over w.
     */
    void setUp(RasterState state, boolean counted) {
        fates = counted ? new Fates(sourceCount) : null;
        project(state);
        cull(state);
    }

    private void project(RasterState state) {
        int n = vertices.count();
        if (x.length < n) {
            x = new int[2 * n];
            y = new int[2 * n];
            window = new float[2 * n];
        }
        float[] inverseW = vertices.slot(Vertices.W);
        for (int i = 0; i < n; i++) {
            inverseW[i] = 1 / inverseW[i];
        }
        for (int slot : vertices.liveSlots()) {
            if (slot != Vertices.W) {
                multiply(vertices.slot(slot), inverseW, n);
            }
        }
        mapDepth(vertices.slot(Vertices.Z), state.depthScale, state.depthOffset, n);
        snap(vertices.slot(Vertices.X), state.halfWidth, state.cornerX, x, n);
        snap(vertices.slot(Vertices.Y), state.halfHeight, state.cornerY, y, n);
    }

    private static void multiply(float[] values, float[] factors, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= factors[i];
        }
    }

    private static void mapDepth(float[] z, float scale, float offset, int n) {
        for (int i = 0; i < n; i++) {
            z[i] = z[i] * scale + offset;
        }
    }

    private void snap(float[] normalized, float halfSize, float corner, int[] subpixels, int n) {
        float[] places = window;
        for (int i = 0; i < n; i++) {
            places[i] = ((normalized[i] + 1) * halfSize + corner) * SUBPIXELS;
        }
        for (int i = 0; i < n; i++) {
            float place = places[i];
            subpixels[i] = Math.abs(place) < COORDINATE_LIMIT
                    ? Float.floatToRawIntBits(place + ROUNDER) - Float.floatToRawIntBits(ROUNDER)
                    : (int) (Math.signum(place) * COORDINATE_LIMIT);
        }
    }

    private void cull(RasterState state) {
        if (boxes.length < 4 * count) {
            boxes = new int[8 * count];
        }
        Box bounds = state.bounds;
        boolean keepCounterclockwise = state.cullMode != CullMode.COUNTERCLOCKWISE;
        boolean keepClockwise = state.cullMode != CullMode.CLOCKWISE;
        int kept = 0;
        long pixels = 0;
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (int triangle = 0; triangle < count; triangle++) {
            int a = corners[3 * triangle];
            int b = corners[3 * triangle + 1];
            int c = corners[3 * triangle + 2];
            long area = (long) (x[b] - x[a]) * (y[c] - y[a]) - (long) (y[b] - y[a]) * (x[c] - x[a]);
            if (area == 0 || !(area > 0 ? keepCounterclockwise : keepClockwise)) {
                note(triangle, area == 0 ? Fates.NO_AREA : Fates.CULLED);
                continue;
            }
            int left = Math.max(firstCentre(x[a], x[b], x[c]), bounds.left());
            int bottom = Math.max(firstCentre(y[a], y[b], y[c]), bounds.bottom());
            int right = Math.min(lastCentre(x[a], x[b], x[c]), bounds.right());
            int top = Math.min(lastCentre(y[a], y[b], y[c]), bounds.top());
            if ((right - left | top - bottom) < 0) {
                if (fates != null) {
                    note(
                            triangle,
                            holdsCentre(x, a, b, c) && holdsCentre(y, a, b, c) ? Fates.OFF_SCREEN : Fates.NO_AREA);
                }
                continue;
            }
            note(triangle, Fates.SCANNED);
            sources[kept] = sources[triangle];
            corners[3 * kept] = a;
            corners[3 * kept + 1] = area > 0 ? b : c;
            corners[3 * kept + 2] = area > 0 ? c : b;
            boxes[4 * kept] = left;
            boxes[4 * kept + 1] = bottom;
            boxes[4 * kept + 2] = right;
            boxes[4 * kept + 3] = top;
            kept++;
            int rows = top - bottom + 1;
            pixels += rows + Math.min(Math.abs(area) >> (2 * SUBPIXEL_BITS + 1), (long) rows * (right - left + 1));
            lowest = Math.min(lowest, bottom);
            highest = Math.max(highest, top);
        }
        count = kept;
        pixelEstimate = pixels;
        lowestRow = lowest;
        highestRow = highest;
    }

    private void note(int triangle, byte fate) {
        if (fates != null) {
            fates.reach(sources[triangle], fate);
        }
    }

    private static boolean holdsCentre(int[] axis, int a, int b, int c) {
        return firstCentre(axis[a], axis[b], axis[c]) <= lastCentre(axis[a], axis[b], axis[c]);
    }

    private static int firstCentre(int a, int b, int c) {
        return (Math.min(a, Math.min(b, c)) + HALF_PIXEL - 1) >> SUBPIXEL_BITS;
    }

    /** A centre on the greatest coordinate belongs to the neighbour. */
    private static int lastCentre(int a, int b, int c) {
        return (Math.max(a, Math.max(b, c)) - HALF_PIXEL - 1) >> SUBPIXEL_BITS;
    }
}
