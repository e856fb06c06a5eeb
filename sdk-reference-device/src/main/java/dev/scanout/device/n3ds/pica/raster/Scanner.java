package dev.scanout.device.n3ds.pica.raster;

import static dev.scanout.device.n3ds.pica.raster.Triangles.HALF_PIXEL;
import static dev.scanout.device.n3ds.pica.raster.Triangles.SUBPIXELS;

import dev.scanout.n3ds.internal.Tiling;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the pixels of triangles, in order, and gathers them into batches of fragments. A pixel whose centre is on an edge
 * belongs to the triangle on its right, or above it if the edge is level, so shared edges are drawn exactly once.
 */
public final class Scanner {
    /** The part of a pixel's number that its column gives. */
    private static final int[] COLUMNS =
            IntStream.range(0, 2048 + 3).map(Tiling::column).toArray();

    /** Up to this width, testing every pixel of a box costs less than finding where each row starts and ends. */
    private static final int NARROW = 8;

    /** The most fragments that a narrow box or a span adds. A batch is full when it has no room for so many. */
    private static final int STEP = 128;

    private final Triangles triangles;
    private final RasterState state;
    private final int firstRow;
    private final int lastRow;
    private final Fragments fragments;
    private final Spans spans = new Spans();

    /** The edges opposite the first, second and third corner. Each one's function is that corner's weight. */
    private final Edge edge0 = new Edge();

    private final Edge edge1 = new Edge();
    private final Edge edge2 = new Edge();
    private int triangle = -1;
    private int nextSpan;
    private float inverseArea;

    /** A function of the pixel that is twice the area between it and the edge: positive inside. */
    private static final class Edge {
        /** At the current row's first pixel in the box. */
        long value;

        long perColumn;
        long perRow;

        /** 1 if a centre on the edge is outside. */
        int bias;

        double inverseStep;
        long atOrigin;

        void set(int fromX, int fromY, int toX, int toY, int centreX, int centreY) {
            long dx = (long) toX - fromX;
            long dy = (long) toY - fromY;
            value = dx * (centreY - fromY) - dy * (centreX - fromX);
            perColumn = -dy * SUBPIXELS;
            perRow = dx * SUBPIXELS;
            // The sign of dy, or for a level edge that of -dx, without a branch.
            bias = (int) ((dx - (dy << 32)) >>> 63);
        }

        /** Given which pixel {@link #value} is of. */
        void noteOrigin(int column, int row) {
            atOrigin = value - column * perColumn - row * perRow;
        }

        long at(int column, int row) {
            return atOrigin + column * perColumn + row * perRow;
        }

        void prepareSpans() {
            inverseStep = 1.0 / Math.abs(perColumn);
        }

        /** The first column of the row that this edge allows. */
        int first() {
            long shortfall = bias - value;
            if (shortfall <= 0) {
                return 0;
            }
            return perColumn <= 0 ? Short.MAX_VALUE : columns(shortfall - 1) + 1;
        }

        /** The last column of the row that this edge allows, given that it allows any. */
        int last() {
            return perColumn >= 0 ? Short.MAX_VALUE : columns(value - bias);
        }

        /** Division rounded down. The half keeps the product clear of whole numbers, so it is exact. */
        private int columns(long distance) {
            return Math.min((int) ((distance + 0.5) * inverseStep), Short.MAX_VALUE);
        }
    }

    /** Readies to find what the triangles cover of the window rows {@code firstRow} to {@code lastRow}. */
    public Scanner(Triangles triangles, RasterState state, int firstRow, int lastRow, Fragments fragments) {
        this.triangles = triangles;
        this.state = state;
        this.firstRow = firstRow;
        this.lastRow = lastRow;
        this.fragments = fragments;
        fragments.begin(triangles);
    }

    /** Fills the batch with the next fragments, and says whether there were any. */
    public boolean nextBatch() {
        fragments.clear();
        while (fragments.count <= Fragments.CAPACITY - STEP) {
            if (nextSpan < spans.count()) {
                addSpans();
            } else if (++triangle < triangles.count()) {
                startTriangle();
            } else {
                break;
            }
        }

        return fragments.count > 0;
    }

    /** Which way a triangle is scanned depends on its whole box, so that it is the same in every band. */
    private void startTriangle() {
        int[] boxes = triangles.boxes;
        int left = boxes[4 * triangle];
        int width = boxes[4 * triangle + 2] - left + 1;
        int height = boxes[4 * triangle + 3] - boxes[4 * triangle + 1] + 1;
        int bottom = Math.max(boxes[4 * triangle + 1], firstRow);
        int top = Math.min(boxes[4 * triangle + 3], lastRow);
        if (bottom > top) {
            return;
        }
        setUp(left, bottom);
        fragments.triangleCount++;
        int before = fragments.count;
        if (width <= NARROW && width * height <= STEP && state.hole == null) {
            testEachPixel(left, width, bottom, top);
        } else {
            findSpans(left, width, bottom, top);
        }
        if (fragments.count > before || nextSpan < spans.count()) {
            triangles.noteCovers(triangle);
        }
    }

