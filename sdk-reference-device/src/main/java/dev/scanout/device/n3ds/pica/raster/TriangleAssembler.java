package dev.scanout.device.n3ds.pica.raster;

import dev.scanout.n3ds.pica.Primitive;

/** Joins shaded vertices into triangles, clips them, and hands them on in batches. */
public final class TriangleAssembler {
    private final Triangles triangles = new Triangles();
    private final Vertices vertices = triangles.vertices;
    private final Clipper clipper = new Clipper(vertices, triangles);

    /** The vertices that wait for the next triangle. They outlast a batch and a draw, and so are kept by value too. */
    private final int[] held = new int[2];

    private final float[][] heldValues = new float[2][Vertices.SLOTS];
    private final float[] scratch = new float[Vertices.SLOTS];
    private int heldCount;

    /** Which held vertex a strip replaces next. Taking turns keeps its triangles facing one way. */
    private int stripTurn;

    private Primitive primitive = Primitive.TRIANGLES;
    private int classified;
    private boolean hasQuaternions;

    /** Where to put shaded vertices before they are used. */
    public Vertices vertices() {
        return vertices;
    }

    /** Forgets the held vertices. Not within a batch. */
    public void restart() {
        heldCount = 0;
        stripTurn = 0;
    }

    /** Starts a batch whose fragments read those varying slots. */
    public void begin(RasterState state, Primitive kind, int varyings) {
        if (kind != primitive) {
            primitive = kind;
            restart();
        }
        vertices.reset(varyings);
        triangles.clear();
        clipper.setUp(state);
        classified = 0;
        hasQuaternions = vertices.isLive(Vertices.QUATERNION);
        for (int i = 0; i < heldCount; i++) {
            held[i] = vertices.add(heldValues[i]);
        }
    }

    /** Takes vertices in order, each by how far it lies past vertex {@code base}. */
    public void submit(int[] numbers, int count, int base) {
        classifyNewVertices();
        for (int i = 0; i < count; i++) {
            int vertex = base + numbers[i];
            if (heldCount < 2) {
                held[heldCount++] = vertex;
                continue;
            }
            add(held[0], held[1], vertex);
            if (primitive == Primitive.TRIANGLE_STRIP) {
                held[stripTurn] = vertex;
                stripTurn ^= 1;
            } else if (primitive == Primitive.TRIANGLE_FAN) {
                held[1] = vertex;
            } else {
                heldCount = 0;
            }
        }
    }

    /** Whether a draw's triangles can be found from any point in it, with no vertex held from before or from its start. */
    public boolean startsAfresh(Primitive kind) {
        return kind != Primitive.TRIANGLE_FAN && (heldCount == 0 || kind != primitive);
    }

    /** The visible triangles of the batch that was last ended. */
    public Triangles triangles() {
        return triangles;
    }

    public void end(RasterState state, boolean counted) {
        for (int i = 0; i < heldCount; i++) {
            vertices.copyOut(held[i], heldValues[i]);
        }
        triangles.setUp(state, counted);
    }

    private void add(int a, int b, int c) {
        if (hasQuaternions) {
            clipper.add(a, facingLike(a, b), facingLike(a, c));
        } else {
            clipper.add(a, b, c);
        }
        triangles.endSource();
    }

    /** A quaternion and its negative are one rotation. Interpolation goes the short way, from the first corner's. */
    private int facingLike(int first, int vertex) {
        float dot = 0;
        for (int slot = Vertices.QUATERNION; slot < Vertices.QUATERNION + 4; slot++) {
            dot += vertices.slot(slot)[first] * vertices.slot(slot)[vertex];
        }
        if (dot >= 0) {
            return vertex;
        }
        vertices.copyOut(vertex, scratch);
        for (int slot = Vertices.QUATERNION; slot < Vertices.QUATERNION + 4; slot++) {
            scratch[slot] = -scratch[slot];
        }
        int negated = vertices.add(scratch);
        classifyNewVertices();
        return negated;
    }

    private void classifyNewVertices() {
        clipper.classify(classified);
        classified = vertices.count();
    }
}
