package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import org.jspecify.annotations.Nullable;

/** The part of a strip that is stored as one object, or a sprite or modifier triangle: a header and its vertices. */
final class Piece {
    private static final int MAX_VERTICES = 8;
    private static final int MAX_HEADER_WORDS = 5;
    private static final int MAX_VERTEX_WORDS = 11;

    /** As they will lie in memory. */
    final int[] words = new int[MAX_HEADER_WORDS + MAX_VERTICES * MAX_VERTEX_WORDS];

    int vertices;
    private final int[] columns = new int[MAX_VERTICES];
    private final int[] rows = new int[MAX_VERTICES];
    private final @Nullable Origin[] oddOrigins = new Origin[MAX_VERTICES];
    private final @Nullable Origin[] watchedOrigins = new Origin[MAX_VERTICES];
    private int headerWords;
    private int vertexWords;
    private boolean oddTriangle;

    void begin(Header header) {
        headerWords = header.words.length;
        vertexWords = header.vertexWords;
        System.arraycopy(header.words, 0, words, 0, headerWords);
        clear();
    }

    void clear() {
        vertices = 0;
        oddTriangle = false;
    }

    /** The words so far, and so also where the next vertex goes. */
    int size() {
        return startOf(vertices);
    }

    int startOf(int vertex) {
        return headerWords + vertex * vertexWords;
    }

    /** Takes in the vertex that has been put after the others. */
    void addVertex(InputPort input) {
        boolean sound = coordinate(vertices, 2) > 0
                && Float.isFinite(coordinate(vertices, 0) + coordinate(vertices, 1) + coordinate(vertices, 2));
        oddOrigins[vertices] = sound ? null : input.origin();
        watchedOrigins[vertices] = input.isWatched() ? input.origin() : null;
        columns[vertices] = TileBox.tileOf(words[size()]);
        rows[vertices] = TileBox.tileOf(words[size() + 1]);
        vertices++;
    }

    /** A vertex's x, y or z. */
    float coordinate(int vertex, int axis) {
        return Float.intBitsToFloat(words[startOf(vertex) + axis]);
    }

    /** Where a vertex came from. It is kept only for one that may be behind the eye or not finite. */
    @Nullable
    Origin oddOrigin(int vertex) {
        return oddOrigins[vertex];
    }

    /** Where any vertex came from, if a tool is watching. */
    @Nullable
    Origin watchedOrigin(int vertex) {
        return watchedOrigins[vertex];
    }

    void repeatLastVertex() {
        copy(vertices - 1, vertices);
        vertices++;
    }

    /** Keeps the two vertices with which the strip goes on. Single triangles keep their winding: 012, 213, 234. */
    void continueStrip() {
        if (vertices == 3) {
            copy(2, oddTriangle ? 1 : 0);
            oddTriangle = !oddTriangle;
        } else {
            copy(vertices - 2, 0);
            copy(vertices - 1, 1);
        }
        vertices = 2;
    }

    TileBox box() {
        int left = columns[0];
        int right = left;
        int top = rows[0];
        int bottom = top;
        for (int i = 1; i < vertices; i++) {
            left = Math.min(left, columns[i]);
            right = Math.max(right, columns[i]);
            top = Math.min(top, rows[i]);
            bottom = Math.max(bottom, rows[i]);
        }
        return new TileBox(left, top, right, bottom);
    }

    /** Six bits, the first triangle's on top: those whose own box holds the tile. */
    int trianglesAt(int x, int y) {
        int mask = 0;
        int common = 0;
        int previous = 0;
        for (int i = 0; i < vertices; i++) {
            int sides = (columns[i] - x >>> 31)
                    | (x - columns[i] >>> 31) << 1
                    | (rows[i] - y >>> 31) << 2
                    | (y - rows[i] >>> 31) << 3;
            // A triangle misses the tile when all its vertices lie to one side of it.
            mask = mask << 1 | (common & sides) - 1 >>> 31;
            common = previous & sides;
            previous = sides;
        }
        return mask << MAX_VERTICES - vertices & 0x3F;
    }

    private void copy(int from, int to) {
        System.arraycopy(words, startOf(from), words, startOf(to), vertexWords);
        columns[to] = columns[from];
        rows[to] = rows[from];
        oddOrigins[to] = oddOrigins[from];
        watchedOrigins[to] = watchedOrigins[from];
    }
}
