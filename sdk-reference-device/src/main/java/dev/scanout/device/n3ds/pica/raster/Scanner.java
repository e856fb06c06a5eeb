package dev.scanout.device.n3ds.pica.raster;

import static dev.scanout.device.n3ds.pica.raster.Triangles.HALF_PIXEL;
import static dev.scanout.device.n3ds.pica.raster.Triangles.SUBPIXELS;

import dev.scanout.device.n3ds.pica.raster.RasterState.Box;
import dev.scanout.n3ds.internal.Tiling;
import java.util.stream.IntStream;

/**
 * Finds the pixels of triangles, in order, and gathers them into batches of fragments. A pixel whose centre is on an edge
 * belongs to the triangle on its right, or above it if the edge is level, so shared edges are drawn exactly once.
 */
public final class Scanner {
    /** The part of a pixel's number that its column gives. */
    private static final int[] COLUMNS =
            IntStream.range(0, 2048).map(Tiling::column).toArray();

    /** Up to this width, testing every pixel of a box costs less than finding where each row starts and ends. */
    private static final int NARROW = 8;

    /** A span is never split between batches, so that its weights do not depend on where a batch ends. */
    private static final int LONGEST_SPAN = 128;

    private final Fragments fragments;
    private Runnable shader = () -> {};

    /** The edges opposite the first, second and third corner. Each one's function is that corner's weight. */
    private final Edge edge0 = new Edge();

    private final Edge edge1 = new Edge();
    private final Edge edge2 = new Edge();
    private int triangle;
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
        float weightPerColumn;

        void set(int fromX, int fromY, int toX, int toY, int centreX, int centreY) {
            long dx = (long) toX - fromX;
            long dy = (long) toY - fromY;
            value = dx * (centreY - fromY) - dy * (centreX - fromX);
            perColumn = -dy * SUBPIXELS;
            perRow = dx * SUBPIXELS;
            // The sign of dy, or for a level edge that of -dx, without a branch.
            bias = (int) ((dx - (dy << 32)) >>> 63);
        }

        void prepareSpans(float inverseArea) {
            weightPerColumn = (float) perColumn * inverseArea;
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

    public Scanner(Fragments fragments) {
        this.fragments = fragments;
    }

    /** Finds what the triangles cover of the window rows {@code firstRow} to {@code lastRow}, and has each batch shaded. */
    public void scan(Triangles triangles, RasterState state, int firstRow, int lastRow, Runnable batchShader) {
        shader = batchShader;
        fragments.begin(triangles);
        int[] boxes = triangles.boxes;
        for (int i = 0; i < triangles.count(); i++) {
            int bottom = Math.max(boxes[4 * i + 1], firstRow);
            int top = Math.min(boxes[4 * i + 3], lastRow);
            if (bottom <= top) {
                int left = boxes[4 * i];
                int width = boxes[4 * i + 2] - left + 1;
                setUp(triangles, i, left, bottom);
                if (width <= NARROW && state.hole == null) {
                    testEachPixel(state.grid, left, width, bottom, top);
                } else {
                    findSpans(state, left, width, bottom, top);
                }
                fragments.triangleCount++;
            }
        }
        flush();
    }

    private void setUp(Triangles triangles, int number, int column, int row) {
        int a = triangles.corners[3 * number];
        int b = triangles.corners[3 * number + 1];
        int c = triangles.corners[3 * number + 2];
        int[] x = triangles.x;
        int[] y = triangles.y;
        int centreX = column * SUBPIXELS + HALF_PIXEL;
        int centreY = row * SUBPIXELS + HALF_PIXEL;
        edge0.set(x[b], y[b], x[c], y[c], centreX, centreY);
        edge1.set(x[c], y[c], x[a], y[a], centreX, centreY);
        edge2.set(x[a], y[a], x[b], y[b], centreX, centreY);
        triangle = number;
        inverseArea = 1f / (float) (edge0.value + edge1.value + edge2.value);
    }

    /** Every pixel is written to the batch, and only those inside are counted: no branch to mispredict. */
    private void testEachPixel(PixelGrid grid, int left, int width, int bottom, int top) {
        int[] pixels = fragments.pixels;
        int[] owners = fragments.owners;
        float[] weights1 = fragments.centres.weights1;
        float[] weights2 = fragments.centres.weights2;
        for (int y = bottom; y <= top; y++) {
            if (fragments.count + width > Fragments.CAPACITY) {
                flush();
            }
            int row = grid.rowStart(y);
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

    private void findSpans(RasterState state, int left, int width, int bottom, int top) {
        edge0.prepareSpans(inverseArea);
        edge1.prepareSpans(inverseArea);
        edge2.prepareSpans(inverseArea);
        Box hole = state.hole;
        for (int y = bottom; y <= top; y++) {
            int first = left + Math.max(edge0.first(), Math.max(edge1.first(), edge2.first()));
            int last = left + Math.min(Math.min(edge0.last(), edge1.last()), Math.min(edge2.last(), width - 1));
            int row = state.grid.rowStart(y);
            if (hole != null && y >= hole.bottom() && y <= hole.top()) {
                addSpans(row, left, first, Math.min(last, hole.left() - 1));
                first = Math.max(first, hole.right() + 1);
            }
            addSpans(row, left, first, last);
            nextRow();
        }
    }

    private void addSpans(int row, int left, int first, int last) {
        for (int x = first; x <= last; x += LONGEST_SPAN) {
            int end = Math.min(last, x + LONGEST_SPAN - 1);
            if (fragments.count + end - x >= Fragments.CAPACITY) {
                flush();
            }
            addSpan(row, left, x, end);
        }
    }

    private void addSpan(int row, int left, int first, int last) {
        int[] pixels = fragments.pixels;
        int[] owners = fragments.owners;
        float[] weights1 = fragments.centres.weights1;
        float[] weights2 = fragments.centres.weights2;
        float start1 = (float) (edge1.value + (first - left) * edge1.perColumn) * inverseArea;
        float start2 = (float) (edge2.value + (first - left) * edge2.perColumn) * inverseArea;
        float step1 = edge1.weightPerColumn;
        float step2 = edge2.weightPerColumn;
        int n = fragments.count;
        float distance = 0;
        int x = first;
        do {
            pixels[n] = row + COLUMNS[x];
            owners[n] = triangle;
            weights1[n] = start1 + step1 * distance;
            weights2[n++] = start2 + step2 * distance;
            distance++;
        } while (x++ != last);
        fragments.count = n;
    }

    private void nextRow() {
        edge0.value += edge0.perRow;
        edge1.value += edge1.perRow;
        edge2.value += edge2.perRow;
    }

    private void flush() {
        if (fragments.count > 0) {
            shader.run();
        }
        fragments.clear();
    }
}
