package dev.scanout.model;

import dev.scanout.internal.Checks;

/**
 * A point or a direction.
 *
 * @param x to the right
 * @param y up
 * @param z toward the viewer
 */
public record Vector3(float x, float y, float z) {
    /** The origin. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** One unit along y. */
    public static final Vector3 UP = new Vector3(0, 1, 0);

    /** Refuses what is not finite. */
    public Vector3 {
        // Adding zero turns -0 into 0, so that equal vectors are equal.
        x = Checks.finite("x", x) + 0f;
        y = Checks.finite("y", y) + 0f;
        z = Checks.finite("z", z) + 0f;
    }

    /** One of the vectors in an array that holds x, y and z for each, such as {@link Geometry#positions()}. */
    public static Vector3 of(float[] vectors, int index) {
        return new Vector3(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    /** The sum. */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** The difference. */
    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** This vector scaled. */
    public Vector3 times(float factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    /** The dot product. */
    public float dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The cross product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The length. */
    public float length() {
        return (float) Math.sqrt((double) x * x + (double) y * y + (double) z * z);
    }

    /** This direction with length 1; zero stays zero. */
    public Vector3 normalized() {
        float length = length();
        return length == 0 ? ZERO : new Vector3(x / length, y / length, z / length);
    }

    void store(float[] vectors, int index) {
        vectors[3 * index] = x;
        vectors[3 * index + 1] = y;
        vectors[3 * index + 2] = z;
    }
}
