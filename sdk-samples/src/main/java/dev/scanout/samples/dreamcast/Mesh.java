package dev.scanout.samples.dreamcast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A shape as strips, whose first triangles run clockwise as seen from outside. */
record Mesh(List<List<Point>> strips) {
    private static final float TURN = (float) (2 * Math.PI);

    record Point(Vector3fc position, Vector3fc normal, float u, float v) {}

    /** A square of {@code cells} each way from the origin, with the texture once on each. */
    static Mesh floor(int cells, float cellSize) {
        return grid(cells, cells, (row, column) -> {
            Vector3f position = new Vector3f(column - cells / 2f, 0, cells / 2f - row).mul(cellSize);
            return new Point(position, new Vector3f(0, 1, 0), column, row);
        });
    }

    /** A trefoil of radius about 2. */
    static Mesh knot(int rings, int sides) {
        return grid(rings, sides, (ring, side) -> {
            Vector3f center = trefoil(ring * TURN / rings);
            Vector3f along = trefoil(ring * TURN / rings + 0.01f).sub(center).normalize();
            Vector3f normal = new Vector3f(along).cross(0, 0, 1).normalize();
            normal.rotateAxis(side * TURN / sides, along.x, along.y, along.z);
            return new Point(center.fma(0.36f, normal), normal, 18f * ring / rings, 2f * side / sides);
        });
    }

    private static Vector3f trefoil(float angle) {
        float radius = 1.25f + 0.55f * (float) Math.cos(3 * angle);
        return new Vector3f(0, radius, 0.62f * (float) Math.sin(3 * angle)).rotateZ(2 * angle);
    }

    /** A profile of radius and height pairs, from the bottom up, turned about the y axis. */
    static Mesh lathe(int sides, float... profile) {
        List<List<Point>> strips = new ArrayList<>();
        for (int i = 0; i + 2 < profile.length; i += 2) {
            List<Vector3f> ends = List.of(
                    new Vector3f(profile[i], profile[i + 1], 0), new Vector3f(profile[i + 2], profile[i + 3], 0));
            Vector3f normal =
                    new Vector3f(ends.get(1)).sub(ends.get(0)).cross(0, 0, 1).normalize();
            strips.addAll(grid(1, sides, (end, side) -> {
                        Vector3f position = new Vector3f(ends.get(end)).rotateY(side * TURN / sides);
                        Vector3f turned = new Vector3f(normal).rotateY(side * TURN / sides);
                        return new Point(
                                position, turned, (position.x + position.z) / 3, (position.y + position.z) / 3);
                    })
                    .strips);
        }
        return new Mesh(strips);
    }

    /** Two six-sided pyramids, base to base, with flat faces. */
    static Mesh crystal(float radius, float height) {
        List<List<Point>> strips = new ArrayList<>();
        for (int face = 0; face < 12; face++) {
            float up = face < 6 ? 1 : -1;
            Vector3f a = new Vector3f(radius, 0, 0).rotateY(face * TURN / 6);
            Vector3f tip = new Vector3f(0, up * height, 0);
            Vector3f c = new Vector3f(a).rotateY(up * TURN / 6);
            Vector3f normal =
                    new Vector3f(c).sub(a).cross(new Vector3f(tip).sub(a)).normalize();
            strips.add(List.of(new Point(a, normal, 0, 0), new Point(tip, normal, 0, 0), new Point(c, normal, 0, 0)));
        }
        return new Mesh(strips);
    }

    /** A cube from -1 to 1, with the whole texture on each face. */
    static Mesh cube() {
        Mesh front = grid(
                1,
                1,
                (row, column) -> new Point(
                        new Vector3f(2 * column - 1f, 2 * row - 1f, 1), new Vector3f(0, 0, 1), column, 1f - row));
        List<List<Point>> strips = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            Matrix4f turn = face < 4
                    ? new Matrix4f().rotateY(face * TURN / 4)
                    : new Matrix4f().rotateX((face - 4.5f) * TURN / 2);
            strips.addAll(front.transform(turn).strips);
        }
        return new Mesh(strips);
    }

    private static Mesh grid(int rows, int columns, BiFunction<Integer, Integer, Point> pointAt) {
        List<List<Point>> strips = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Point> strip = new ArrayList<>();
            for (int column = 0; column <= columns; column++) {
                strip.add(pointAt.apply(row, column));
                strip.add(pointAt.apply(row + 1, column));
            }
            strips.add(strip);
        }
        return new Mesh(strips);
    }

    /** The mesh turned and moved. */
    Mesh transform(Matrix4fc matrix) {
        return new Mesh(strips.stream()
                .map(strip ->
                        strip.stream().map(point -> transform(point, matrix)).toList())
                .toList());
    }

    private static Point transform(Point point, Matrix4fc matrix) {
        return new Point(
                matrix.transformPosition(point.position, new Vector3f()),
                matrix.transformDirection(point.normal, new Vector3f()),
                point.u,
                point.v);
    }
}
