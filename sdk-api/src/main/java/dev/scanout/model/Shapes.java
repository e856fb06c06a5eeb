package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import dev.scanout.internal.Checks;
import dev.scanout.internal.WordBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simple shapes about the origin, with normals and texture coordinates. {@link Model#of(Geometry)} takes one. */
public final class Shapes {
    private static final float TURN = (float) (2 * Math.PI);
    private static final float NUDGE = 1e-3f;
    private static final int MOST_CELLS = 1024;

    private Shapes() {}

    /** A surface, as a point for each pair of coordinates. */
    @FunctionalInterface
    public interface Formula {
        /** The point at u and v, each 0 to 1 or just beyond. Seen from the front, u runs to the right and v up. */
        Vector3 at(float u, float v);
    }

    /** A cube from -1 to 1, with the whole texture on each face. */
    public static Geometry cube() {
        Geometry front = surface(1, 1, (u, v) -> new Vector3(2 * u - 1, 2 * v - 1, 1));
        Transform aboutY = Transform.ofRows(0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0);
        Transform aboutX = Transform.ofRows(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0);
        return join(
                Stream.of(Transform.IDENTITY, aboutY, aboutY.times(aboutY), aboutY.inverse(), aboutX, aboutX.inverse())
                        .map(front::transformed)
                        .toList());
    }

    /** A floor from -1 to 1 in x and z, facing up, of so many cells each way. */
    public static Geometry plane(int cells) {
        return surface(cells, cells, (u, v) -> new Vector3(2 * u - 1, 0, 1 - 2 * v));
    }

    /** A sphere of radius 1, with so many sides round its equator. */
    public static Geometry sphere(int sides) {
        Formula point = (u, v) -> around(u, v % 1 == 0 ? 0 : sin(v / 2), -cos(v / 2));
        return grid(Checks.range("sides", sides, 4, MOST_CELLS), sides / 2, point, point);
    }

    /** A ring of radius 1 about the y axis, with so many sides, whose tube has a radius of its own. */
    public static Geometry torus(float tubeRadius, int sides) {
        checkArgument(
                tubeRadius > 0 && tubeRadius <= 1, "tubeRadius is %s, but must be over 0 and at most 1", tubeRadius);
        return grid(
                Checks.range("sides", sides, 6, MOST_CELLS),
                sides / 2,
                (u, v) -> around(u, 1 - tubeRadius * cos(v), -tubeRadius * sin(v)),
                (u, v) -> around(u, -cos(v), -sin(v)));
    }

    /** An outline of radius and height pairs, from the bottom up, turned about the y axis. Its corners stay sharp. */
    public static Geometry lathe(int sides, float... outline) {
        checkArgument(outline.length >= 4 && outline.length % 2 == 0, "an outline needs two or more pairs of numbers");
        Checks.range("sides", sides, 3, MOST_CELLS);
        return join(IntStream.range(0, outline.length / 2 - 1)
                .filter(i -> outline[2 * i] != 0 || outline[2 * i + 2] != 0)
                .mapToObj(i -> {
                    float[] ends = Arrays.copyOfRange(outline, 2 * i, 2 * i + 4);
                    return grid(
                            sides,
                            1,
                            (u, v) -> v == 0 ? around(u, ends[0], ends[1]) : around(u, ends[2], ends[3]),
                            (u, v) -> around(u, ends[3] - ends[1], ends[0] - ends[2]));
                })
                .toList());
    }

    /** A smooth outline turned about the y axis: its radius and its height, from 0 at the bottom to 1 at the top. */
    public static Geometry lathe(int sides, int rings, Function<Float, Float> radius, Function<Float, Float> height) {
        return surface(sides, rings, (u, v) -> around(u, radius.apply(v), height.apply(v)));
    }

    /** A tube along a closed curve, which gives its point at each u. The curve must never run along z. */
    public static Geometry tube(int along, int around, float radius, Function<Float, Vector3> curve) {
        Formula normal = (u, v) -> {
            Vector3 forward = curve.apply(u % 1 + NUDGE).minus(curve.apply(u % 1 - NUDGE));
            Vector3 side = forward.cross(new Vector3(0, 0, 1)).normalized();
            return side.times(cos(v)).plus(side.cross(forward).normalized().times(sin(v)));
        };
        return grid(
                along, around, (u, v) -> curve.apply(u % 1).plus(normal.at(u, v).times(radius)), normal);
    }

    /** A grid of cells on any smooth surface, with the whole texture across it. */
    public static Geometry surface(int across, int up, Formula formula) {
        return grid(across, up, formula, (u, v) -> {
            // A pole has no direction across it, so its normal is taken from beside it.
            float inside = Math.max(2 * NUDGE, Math.min(1 - 2 * NUDGE, v));
            Vector3 right = formula.at(u + NUDGE, inside).minus(formula.at(u - NUDGE, inside));
            return right.cross(formula.at(u, inside + NUDGE).minus(formula.at(u, inside - NUDGE)));
        });
    }

    /** Several shapes as one. */
    public static Geometry join(List<Geometry> shapes) {
        WordBuffer triangles = new WordBuffer();
        int first = 0;
        for (Geometry shape : shapes) {
            for (int index : shape.triangles()) {
                triangles.add(first + index);
            }
            first += shape.vertexCount();
        }
        return Geometry.builder(concat(shapes, Geometry::positions))
                .normals(concat(shapes, Geometry::normals))
                .uvs(concat(shapes, Geometry::uvs))
                .colors(Ints.concat(shapes.stream().map(Geometry::colors).toArray(int[][]::new)))
                .triangles(triangles.toArray())
                .build();
    }

    private static float[] concat(List<Geometry> shapes, Function<Geometry, float[]> values) {
        return Floats.concat(shapes.stream().map(values).toArray(float[][]::new));
    }

    private static Geometry grid(int across, int up, Formula point, Formula normal) {
        int width = Checks.range("the cells across", across, 1, MOST_CELLS) + 1;
        int count = width * (Checks.range("the cells up", up, 1, MOST_CELLS) + 1);
        float[] positions = new float[3 * count];
        float[] normals = new float[3 * count];
        float[] uvs = new float[2 * count];
        for (int i = 0; i < count; i++) {
            int row = i / width;
            float u = (float) (i % width) / across;
            float v = (float) row / up;
            point.at(u, v).store(positions, i);
            normal.at(u, v).store(normals, i);
            uvs[2 * i] = u;
            uvs[2 * i + 1] = 1 - v;
        }
        WordBuffer triangles = new WordBuffer();
        for (int cell = 0; cell < across * up; cell++) {
            int i = cell + cell / across;
            // At a pole, one triangle of each cell has no area.
            if (!Vector3.of(positions, i).equals(Vector3.of(positions, i + 1))) {
                triangles.addAll(new int[] {i, i + 1, i + width});
            }
            if (!Vector3.of(positions, i + width).equals(Vector3.of(positions, i + width + 1))) {
                triangles.addAll(new int[] {i + width, i + 1, i + width + 1});
            }
        }
        return Geometry.builder(positions)
                .normals(normals)
                .uvs(uvs)
                .triangles(triangles.toArray())
                .build();
    }

    private static Vector3 around(float turns, float radius, float height) {
        return new Vector3(radius * sin(turns), height, radius * cos(turns));
    }

    /** Of whole turns, and the same at 1 as at 0, so that a seam closes exactly. */
    private static float sin(float turns) {
        return (float) StrictMath.sin(turns % 1 * TURN);
    }

    private static float cos(float turns) {
        return (float) StrictMath.cos(turns % 1 * TURN);
    }
}
