package dev.scanout.internal.scene;

import dev.scanout.internal.mesh.Edges;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts triangles into layers in which none shades another. A chip that counts a volume's faces by parity would
 * otherwise leave a hole wherever two parts of a model overlap as the sun sees them.
 */
final class ShadowLayers {
    private final float[] flat;
    private final int[] triangles;
    private final float[] box = {Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    private final int side;
    private final Map<Integer, List<Integer>> cells = new HashMap<>();

    private ShadowLayers(float[] flat, int[] triangles) {
        this.flat = flat;
        this.triangles = triangles;
        this.side = 1 + (int) Math.sqrt(triangles.length / 12.0);
        for (int i = 0; i < flat.length; i++) {
            box[i % 2] = Math.min(box[i % 2], flat[i]);
            box[2 + i % 2] = Math.max(box[2 + i % 2], flat[i]);
        }
    }

    /** Each triangle's layer, given two coordinates across the sun's rays for each vertex. */
    static int[] of(float[] flat, int[] triangles) {
        ShadowLayers grid = new ShadowLayers(flat, triangles);
        int[] layers = new int[triangles.length / 3];
        for (int triangle = 0; triangle < layers.length; triangle++) {
            BitSet taken = new BitSet();
            for (List<Integer> cell : grid.cellsOf(triangle)) {
                for (int other : cell) {
                    if (!taken.get(layers[other])
                            && !grid.separates(triangle, other)
                            && !grid.separates(other, triangle)) {
                        taken.set(layers[other]);
                    }
                }
                cell.add(triangle);
            }
            layers[triangle] = taken.nextClearBit(0);
        }
        return layers;
    }

    private List<List<Integer>> cellsOf(int triangle) {
        int[] range = {side, side, 0, 0};
        for (int i = 0; i < 6; i++) {
            int axis = i % 2;
            float along = (flat[2 * triangles[3 * triangle + i / 2] + axis] - box[axis]) / (box[2 + axis] - box[axis]);
            range[axis] = Math.min(range[axis], (int) (along * side));
            range[2 + axis] = Math.max(range[2 + axis], (int) (along * side));
        }
        List<List<Integer>> found = new ArrayList<>();
        for (int y = range[1]; y <= range[3]; y++) {
            for (int x = range[0]; x <= range[2]; x++) {
                found.add(cells.computeIfAbsent(y * (side + 1) + x, unused -> new ArrayList<>()));
            }
        }
        return found;
    }

    /** Whether an edge of one triangle has all of another on its far side, or on it. */
    private boolean separates(int triangle, int other) {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            double own = side(edge, triangles[Edges.previous(edge)]);
            if (own * side(edge, triangles[3 * other]) <= 0
                    && own * side(edge, triangles[3 * other + 1]) <= 0
                    && own * side(edge, triangles[3 * other + 2]) <= 0) {
                return true;
            }
        }
        return false;
    }

    private double side(int edge, int vertex) {
        int from = 2 * triangles[edge];
        int to = 2 * triangles[Edges.next(edge)];
        return ((double) flat[to] - flat[from]) * ((double) flat[2 * vertex + 1] - flat[from + 1])
                - ((double) flat[to + 1] - flat[from + 1]) * ((double) flat[2 * vertex] - flat[from]);
    }
}
