package dev.scanout.internal.mesh;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Chooses the edges across which strips run. Each link saves the two vertices that start a strip, and where two linked
 * triangles turn about the same vertex the strip has to repeat one. Both costs are local, so straight strips are laid
 * first and then annealed: their ends wander, and join when they meet.
 */
final class StripLinks {
    /** In quarters of a vertex. One strip in four needs a third extra vertex, to start with the right winding. */
    private static final int LINK_GAIN = 9;

    private static final int REPEAT_COST = 4;
    private static final int VISITS = 5_000_000;
    private static final double HOTTEST = 1.7;
    private static final double COLDEST = 0.7;

    /** By a triangle's linked sides, the corner that two of them share. */
    private static final int[] PIVOT_CORNER = {-1, -1, -1, 1, -1, 0, 2};

    private final int[] triangles;
    private final int[] twins;
    private final byte[] sides;

    /** The vertex that each triangle turns about, or a number of its own if it ends a strip. */
    private final int[] pivots;

    private final SplittableRandom random = new SplittableRandom(1);

    private StripLinks(int[] triangles, int[] twins) {
        this.triangles = triangles;
        this.twins = twins;
        this.sides = new byte[triangles.length / 3];
        this.pivots = new int[sides.length];
        Arrays.setAll(pivots, triangle -> ~triangle);
    }

    /** For each triangle, a bit for each of its at most two linked sides. Links may form rings. */
    static byte[] choose(int[] triangles, int[] twins) {
        StripLinks links = new StripLinks(triangles, twins);
        links.layStraightStrips();
        byte[] straight = links.sides.clone();
        return links.anneal() < 0 ? links.sides : straight;
    }

    private void layStraightStrips() {
        int[] seen = new int[sides.length];
        int visit = 0;
        for (int seed = 0; seed < sides.length; seed++) {
            if (seen[seed] != Integer.MAX_VALUE) {
                int best = 0;
                int longest = 0;
                for (int edge = 3 * seed; edge < 3 * seed + 3; edge++) {
                    int length = straightStrip(edge, seen, ++visit);
                    best = length > longest ? edge : best;
                    longest = Math.max(longest, length);
                }
                straightStrip(best, seen, Integer.MAX_VALUE);
            }
        }
    }

    /** Measures the strip through an edge and the next of its triangle; the last visit of all also links it. */
    private int straightStrip(int edge, int[] seen, int visit) {
        seen[edge / 3] = visit;
        int length = 1;
        for (int way = 0; way < 2; way++) {
            boolean forward = way == 0;
            int exit = forward ? edge : Edges.next(edge);
            while (twins[exit] != Edges.NONE && seen[twins[exit] / 3] < visit) {
                seen[twins[exit] / 3] = visit;
                length++;
                if (visit == Integer.MAX_VALUE) {
                    flip(exit);
                }
                exit = forward ? Edges.next(twins[exit]) : Edges.previous(twins[exit]);
                forward = !forward;
            }
        }
        return length;
    }

    /** Returns the change in cost. */
    private long anneal() {
        int sweeps = Math.max(8, Math.min(300, VISITS / sides.length));
        int[] odds = new int[32];
        long change = 0;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double heat = sweep >= sweeps - 3 ? 0.01 : HOTTEST + (COLDEST - HOTTEST) * sweep / sweeps;
            Arrays.setAll(odds, rise -> (int) (0x10000 * StrictMath.exp(-rise / heat)));
            for (int triangle = 0; triangle < sides.length; triangle++) {
                if (pivots[triangle] < 0 || repeats(triangle) > 0) {
                    change += tryLink(triangle, odds);
                }
            }
        }
        return change;
    }

    /** Links a free side, in place of another link where a triangle has two, and takes that back if it costs too much. */
    private int tryLink(int triangle, int[] odds) {
        int dice = random.nextInt();
        int edge = 3 * triangle + (dice >>> 24) % 3;
        while ((sides[triangle] >> edge % 3 & 1) != 0) {
            edge = (dice & 1 << 16) == 0 ? Edges.next(edge) : Edges.previous(edge);
        }
        int twin = twins[edge];
        if (twin == Edges.NONE) {
            return 0;
        }
        int here = displaced(edge, (dice & 1 << 17) == 0);
        int rise = toggle(here);
        int there = displaced(twin, (dice & 1 << 18) == 0);
        rise += toggle(there) + toggle(edge);
        if (rise <= 0 || (rise < odds.length && (dice & 0xFFFF) < odds[rise])) {
            return rise;
        }
        flip(edge);
        flip(there);
        flip(here);
        return 0;
    }

    private int displaced(int edge, boolean next) {
        return pivots[edge / 3] < 0 ? Edges.NONE : next ? Edges.next(edge) : Edges.previous(edge);
    }

    /** Makes or breaks a link, and returns what that costs. Its triangles turn about a vertex only while it is made. */
    private int toggle(int edge) {
        if (edge == Edges.NONE) {
            return 0;
        }
        boolean making = (sides[edge / 3] >> edge % 3 & 1) == 0;
        if (making) {
            flip(edge);
        }
        int a = edge / 3;
        int b = twins[edge] / 3;
        int cost = REPEAT_COST * (repeats(a) + repeats(b) - (pivots[a] == pivots[b] ? 1 : 0)) - LINK_GAIN;
        if (!making) {
            flip(edge);
        }
        return making ? cost : -cost;
    }

    private void flip(int edge) {
        if (edge != Edges.NONE) {
            flipSide(edge);
            flipSide(twins[edge]);
        }
    }

    private void flipSide(int edge) {
        int triangle = edge / 3;
        sides[triangle] ^= (byte) (1 << (edge - 3 * triangle));
        int corner = PIVOT_CORNER[sides[triangle]];
        pivots[triangle] = corner < 0 ? ~triangle : triangles[3 * triangle + corner];
    }

    private int repeats(int triangle) {
        int corner = PIVOT_CORNER[sides[triangle]];
        if (corner < 0) {
            return 0;
        }
        int out = twins[3 * triangle + corner] / 3;
        int in = twins[3 * triangle + (corner == 0 ? 2 : corner - 1)] / 3;
        return (pivots[out] == pivots[triangle] ? 1 : 0) + (pivots[in] == pivots[triangle] ? 1 : 0);
    }
}
