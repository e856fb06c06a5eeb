package dev.scanout.samples.dreamcast;

import dev.scanout.dreamcast.ModifierList;
import dev.scanout.dreamcast.ModifierVolume;
import dev.scanout.dreamcast.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Shadow volumes. Each strip of a mesh casts a convex prism, and the chip joins those that overlap. */
final class Shadows {
    private static final float BELOW_FLOOR = -0.1f;

    private Shadows() {}

    static void cast(ModifierList list, Viewpoint view, Mesh mesh) {
        for (List<Mesh.Point> strip : mesh.strips()) {
            List<Vector3f> outline =
                    hull(strip.stream().map(point -> slide(point.position(), 0)).toList());
            float top = (float) strip.stream()
                    .mapToDouble(point -> point.position().y())
                    .max()
                    .orElse(0);
            List<Vector3f> upper =
                    outline.stream().map(point -> slide(point, top)).toList();
            List<Vector3f> lower =
                    outline.stream().map(point -> slide(point, BELOW_FLOOR)).toList();
            if (outline.size() >= 3
                    && upper.stream().allMatch(view::sees)
                    && lower.stream().allMatch(view::sees)) {
                list.volume(prism(
                        upper.stream().map(view::project).toList(),
                        lower.stream().map(view::project).toList()));
            }
        }
    }

    /** Where the sunbeam through a point is at a height. */
    private static Vector3f slide(Vector3fc point, float height) {
        return new Vector3f(point).fma((height - point.y()) / Viewpoint.SUN.y(), Viewpoint.SUN);
    }

    private static ModifierVolume prism(List<Vertex> upper, List<Vertex> lower) {
        ModifierVolume.Builder volume = ModifierVolume.builder();
        for (int i = 0; i < upper.size(); i++) {
            int next = (i + 1) % upper.size();
            volume.quad(upper.get(i), upper.get(next), lower.get(next), lower.get(i));
            if (i > 0 && next > 0) {
                volume.triangle(upper.get(0), upper.get(i), upper.get(next));
                volume.triangle(lower.get(0), lower.get(i), lower.get(next));
            }
        }
        return volume.build();
    }

    /** The convex hull of points on the floor, as its two monotone chains. */
    private static List<Vector3f> hull(List<Vector3f> points) {
        Comparator<Vector3f> across =
                Comparator.<Vector3f>comparingDouble(p -> p.x).thenComparingDouble(p -> p.z);
        List<Vector3f> hull = new ArrayList<>();
        for (Comparator<Vector3f> order : List.of(across, across.reversed())) {
            int first = hull.size();
            for (Vector3f point : points.stream().sorted(order).toList()) {
                while (hull.size() >= first + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
        }
        return hull;
    }

    private static boolean turnsLeft(Vector3f a, Vector3f b, Vector3f c) {
        return (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x) > 1e-4;
    }
}
