package dev.scanout.internal.scene;

import com.google.common.collect.Lists;
import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.mesh.Edges;
import dev.scanout.internal.mesh.Rows;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The space that a part keeps the sun from, as closed meshes in which a point is inside by the parity of a ray. */
public final class ShadowVolumes {
    /** The part of its length by which a volume starts behind its caster, so that the caster does not lie on it. */
    private static final float GAP = 0.002f;

    private ShadowVolumes() {}

    /** Three corners for each triangle of each volume: the pixel, and the depth as z. */
    public static List<List<Vector3>> of(
            Scene scene, Scene.Placed placed, float length, int width, int height, int guard) {
        Vector3 sun = scene.sun().direction();
        Vector3 across = sun.cross(Math.abs(sun.y()) < 0.9 ? Vector3.UP : new Vector3(1, 0, 0));
        Vector3 up = sun.cross(across);
        Transform toScreen = scene.camera().toScreen(width, height);
        float[] positions = placed.part().geometry().positions();
        Vector3[] tops = new Vector3[positions.length / 3];
        Vector3[] bottoms = new Vector3[tops.length];
        float[] flat = new float[2 * tops.length];
        for (int i = 0; i < tops.length; i++) {
            Vector3 point = placed.place().apply(Vector3.of(positions, i));
            tops[i] = toScreen.apply(point.minus(sun.times(GAP * length)));
            bottoms[i] = toScreen.apply(point.minus(sun.times(length)));
            flat[2 * i] = point.dot(across);
            flat[2 * i + 1] = point.dot(up);
        }
        int[] casters =
                casters(Rows.byPosition(positions, placed.part().geometry().triangles()), flat, placed);
        int[] layers = ShadowLayers.of(flat, casters);
        Map<Integer, WordBuffer> byLayer = new TreeMap<>();
        for (int corner = 0; corner < casters.length; corner++) {
            byLayer.computeIfAbsent(layers[corner / 3], unused -> new WordBuffer())
                    .add(casters[corner]);
        }
        ViewVolume view = new ViewVolume(scene.camera().near(), scene.camera().far(), width, height, guard);
        return byLayer.values().stream()
                .map(layer -> project(extrude(layer.toArray(), tops, bottoms), view))
                .filter(volume -> !volume.isEmpty())
                .toList();
    }

    /** The triangles that face the sun, and of a double-sided part the others too, turned round. */
    private static int[] casters(int[] triangles, float[] flat, Scene.Placed placed) {
        WordBuffer casters = new WordBuffer();
        for (int at = 0; at < triangles.length; at += 3) {
            int a = triangles[at];
            int b = triangles[at + 1];
            int c = triangles[at + 2];
            float area = (flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1])
                    - (flat[2 * b + 1] - flat[2 * a + 1]) * (flat[2 * c] - flat[2 * a]);
            if (area != 0
                    && (placed.part().doubleSided()
                            || (area > 0) != placed.place().mirrors())) {
                casters.addAll(area > 0 ? new int[] {a, b, c} : new int[] {a, c, b});
            }
        }
        return casters.toArray();
    }

    private static List<Vector3> extrude(int[] triangles, Vector3[] tops, Vector3[] bottoms) {
        List<Vector3> corners = new ArrayList<>();
        Arrays.stream(triangles).forEach(vertex -> corners.add(tops[vertex]));
        Arrays.stream(triangles).forEach(vertex -> corners.add(bottoms[vertex]));
        int[] twins = Edges.twins(triangles);
        for (int edge = 0; edge < twins.length; edge++) {
            if (twins[edge] == Edges.NONE) {
                int a = triangles[edge];
                int b = triangles[Edges.next(edge)];
                corners.addAll(List.of(tops[a], tops[b], bottoms[b], tops[a], bottoms[b], bottoms[a]));
            }
        }
        return corners;
    }

    private static List<Vector3> project(List<Vector3> volume, ViewVolume view) {
        List<Vector3> corners = volume;
        for (int plane = 0; plane < ViewVolume.PLANES; plane++) {
            corners = clip(corners, view, plane);
        }
        return corners.stream()
                .map(point -> {
                    float depth = Math.max(point.z(), view.near());
                    return new Vector3(point.x() / depth, point.y() / depth, depth);
                })
                .toList();
    }

    /** Cuts a closed mesh and closes it again: by parity, a fan from any point to the cut edges fills the opening. */
    private static List<Vector3> clip(List<Vector3> corners, ViewVolume view, int plane) {
        ToDoubleFunction<Vector3> inside = point -> view.inside(plane, point.x(), point.y(), point.z());
        if (corners.stream().allMatch(point -> inside.applyAsDouble(point) >= 0)) {
            return corners;
        }
        List<Vector3> kept = new ArrayList<>();
        List<Vector3> cuts = new ArrayList<>();
        for (List<Vector3> triangle : Lists.partition(corners, 3)) {
            List<Vector3> polygon = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                Vector3 from = triangle.get(i);
                Vector3 to = triangle.get((i + 1) % 3);
                boolean fromInside = inside.applyAsDouble(from) >= 0;
                if (fromInside) {
                    polygon.add(from);
                }
                if (fromInside != (inside.applyAsDouble(to) >= 0)) {
                    Vector3 cut = fromInside ? cut(from, to, inside) : cut(to, from, inside);
                    polygon.add(cut);
                    cuts.add(cut);
                }
            }
            for (int i = 2; i < polygon.size(); i++) {
                kept.addAll(List.of(polygon.get(0), polygon.get(i - 1), polygon.get(i)));
            }
        }
        for (int i = 2; i < cuts.size(); i += 2) {
            kept.addAll(List.of(cuts.get(0), cuts.get(i), cuts.get(i + 1)));
        }
        return kept;
    }

    private static Vector3 cut(Vector3 inner, Vector3 outer, ToDoubleFunction<Vector3> inside) {
        double part = inside.applyAsDouble(inner) / (inside.applyAsDouble(inner) - inside.applyAsDouble(outer));
        return inner.plus(outer.minus(inner).times((float) part));
    }
}