    private void setUp(int column, int row) {
        int a = triangles.corners[3 * triangle];
        int b = triangles.corners[3 * triangle + 1];
        int c = triangles.corners[3 * triangle + 2];
        int[] x = triangles.x;
        int[] y = triangles.y;
        int centreX = column * SUBPIXELS + HALF_PIXEL;
        int centreY = row * SUBPIXELS + HALF_PIXEL;
        edge0.set(x[b], y[b], x[c], y[c], centreX, centreY);
        edge1.set(x[c], y[c], x[a], y[a], centreX, centreY);
        edge2.set(x[a], y[a], x[b], y[b], centreX, centreY);
        inverseArea = 1f / (float) (edge0.value + edge1.value + edge2.value);
    }

    /** Every pixel is written to the batch, and only those inside are counted: no branch to mispredict. */
    private void testEachPixel(int left, int width, int bottom, int top) {
        int[] pixels = fragments.pixels;
        int[] owners = fragments.owners;
        float[] weights1 = fragments.centres.weights1;
        float[] weights2 = fragments.centres.weights2;
        for (int y = bottom; y <= top; y++) {
            int row = state.grid.rowStart(y);
            int n = fragments.count;
            long e0 = edge0.value - edge0.bias;
            long e1 = edge1.value;
            long e2 = edge2.value;
            int x = left;
            do {
                pixels[n] = row + COLUMNS[x];
                owners[n] = triangle;
                weights1[n] = (float) e1 * inverseArea;
                weights2[n] = (float) e2 * inverseArea;
                n += (int) (~(e0 | e1 - edge1.bias | e2 - edge2.bias) >>> 63);
                e0 += edge0.perColumn;
                e1 += edge1.perColumn;
                e2 += edge2.perColumn;
            } while (++x != left + width);
            fragments.count = n;
            nextRow();
        }
    }

    private void findSpans(int left, int width, int bottom, int top) {
        edge0.prepareSpans();
        edge1.prepareSpans();
        edge2.prepareSpans();
        edge1.noteOrigin(left, bottom);
        edge2.noteOrigin(left, bottom);
        spans.clear();
        nextSpan = 0;
        for (int y = bottom; y <= top; y++) {
            int first = Math.max(edge0.first(), Math.max(edge1.first(), edge2.first()));
            int last = Math.min(Math.min(edge0.last(), edge1.last()), Math.min(edge2.last(), width - 1));
            spans.add(y, left + first, left + last);
            nextRow();
        }
        if (state.hole != null) {
            spans.cutOut(state.hole);
        }
        if (width > STEP) {
            spans.split(STEP);
        }
    }

    /** A span is never split between batches, so that its weights do not depend on where a batch ends. */
    private void addSpans() {
        int[] pixels = fragments.pixels;
        float[] weights1 = fragments.centres.weights1;
        float[] weights2 = fragments.centres.weights2;
        float step1 = (float) edge1.perColumn * inverseArea;
        float step2 = (float) edge2.perColumn * inverseArea;
        int n = fragments.count;
        int span = nextSpan;
        for (; span < spans.count() && n <= Fragments.CAPACITY - STEP; span++) {
            int x = spans.first(span);
            int y = spans.row(span);
            int row = state.grid.rowStart(y);
            float first1 = (float) edge1.at(x, y) * inverseArea;
            float first2 = (float) edge2.at(x, y) * inverseArea;
            // Four at a time, past the span's end if need be: most spans are short, and the next one overwrites.
            int length = spans.last(span) - x + 1;
            int at = n;
            for (float distance = 0; at < n + length; distance += 4, at += 4, x += 4) {
                pixels[at] = row + COLUMNS[x];
                pixels[at + 3] = row + COLUMNS[x + 3];
                pixels[at + 1] = row + COLUMNS[x + 1];
                pixels[at + 2] = row + COLUMNS[x + 2];
                ramp(first1, step1, distance, weights1, at);
                ramp(first2, step2, distance, weights2, at);
            }
            n += length;
        }
        Arrays.fill(fragments.owners, fragments.count, n, triangle);
        fragments.count = n;
        nextSpan = span;
    }

    /** The ends come first, so that the JIT checks no other index. */
    private static void ramp(float first, float step, float distance, float[] weights, int at) {
        weights[at] = first + step * distance;
        weights[at + 3] = first + step * (distance + 3);
        weights[at + 1] = first + step * (distance + 1);
        weights[at + 2] = first + step * (distance + 2);
    }

    private void nextRow() {
        edge0.value += edge0.perRow;
        edge1.value += edge1.perRow;
        edge2.value += edge2.perRow;
    }
}
