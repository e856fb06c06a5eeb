package dev.scanout.model;

import dev.scanout.internal.mesh.Edges;
import dev.scanout.internal.mesh.Rows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Makes the normals that a mesh lacks: smooth, except across sharp edges. */
final class Normals {
    /** The cosine of 65 degrees. A cube keeps its edges, and a six-sided tube is round. */
    private static final float SHARP = 0.42f;

    private Normals() {}

    /** The unit normal of a triangle; zero if it has no area. */
    static Vector3 ofFace(Vector3 a, Vector3 b, Vector3 c) {
        return b.minus(a).normalized().cross(c.minus(a).normalized()).normalized();
    }

    /** A normal for each corner of each triangle. */
    static float[] ofCorners(float[] positions, int[] triangles) {
        Vector3[] faces = new Vector3[triangles.length / 3];
        Arrays.setAll(
                faces,
                face -> ofFace(
                        Vector3.of(positions, triangles[3 * face]),
                        Vector3.of(positions, triangles[3 * face + 1]),
                        Vector3.of(positions, triangles[3 * face + 2])));
        int[] twins = Edges.twins(Rows.byPosition(positions, triangles));
        int[] group = IntStream.range(0, triangles.length).toArray();
        for (int edge = 0; edge < twins.length; edge++) {
            if (twins[edge] != Edges.NONE && faces[edge / 3].dot(faces[twins[edge] / 3]) > SHARP) {
                int joined = root(group, Edges.next(twins[edge]));
                group[root(group, edge)] = joined;
            }
        }
        float[] sums = new float[3 * triangles.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            int root = root(group, corner);
            Vector3.of(sums, root)
                    .plus(faces[corner / 3].times(weight(positions, triangles, corner)))
                    .store(sums, root);
        }
        float[] normals = new float[sums.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            Vector3 normal = Vector3.of(sums, root(group, corner)).normalized();
            (normal.equals(Vector3.ZERO) ? Vector3.UP : normal).store(normals, corner);
        }
        return normals;
    }

    /** Grows with the corner's angle, so that cutting a face in two barely changes its share. */
    private static float weight(float[] positions, int[] triangles, int corner) {
        Vector3 at = Vector3.of(positions, triangles[corner]);
        Vector3 out = Vector3.of(positions, triangles[Edges.next(corner)]).minus(at);
        Vector3 in = Vector3.of(positions, triangles[Edges.previous(corner)]).minus(at);
        return out.normalized().minus(in.normalized()).length();
    }

    private static int root(int[] group, int corner) {
        int at = corner;
        while (group[at] != at) {
            group[at] = group[group[at]];
            at = group[at];
        }
        return at;
    }
}
