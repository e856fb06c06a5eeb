package dev.scanout.model;

import dev.scanout.internal.WordBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a polygon into triangles that stay inside it. A convex one becomes a fan round its first corner. */
final class Ears {
    static final int MAX_CORNERS = 1024;

    private final List<Vector3> points;
    private final Vector3 normal;

    private Ears(List<Vector3> points) {
        this.points = points;
        Vector3 sum = Vector3.ZERO;
        for (int i = 2; i < points.size(); i++) {
            sum = sum.plus(cross(points.get(0), points.get(i - 1), points.get(i)));
        }
        this.normal = sum.normalized();
    }

    /** Three of the corners' numbers for each triangle. */
    static int[] cut(List<Vector3> points) {
        if (points.size() == 3) {
            return new int[] {0, 1, 2};
        }
        Ears polygon = new Ears(points);
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, points.size()).boxed().toList());
        WordBuffer triangles = new WordBuffer();
        int tip = 1;
        int misses = 0;
        while (left.size() > 2) {
            int size = left.size();
            int[] ear = {left.get((tip + size - 1) % size), left.get(tip % size), left.get((tip + 1) % size)};
            // One that crosses itself or is flat runs out of ears, and the rest of it is a fan.
            if (misses >= size || polygon.isEar(ear, left)) {
                triangles.addAll(ear);
                tip %= size;
                left.remove(tip);
                misses = misses >= size ? misses : 0;
            } else {
                tip = (tip + 1) % size;
                misses++;
            }
        }
        return triangles.toArray();
    }

    private boolean isEar(int[] ear, List<Integer> left) {
        Vector3 a = points.get(ear[0]);
        Vector3 b = points.get(ear[1]);
        Vector3 c = points.get(ear[2]);
        if (turn(a, b, c) <= 0) {
            return false;
        }
        for (int other : left) {
            Vector3 p = points.get(other);
            if (!p.equals(a)
                    && !p.equals(b)
                    && !p.equals(c)
                    && turn(a, b, p) >= 0
                    && turn(b, c, p) >= 0
                    && turn(c, a, p) >= 0) {
                return false;
            }
        }
        return true;
    }

    private float turn(Vector3 a, Vector3 b, Vector3 c) {
        return cross(a, b, c).dot(normal);
    }

    private static Vector3 cross(Vector3 a, Vector3 b, Vector3 c) {
        return b.minus(a).cross(c.minus(a));
    }
}
