package dev.scanout.device.dreamcast.isp;

import java.util.HashSet;
import java.util.Set;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/**
 * The account of one region entry: the clocks of 10 ns that the ISP and the TSP spend on it, as measured on a console,
 * and what it did that can harm a render. One thread fills it in; read it once the render has been drawn.
 */
public final class EntryWork {
    /** Stands for no tag. */
    public static final int NONE = -1;

    private static final int CLEAR = 142;
    private static final int PER_LIST = 28;
    private static final int CULLED = 15;
    private static final int TRIANGLE = 16;
    private static final int STRIP_TRIANGLE = 17;
    private static final int SPRITE = 19;
    private static final int FREE_LINES = 16;
    private static final int SHADING_AGAIN = 300;
    private static final int UNCROWDED = 12;

    @Getter
    private int ispClocks;

    private long tspHundredths;

    /** Unbroken stretches of a row that were shaded. */
    @Getter
    private int runs;

    /** The most sorted layers that a pixel had. */
    @Getter
    private int mostLayers;

    /** The first primitive that read the secondary buffer before anything was written to it. */
    @Getter
    private int firstEarlyRead = NONE;

    /** Quads shaded with a bump map that is bilinear and not twiddled: two for each, or one if translucent. */
    @Getter
    private int bumpHangQuads;

    @Getter
    private int firstBumpHang = NONE;

    /** The first vertex of the last such quad: a sprite, or two triangles of a strip. */
    private int lastBumpQuad = NONE;

    /** The first triangle with three equal corners that drew a row. */
    @Getter
    private int firstStreak = NONE;

    private @Nullable Set<Integer> points;

    /** The first triangle that was culled as small though it covers a pixel. */
    @Getter
    private int firstPinhole = NONE;

    /** The polygon that lost to one in its own plane by the most steps of depth, and that number. */
    @Getter
    private int lostDecal = NONE;

    @Getter
    private int decalDeficit = -1;

    /** How many times their usual minimum runs cost, in hundredths. */
    @Getter
    private int crowding = 100;

    public int tspClocks() {
        return (int) ((tspHundredths + 50) / 100);
    }

    public boolean shadedAnything() {
        return runs > 0;
    }

    public void begin(boolean keepsTile, int lists) {
        ispClocks += (keepsTile ? 0 : CLEAR) + PER_LIST * lists;
    }

    /** One primitive was shaded. */
    public void shade(int runCount, int hundredths) {
        runs += runCount;
        tspHundredths += hundredths;
    }

    public void readSecondaryFirst(int tag) {
        firstEarlyRead = firstEarlyRead == NONE ? tag : firstEarlyRead;
    }

    public void shadeHangingBump(Primitives primitives, int tag, boolean translucent) {
        int vertex = primitives.firstVertex(tag);
        int quad = primitives.has(tag, Primitives.ODD) ? vertex - primitives.vertexWords(tag) : vertex;
        bumpHangQuads += quad == lastBumpQuad ? 0 : translucent ? 1 : 2;
        lastBumpQuad = quad;
        firstBumpHang = firstBumpHang == NONE ? tag : firstBumpHang;
    }

    void list(int shape, int lines) {
        int primitive = (shape & Primitives.IN_STRIP) != 0 ? STRIP_TRIANGLE : TRIANGLE;
        ispClocks += ((shape & Primitives.QUAD) != 0 ? SPRITE : primitive) + Math.max(0, lines - FREE_LINES);
    }

    void cull() {
        ispClocks += CULLED;
    }

    /** With many opaque primitives on a row, runs cost more: 1.6 times at 32. */
    void crowd(int primitivesOnRow) {
        crowding = 100 + 3 * Math.max(0, primitivesOnRow - UNCROWDED);
    }

    void shadeAgain() {
        tspHundredths += 100 * SHADING_AGAIN;
    }

    void sort(int layers) {
        mostLayers = layers;
    }

    /** A triangle with three equal corners covers a row. */
    void coverWithPoint(int tag) {
        if (points == null) {
            points = new HashSet<>();
        }
        points.add(tag);
    }

    /** A point is a streak only if it is seen. */
    public void see(int tag) {
        if (points != null && firstStreak == NONE && points.contains(tag)) {
            firstStreak = tag;
        }
    }

    void pinhole(int tag) {
        firstPinhole = firstPinhole == NONE ? tag : firstPinhole;
    }

    void loseDecal(int tag, int deficit) {
        if (deficit > decalDeficit) {
            lostDecal = tag;
            decalDeficit = deficit;
        }
    }
}
