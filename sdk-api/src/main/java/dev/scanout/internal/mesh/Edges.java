package dev.scanout.internal.mesh;

import java.util.Arrays;

/** How indexed triangles meet. Edge {@code e} runs from corner {@code e} to the next corner of its triangle. */
public final class Edges {
    public static final int NONE = -1;

    private Edges() {}

    public static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    public static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    public static boolean isDegenerate(int a, int b, int c) {
        return a == b || b == c || a == c;
    }

    /** For each edge, one that runs the other way between the same vertices, or NONE. Twins are mutual. */
    public static int[] twins(int[] triangles) {
        int[] twins = new int[triangles.length];
        Arrays.fill(twins, NONE);
        int[] ends = new int[2 * triangles.length];
        for (int edge = 0; edge < triangles.length; edge++) {
            ends[2 * edge] = Math.min(triangles[edge], triangles[next(edge)]);
            ends[2 * edge + 1] = Math.max(triangles[edge], triangles[next(edge)]);
        }
        int[] line = Rows.firstEqual(ends, 2);
        int[] waiting = twins.clone();
        for (int edge = 0; edge < triangles.length; edge++) {
            if (!isDegenerate(triangles[edge], triangles[next(edge)], triangles[previous(edge)])) {
                int other = waiting[line[edge]];
                if (other != NONE && triangles[other] != triangles[edge]) {
                    twins[edge] = other;
                    twins[other] = edge;
                    waiting[line[edge]] = NONE;
                } else {
                    waiting[line[edge]] = edge;
                }
            }
        }
        return twins;
    }
}
