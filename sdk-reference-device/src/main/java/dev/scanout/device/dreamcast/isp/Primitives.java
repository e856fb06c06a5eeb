package dev.scanout.device.dreamcast.isp;

import dev.scanout.dreamcast.RenderWords;
import java.util.Arrays;

/**
 * The triangles and quads of a render's object lists, tile after tile. A primitive's number here is its <i>tag</i>.
 * Only where its vertices are is kept; they stay in video memory.
 */
public final class Primitives {
    public static final int QUAD = 1 << 8;

    /** An odd triangle of a strip, which is wound the other way. */
    public static final int ODD = 1 << 9;

    public static final int SHADOW = 1 << 10;
    public static final int TWO_SETS = 1 << 11;
    public static final int IN_STRIP = 1 << 12;
    public static final int MODIFIER = 1 << 13;

    /** The background is the first primitive of every render. */
    public static final int BACKGROUND = 0;

    static final int PLACE_QUAD = 1 << 5;
    static final int PLACE_BACKGROUND = 1 << 6;

    private static final int WORDS = 4;

    private int[] words = new int[256 * WORDS];
    private int size;

    /** The tags from {@code first} up to but without {@code end}: one list of one tile. */
    public record Range(int first, int end) {
        public boolean isEmpty() {
            return first == end;
        }
    }

    /** The size of a vertex and the flags above, as {@link #add} takes them. */
    public static int shape(int skip, boolean shadow, boolean twoSets) {
        return (twoSets ? 3 + 2 * skip | TWO_SETS : 3 + skip) | (shadow ? SHADOW : 0);
    }

    public static int vertexWordsOf(int shape) {
        return shape & 0xFF;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** {@code materials} has the number of the first set's material in its low half, and the second's in its high. */
    public void add(int isp, int firstVertex, int shape, int materials) {
        int at = size++ * WORDS;
        if (at == words.length) {
            words = Arrays.copyOf(words, 2 * at);
        }
        words[at] = isp;
        words[at + 1] = firstVertex;
        words[at + 2] = shape;
        words[at + 3] = materials;
    }

    public int isp(int tag) {
        return words[tag * WORDS];
    }

    public int firstVertex(int tag) {
        return words[tag * WORDS + 1];
    }

    public int vertexWords(int tag) {
        return vertexWordsOf(words[tag * WORDS + 2]);
    }

    public int shape(int tag) {
        return words[tag * WORDS + 2];
    }

    /**
     * The primitive's address, which breaks ties in depth, and below it enough to find its corners again. Unlike a tag
     * it means the same in every tile and render.
     */
    public int place(int tag) {
        return firstVertex(tag) << 8
                | (tag == BACKGROUND ? PLACE_BACKGROUND : 0)
                | (has(tag, QUAD) ? PLACE_QUAD : 0)
                | vertexWords(tag);
    }

    static int vertexAt(int place, int corner) {
        return (place >> 8) + corner * (place & PLACE_QUAD - 1);
    }

    public boolean has(int tag, int flag) {
        return (words[tag * WORDS + 2] & flag) != 0;
    }

    public int material(int tag, int set) {
        return words[tag * WORDS + 3] >>> 16 * set & 0xFFFF;
    }

    public boolean writesDepth(int tag) {
        return !RenderWords.NO_DEPTH_WRITE.isSet(isp(tag));
    }
}
