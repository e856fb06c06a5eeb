package dev.scanout.device.n3ds.pica.raster;

import java.util.Arrays;

/** Cuts triangles to {@code -w <= x, y <= w} and {@code -w <= z <= 0}, and to the user's plane. */
final class Clipper {
    private static final int PLANES = 8;
    private static final int USER_PLANE = 7;

    /** The outcode of a position that is infinite or NaN. Its triangles are dropped. */
    private static final int NOT_FINITE = 1 << PLANES;

    /** A vertex that is meant to lie on the near or far plane stays inside, whatever its last bits. */
    private static final float NEAR_SLACK = 1 + 0x1p-15f;

    private static final float FAR_SLACK = 1e-8f;
    private static final float LEAST_W = 1e-5f;

    /** A plane adds one corner to a convex polygon; rounding can make a sliver concave, and then it may add more. */
    private static final int MAX_CORNERS = 32;

    private final Vertices vertices;
    private final Triangles triangles;
    private final float[] userPlane = new float[4];
    private boolean hasUserPlane;
    private int[] polygon = new int[MAX_CORNERS];
    private int[] clipped = new int[MAX_CORNERS];

    /** For each vertex, a bit for each plane that it is outside. */
    private int[] outcodes = {};

    Clipper(Vertices vertices, Triangles triangles) {
        this.vertices = vertices;
        this.triangles = triangles;
    }

    void setUp(RasterState state) {
        hasUserPlane = state.userPlane != null;
        if (state.userPlane != null) {
            System.arraycopy(state.userPlane, 0, userPlane, 0, 4);
        }
    }

    /** Finds where the vertices from one on lie. Every corner of a triangle must have been through here. */
    void classify(int first) {
        int end = vertices.count();
        if (outcodes.length < end) {
            outcodes = Arrays.copyOf(outcodes, 2 * end);
        }
        float[] xs = vertices.slot(Vertices.X);
        float[] ys = vertices.slot(Vertices.Y);
        float[] zs = vertices.slot(Vertices.Z);
        float[] ws = vertices.slot(Vertices.W);
        for (int i = first; i < end; i++) {
            float w = ws[i];
            boolean inView = Math.abs(xs[i]) <= w && Math.abs(ys[i]) <= w && zs[i] <= 0 && -zs[i] <= w;
            boolean plain = inView && w >= LEAST_W && w <= Float.MAX_VALUE && !hasUserPlane;
            outcodes[i] = plain ? 0 : outcode(xs[i], ys[i], zs[i], w);
        }
    }

    /** Passes on what is visible of a triangle. */
    void add(int a, int b, int c) {
        int crossed = outcodes[a] | outcodes[b] | outcodes[c];
        if (crossed == 0) {
            triangles.add(a, b, c);
        } else if (crossed < NOT_FINITE && (outcodes[a] & outcodes[b] & outcodes[c]) == 0) {
            clip(a, b, c, crossed);
        }
    }

    private void clip(int a, int b, int c, int planes) {
        polygon[0] = a;
        polygon[1] = b;
        polygon[2] = c;
        int corners = 3;
        for (int left = planes; left != 0 && corners >= 3; left &= left - 1) {
            corners = cut(Integer.numberOfTrailingZeros(left), corners);
        }
        for (int i = 2; i < corners; i++) {
            triangles.add(polygon[0], polygon[i - 1], polygon[i]);
        }
    }

    private int cut(int plane, int corners) {
        int kept = 0;
        int previous = polygon[corners - 1];
        float before = distance(plane, previous);
        for (int i = 0; i < corners && kept + 2 <= MAX_CORNERS; i++) {
            int current = polygon[i];
            float now = distance(plane, current);
            // Always from the inside out, so that two triangles cut a shared edge at the very same point.
            if (before >= 0 && now < 0) {
                clipped[kept++] = vertices.addBetween(previous, current, before / (before - now));
            } else if (before < 0 && now >= 0) {
                clipped[kept++] = vertices.addBetween(current, previous, now / (now - before));
            }
            if (now >= 0) {
                clipped[kept++] = current;
            }
            previous = current;
            before = now;
        }
        int[] spare = polygon;
        polygon = clipped;
        clipped = spare;
        return kept;
    }

    private int outcode(float x, float y, float z, float w) {
        if (!Float.isFinite(x + y + z + w)) {
            return NOT_FINITE;
        }
        int outcode = 0;
        for (int plane = 0; plane < (hasUserPlane ? PLANES : USER_PLANE); plane++) {
            outcode |= distance(plane, x, y, z, w) < 0 ? 1 << plane : 0;
        }
        return outcode;
    }

    private float distance(int plane, int vertex) {
        return distance(
                plane,
                vertices.slot(Vertices.X)[vertex],
                vertices.slot(Vertices.Y)[vertex],
                vertices.slot(Vertices.Z)[vertex],
                vertices.slot(Vertices.W)[vertex]);
    }

    private float distance(int plane, float x, float y, float z, float w) {
        return switch (plane) {
            case 0 -> w - x;
            case 1 -> w + x;
            case 2 -> w - y;
            case 3 -> w + y;
            case 4 -> FAR_SLACK * w - z;
            case 5 -> NEAR_SLACK * w + z;
            case 6 -> w - LEAST_W;
            default -> userPlane[0] * x + userPlane[1] * y + userPlane[2] * z + userPlane[3] * w;
        };
    }
}
