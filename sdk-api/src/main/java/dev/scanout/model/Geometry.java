package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.mesh.Rows;
import dev.scanout.internal.mesh.Strips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.EqualsAndHashCode;

/**
 * Indexed triangles, whose vertices each have a position, a unit normal, texture coordinates and a colour. It is
 * immutable, and every array that it returns is a copy.
 */
@EqualsAndHashCode
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class Geometry {
    /** Products of three coordinates stay finite. */
    private static final float FARTHEST = 1e12f;

    private final float[] positions;
    private final float[] normals;
    private final float[] uvs;
    private final int[] colors;
    private final int[] triangles;

    @EqualsAndHashCode.Exclude
    private final Supplier<List<int[]>> strips;

    /** Starts from x, y and z for each vertex. */
    public static Builder builder(float... positions) {
        return new Builder(positions);
    }

    /** The number of vertices. */
    public int vertexCount() {
        return colors.length;
    }

    /** The number of triangles. */
    public int triangleCount() {
        return triangles.length / 3;
    }

    /** x, y and z for each vertex. */
    public float[] positions() {
        return positions.clone();
    }

    /** x, y and z for each vertex. */
    public float[] normals() {
        return normals.clone();
    }

    /** u and v for each vertex, where 0, 0 is the texture's top left and 1, 1 its bottom right. */
    public float[] uvs() {
        return uvs.clone();
    }

    /** {@code 0xAARRGGBB} for each vertex. */
    public int[] colors() {
        return colors.clone();
    }

    /** Three indices for each triangle. */
    public int[] triangles() {
        return triangles.clone();
    }

    /**
     * The same triangles with the same winding, as strips of indices, made on first use. A strip turns a corner by
     * repeating a vertex. A triangle that names one vertex twice is left out.
     */
    public List<int[]> strips() {
        return strips.get().stream().map(int[]::clone).toList();
    }

    /** This geometry with other texture coordinates. Its strips are not made again. */
    public Geometry withUvs(float... newUvs) {
        return new Geometry(positions, normals, checked("uvs", newUvs, uvs.length), colors, triangles, strips);
    }

    /** This geometry with texture coordinates from each vertex's position and normal, as the result's x and y. */
    public Geometry withUvs(BinaryOperator<Vector3> uvAt) {
        float[] mapped = new float[uvs.length];
        for (int i = 0; i < colors.length; i++) {
            Vector3 uv = uvAt.apply(Vector3.of(positions, i), Vector3.of(normals, i));
            mapped[2 * i] = uv.x();
            mapped[2 * i + 1] = uv.y();
        }
        return withUvs(mapped);
    }

    /** This geometry with its texture coordinates multiplied, so that a texture repeats. */
    public Geometry withRepeats(float across, float down) {
        float[] scaled = uvs();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= i % 2 == 0 ? across : down;
        }
        return withUvs(scaled);
    }

    /** This geometry with other colours. Its strips are not made again. */
    public Geometry withColors(int... argb) {
        Checks.range("the number of colors", argb.length, colors.length, colors.length);
        return new Geometry(positions, normals, uvs, argb.clone(), triangles, strips);
    }

    /** This geometry moved, turned or scaled. In a mirror image the fronts still face out. */
    public Geometry transformed(Transform transform) {
        float[] moved = new float[positions.length];
        float[] turned = new float[positions.length];
        Transform forNormals = transform.forNormals();
        for (int i = 0; i < colors.length; i++) {
            transform.apply(Vector3.of(positions, i)).store(moved, i);
            Vector3 normal = forNormals.applyToDirection(Vector3.of(normals, i)).normalized();
            (normal.equals(Vector3.ZERO) ? Vector3.UP : normal).store(turned, i);
        }
        checked("positions", moved, moved.length);
        if (!transform.mirrors()) {
            return new Geometry(moved, turned, uvs, colors, triangles, strips);
        }
        int[] reversed = new int[triangles.length];
        Arrays.setAll(reversed, i -> triangles[i + 2 - 2 * (i % 3)]);
        return new Geometry(moved, turned, uvs, colors, reversed, stripsOf(reversed));
    }

    /** This geometry with each triangle lit as the flat face that it is. */
    public Geometry faceted() {
        float[] corners = Rows.pick(positions, 3, triangles);
        float[] flat = new float[corners.length];
        for (int i = 0; i < triangles.length; i++) {
            int first = i - i % 3;
            Normals.ofFace(Vector3.of(corners, first), Vector3.of(corners, first + 1), Vector3.of(corners, first + 2))
                    .store(flat, i);
        }
        return builder(corners)
                .normals(flat)
                .uvs(Rows.pick(uvs, 2, triangles))
                .colors(Rows.pick(colors, 1, triangles))
                .build();
    }

    /** Its triangles in pieces of at most so many vertices, such as 65,536 for indices of 16 bits. */
    public List<Geometry> split(int maxVertices) {
        if (vertexCount() <= Checks.range("maxVertices", maxVertices, 3, Integer.MAX_VALUE)) {
            return List.of(this);
        }
        List<Geometry> pieces = new ArrayList<>();
        BitSet used = new BitSet();
        int count = 0;
        int start = 0;
        for (int end = 3; end <= triangles.length; end += 3) {
            for (int i = end - 3; i < end; i++) {
                count += used.get(triangles[i]) ? 0 : 1;
                used.set(triangles[i]);
            }
            if (count > maxVertices - 3 || end == triangles.length) {
                pieces.add(compact(positions, normals, uvs, colors, Arrays.copyOfRange(triangles, start, end)));
                used.clear();
                count = 0;
                start = end;
            }
        }
        return List.copyOf(pieces);
    }

    @Override
    public String toString() {
        return "Geometry(" + vertexCount() + " vertices, " + triangleCount() + " triangles)";
    }

    private static Supplier<List<int[]>> stripsOf(int[] triangles) {
        return Suppliers.memoize(() -> Strips.of(triangles));
    }

    /** Keeps the vertices that are used, in the order of their first use. */
    private static Geometry compact(float[] positions, float[] normals, float[] uvs, int[] colors, int[] indices) {
        int[] numbers = new int[colors.length];
        WordBuffer used = new WordBuffer();
        int[] triangles = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            if (numbers[indices[i]] == 0) {
                used.add(indices[i]);
                numbers[indices[i]] = used.size();
            }
            triangles[i] = numbers[indices[i]] - 1;
        }
        int[] rows = used.toArray();
        return new Geometry(
                Rows.pick(positions, 3, rows),
                Rows.pick(normals, 3, rows),
                Rows.pick(uvs, 2, rows),
                Rows.pick(colors, 1, rows),
                triangles,
                stripsOf(triangles));
    }

    private static float[] checked(String name, float[] values, int length) {
        checkArgument(values.length == length, "%s has %s numbers, but needs %s", name, values.length, length);
        for (float value : values) {
            checkArgument(Math.abs(value) <= FARTHEST, "%s holds %s, but must be within %s", name, value, FARTHEST);
        }
        return values.clone();
    }

    /** Takes arrays with an entry for each vertex. All but the positions are optional. */
    public static final class Builder {
        private final int count;
        private final float[] positions;
        private float[] normals;
        private float[] uvs;
        private int[] colors;
        private int[] triangles;

        private Builder(float[] positions) {
            this.count = Checks.multiple("the number of coordinates", positions.length, 3) / 3;
            this.positions = checked("positions", positions, positions.length);
            this.normals = new float[3 * count];
            this.uvs = new float[2 * count];
            this.colors = new int[count];
            Arrays.fill(colors, Color.WHITE.argb());
            this.triangles = IntStream.range(0, count).toArray();
        }

        /** x, y and z, of any length. Those that are missing or zero are made smooth, except across edges over 65°. */
        public Builder normals(float... values) {
            normals = checked("normals", values, 3 * count);
            return this;
        }

        /** u and v; 0 by default. */
        public Builder uvs(float... values) {
            uvs = checked("uvs", values, 2 * count);
            return this;
        }

        /** {@code 0xAARRGGBB}; white by default. */
        public Builder colors(int... argb) {
            Checks.range("the number of colors", argb.length, count, count);
            colors = argb.clone();
            return this;
        }

        /** Three indices for each triangle; by default, the vertices in order. */
        public Builder triangles(int... indices) {
            for (int index : indices) {
                Checks.range("an index", index, 0, count - 1);
            }
            triangles = indices.clone();
            return this;
        }

        /** The geometry, with equal vertices merged and unused ones dropped, so its vertices have new numbers. */
        public Geometry build() {
            Checks.multiple("the number of corners", triangles.length, 3);
            checkArgument(triangles.length > 0, "a geometry needs at least one triangle");
            float[] cornerPositions = Rows.pick(positions, 3, triangles);
            float[] cornerNormals = cornerNormals();
            float[] cornerUvs = Rows.pick(uvs, 2, triangles);
            int[] cornerColors = Rows.pick(colors, 1, triangles);
            int[] keys = new int[9 * triangles.length];
            for (int corner = 0; corner < triangles.length; corner++) {
                for (int i = 0; i < 3; i++) {
                    keys[9 * corner + i] = Rows.bits(cornerPositions[3 * corner + i]);
                    keys[9 * corner + 3 + i] = Rows.bits(cornerNormals[3 * corner + i]);
                    keys[9 * corner + 6 + i] = i < 2 ? Rows.bits(cornerUvs[2 * corner + i]) : cornerColors[corner];
                }
            }
            return compact(cornerPositions, cornerNormals, cornerUvs, cornerColors, Rows.firstEqual(keys, 9));
        }

        private float[] cornerNormals() {
            Supplier<float[]> made = Suppliers.memoize(() -> Normals.ofCorners(positions, triangles));
            float[] corners = new float[3 * triangles.length];
            for (int corner = 0; corner < triangles.length; corner++) {
                Vector3 given = Vector3.of(normals, triangles[corner]).normalized();
                (given.equals(Vector3.ZERO) ? Vector3.of(made.get(), corner) : given).store(corners, corner);
            }
            return corners;
        }
    }
}
