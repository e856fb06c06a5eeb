package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.internal.Checks;
import java.util.Arrays;
import lombok.EqualsAndHashCode;

/**
 * Moves, turns and scales: a matrix of three rows and four columns. In a chain of calls the last applies first, so
 * {@code IDENTITY.translated(0, 2, 0).rotatedY(angle)} turns a model on the spot and then lifts it.
 */
@EqualsAndHashCode
public final class Transform {
    /** Changes nothing. */
    public static final Transform IDENTITY = ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);

    private final float[] cells = new float[12];

    private Transform(float[] rows) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Checks.finite("a cell of the transform", rows[i]) + 0f;
        }
    }

    /** Twelve numbers, row by row. */
    public static Transform ofRows(float... cells) {
        Checks.range("the number of cells", cells.length, 12, 12);
        return new Transform(cells);
    }

    /** Takes the world to the space of an eye that is at the origin and looks along -z, with y up. */
    public static Transform lookAt(Vector3 eye, Vector3 target, Vector3 up) {
        Vector3 back = eye.minus(target).normalized();
        checkArgument(back.length() > 0, "the eye and its target are both at %s", eye);
        Vector3 right = up.cross(back).normalized();
        checkArgument(right.length() > 0, "the eye looks along its up direction, %s; give it another", up);
        return ofRows(right, back.cross(right), back).translated(-eye.x(), -eye.y(), -eye.z());
    }

    /** The transform that applies the other first, and then this. */
    public Transform times(Transform other) {
        float[] product = new float[12];
        for (int i = 0; i < product.length; i++) {
            double sum = i % 4 == 3 ? cells[i] : 0;
            for (int k = 0; k < 3; k++) {
                sum += (double) cells[i / 4 * 4 + k] * other.cells[4 * k + i % 4];
            }
            product[i] = (float) sum;
        }
        return new Transform(product);
    }

    /** Moves a point first, and then applies this. */
    public Transform translated(float x, float y, float z) {
        return times(ofRows(1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z));
    }

    /** Scales a point first, and then applies this. */
    public Transform scaled(float factor) {
        return scaled(factor, factor, factor);
    }

    /** Scales a point along each axis first, and then applies this. */
    public Transform scaled(float x, float y, float z) {
        return times(ofRows(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0));
    }

    /** Turns a point about the x axis first, from y toward z, and then applies this. */
    public Transform rotatedX(float radians) {
        return rotated(new Vector3(1, 0, 0), radians);
    }

    /** Turns a point about the y axis first, from z toward x, and then applies this. */
    public Transform rotatedY(float radians) {
        return rotated(Vector3.UP, radians);
    }

    /** Turns a point about the z axis first, from x toward y, and then applies this. */
    public Transform rotatedZ(float radians) {
        return rotated(new Vector3(0, 0, 1), radians);
    }

    /** Turns a point first, counter-clockwise as seen from the tip of an axis, and then applies this. */
    public Transform rotated(Vector3 axis, float radians) {
        checkArgument(axis.length() > 0, "the axis has no length");
        Vector3 part = axis.normalized().times((float) StrictMath.sin(radians / 2.0));
        return rotated(part.x(), part.y(), part.z(), (float) StrictMath.cos(radians / 2.0));
    }

    /** Turns by a unit quaternion first. */
    Transform rotated(float x, float y, float z, float w) {
        return times(ofRows(
                new Vector3(1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w)),
                new Vector3(2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w)),
                new Vector3(2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y))));
    }

    /**
     * The transform that undoes this.
     *
     * @throws IllegalStateException if this one flattens space
     */
    public Transform inverse() {
        double determinant = determinant();
        checkState(determinant != 0, "%s flattens space, so it has no inverse", this);
        float[] undone = new float[12];
        for (int i = 0; i < 9; i++) {
            undone[i / 3 * 4 + i % 3] = (float) (cofactor(i % 3, i / 3) / determinant);
        }
        return new Transform(undone).translated(-cells[3], -cells[7], -cells[11]);
    }

    /** The transform for normals, which keeps them square to their surface, but not their length. */
    public Transform forNormals() {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < 9; i++) {
            largest = Math.max(largest, Math.abs(cofactor(i / 3, i % 3)));
        }
        double scale = mirrors() ? -largest : largest;
        float[] rows = new float[12];
        for (int i = 0; i < 9; i++) {
            rows[i / 3 * 4 + i % 3] = (float) (cofactor(i / 3, i % 3) / scale);
        }
        return new Transform(rows);
    }

    /** Whether it turns a right hand into a left one. */
    public boolean mirrors() {
        return determinant() < 0;
    }

    /** Where a point goes. */
    public Vector3 apply(Vector3 point) {
        return new Vector3(row(0).dot(point) + cells[3], row(1).dot(point) + cells[7], row(2).dot(point) + cells[11]);
    }

    /** Where a direction goes: it is turned and scaled, but not moved. */
    public Vector3 applyToDirection(Vector3 direction) {
        return new Vector3(row(0).dot(direction), row(1).dot(direction), row(2).dot(direction));
    }

    /** The twelve numbers, row by row, in a new array. */
    public float[] toRows() {
        return cells.clone();
    }

    @Override
    public String toString() {
        return "Transform" + Arrays.toString(cells);
    }

    private static Transform ofRows(Vector3 a, Vector3 b, Vector3 c) {
        return ofRows(a.x(), a.y(), a.z(), 0, b.x(), b.y(), b.z(), 0, c.x(), c.y(), c.z(), 0);
    }

    private Vector3 row(int row) {
        return new Vector3(cells[4 * row], cells[4 * row + 1], cells[4 * row + 2]);
    }

    private double determinant() {
        return cells[0] * cofactor(0, 0) + cells[1] * cofactor(0, 1) + cells[2] * cofactor(0, 2);
    }

    private double cofactor(int row, int column) {
        int a = (row + 1) % 3 * 4;
        int b = (row + 2) % 3 * 4;
        int i = (column + 1) % 3;
        int j = (column + 2) % 3;
        return (double) cells[a + i] * cells[b + j] - (double) cells[a + j] * cells[b + i];
    }
}
