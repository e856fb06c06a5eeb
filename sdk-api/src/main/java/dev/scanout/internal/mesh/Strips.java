package dev.scanout.internal.mesh;

import dev.scanout.internal.WordBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Joins indexed triangles into strips with the same triangles and winding, in few vertices. */
public final class Strips {
    private final int[] triangles;
    private final int[] twins;
    private final byte[] sides;
    private final boolean[] done;
    private final List<int[]> strips = new ArrayList<>();

    private Strips(int[] triangles) {
        this.triangles = triangles;
        this.twins = Edges.twins(triangles);
        this.sides = StripLinks.choose(triangles, twins);
        this.done = new boolean[sides.length];
    }

    /** A strip turns a corner by repeating a vertex. Triangles that name a vertex twice are left out. */
    public static List<int[]> of(int[] triangles) {
        Strips all = new Strips(triangles);
        for (int triangle = 0; triangle < all.done.length; triangle++) {
            int at = 3 * triangle;
            if (!all.done[triangle]
                    && Integer.bitCount(all.sides[triangle]) < 2
                    && !Edges.isDegenerate(triangles[at], triangles[at + 1], triangles[at + 2])) {
                all.addFromBetterEnd(triangle);
            }
        }
        for (int triangle = 0; triangle < all.done.length; triangle++) {
            if (!all.done[triangle] && all.sides[triangle] != 0) {
                all.openRing(triangle);
                all.addFromBetterEnd(triangle);
            }
        }
        return all.strips;
    }

    private void openRing(int triangle) {
        int edge = firstLink(triangle);
        sides[triangle] ^= (byte) (1 << edge % 3);
        sides[twins[edge] / 3] ^= (byte) (1 << twins[edge] % 3);
    }

    private int firstLink(int triangle) {
        return 3 * triangle + Integer.numberOfTrailingZeros(sides[triangle]);
    }

    private boolean isLinked(int edge) {
        return (sides[edge / 3] >> edge % 3 & 1) != 0;
    }

    private void addFromBetterEnd(int end) {
        if (sides[end] == 0) {
            strips.add(Arrays.copyOfRange(triangles, 3 * end, 3 * end + 3));
            return;
        }
        WordBuffer forward = new WordBuffer();
        WordBuffer backward = new WordBuffer();
        walk(walk(end, forward), backward);
        strips.add((forward.size() <= backward.size() ? forward : backward).toArray());
    }

    /** Writes the strip that starts at one end, and returns the triangle at the other. */
    private int walk(int end, WordBuffer strip) {
        int exit = firstLink(end);
        done[end] = true;
        strip.add(triangles[Edges.previous(exit)]);
        strip.add(triangles[exit]);
        strip.add(triangles[Edges.next(exit)]);
        while (true) {
            int entry = twins[exit];
            done[entry / 3] = true;
            boolean forward = isLinked(Edges.next(entry));
            exit = forward ? Edges.next(entry) : Edges.previous(entry);
            int pivot = triangles[forward ? exit : entry];
            if (isLinked(exit) && pivot != strip.get(strip.size() - 1)) {
                // a b becomes a b a: the triangle between has no area, and the next leaves by the other side.
                strip.add(pivot);
            }
            strip.add(triangles[Edges.previous(entry)]);
            if (!isLinked(exit)) {
                return entry / 3;
            }
        }
    }
}
