package dev.scanout.internal.scene;

import dev.scanout.model.Geometry;
import dev.scanout.model.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The slow, obvious geometry that clipping and shadows are judged by. */
final class Rays {
    private Rays() {}

    /** How far along a ray each triangle that it meets is; only those that face it, if asked. */
    static List<Float> hits(Geometry geometry, Vector3 from, Vector3 along, boolean frontsOnly) {
        float[] positions = geometry.positions();
        int[] triangles = geometry.triangles();
        List<Float> hits = new ArrayList<>();
        for (int i = 0; i < triangles.length; i += 3) {
            Vector3 a = Vector3.of(positions, triangles[i]);
            Vector3 ab = Vector3.of(positions, triangles[i + 1]).minus(a);
            Vector3 ac = Vector3.of(positions, triangles[i + 2]).minus(a);
            float facing = ab.dot(along.cross(ac));
            float u = from.minus(a).dot(along.cross(ac)) / facing;
            float v = along.dot(from.minus(a).cross(ab)) / facing;
            if (u >= 0 && v >= 0 && u + v <= 1 && (facing > 0 || !frontsOnly)) {
                hits.add(ac.dot(from.minus(a).cross(ab)) / facing);
            }
        }
        return hits;
    }

    /** The depth at a pixel of each triangle that covers it. Corners are pixels with their depths. */
    static List<Double> depthsAt(List<Vector3> corners, double x, double y) {
        List<Double> depths = new ArrayList<>();
        for (int i = 0; i < corners.size(); i += 3) {
            double area = 0;
            double inverse = 0;
            int sides = 0;
            for (int k = 0; k < 3; k++) {
                Vector3 b = corners.get(i + (k + 1) % 3);
                Vector3 c = corners.get(i + (k + 2) % 3);
                double part = (b.x() - x) * (c.y() - y) - (c.x() - x) * (b.y() - y);
                area += part;
                inverse += part / corners.get(i + k).z();
                sides += (int) Math.signum(part);
            }
            if (Math.abs(sides) == 3) {
                depths.add(area / inverse);
            }
        }
        return depths;
    }

    static Vector3 point(Random random, float reach) {
        return new Vector3(
                random.nextFloat(-reach, reach), random.nextFloat(-reach, reach), random.nextFloat(-reach, reach));
    }
}
