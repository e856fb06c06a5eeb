package dev.scanout.device.n3ds.pica.lighting;

import dev.scanout.device.n3ds.pica.raster.Fragments;
import java.util.Arrays;

/** A vector for each fragment of a batch, as an array for each axis. */
final class Vectors {
    final float[] x = new float[Fragments.CAPACITY];
    final float[] y = new float[Fragments.CAPACITY];
    final float[] z = new float[Fragments.CAPACITY];
    final float[][] axes = {x, y, z};

    void interpolate(Fragments fragments, int firstSlot) {
        for (int axis = 0; axis < 3; axis++) {
            fragments.interpolate(firstSlot + axis, fragments.centres(), axes[axis]);
        }
    }

    void fill(float[] vector, int n) {
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(axes[axis], 0, n, vector[axis]);
        }
    }

    void setSum(Vectors a, float[] vector, int n) {
        for (int axis = 0; axis < 3; axis++) {
            Floats.add(a.axes[axis], vector[axis], axes[axis], n);
        }
    }

    void setSum(Vectors a, Vectors b, int n) {
        for (int axis = 0; axis < 3; axis++) {
            Floats.add(a.axes[axis], b.axes[axis], axes[axis], n);
        }
    }

    void setProduct(Vectors a, float[] factors, int n) {
        for (int axis = 0; axis < 3; axis++) {
            Floats.multiply(a.axes[axis], factors, axes[axis], n);
        }
    }

    /** Neither operand may be this. */
    void setCross(Vectors a, Vectors b, int n) {
        Floats.determinant(a.y, b.z, a.z, b.y, x, n);
        Floats.determinant(a.z, b.x, a.x, b.z, y, n);
        Floats.determinant(a.x, b.y, a.y, b.x, z, n);
    }

    /** Adds {@code scale factor a} to each. */
    void accumulate(float scale, float[] factors, Vectors a, int n) {
        for (int axis = 0; axis < 3; axis++) {
            Floats.accumulate(scale, factors, a.axes[axis], axes[axis], n);
        }
    }

    void dot(Vectors other, float[] result, int n) {
        float[] otherX = other.x;
        float[] otherY = other.y;
        float[] otherZ = other.z;
        for (int i = 0; i < n; i++) {
            result[i] = x[i] * otherX[i] + y[i] * otherY[i] + z[i] * otherZ[i];
        }
    }

    /** One over each length. */
    void inverseLengths(float[] result, int n) {
        dot(this, result, n);
        Floats.reciprocalRoot(result, result, n);
    }
}
