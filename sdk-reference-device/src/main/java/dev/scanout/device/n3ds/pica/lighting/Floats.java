package dev.scanout.device.n3ds.pica.lighting;

/** Arithmetic on the first {@code n} elements of arrays, in loops small enough for the JIT to vectorise. */
final class Floats {
    private Floats() {}

    static void abs(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Math.abs(values[i]);
        }
    }

    static void scaleAndShift(float[] values, float scale, float shift, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = values[i] * scale + shift;
        }
    }

    static void clamp(float[] values, float low, float high, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Math.min(Math.max(values[i], low), high);
        }
    }

    /** Negative values become 0. */
    static void positivePart(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = (values[i] + Math.abs(values[i])) * 0.5f;
        }
    }

    static void squareRoot(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = (float) Math.sqrt(values[i]);
        }
    }

    /** Zero gives a large finite number, so that a vector of no length stays zero when it is normalised. */
    static void reciprocalRoot(float[] values, float[] result, int n) {
        for (int i = 0; i < n; i++) {
            result[i] = 1 / (float) Math.sqrt(values[i] + 1e-30f);
        }
    }

    static void add(float[] a, float b, float[] result, int n) {
        for (int i = 0; i < n; i++) {
            result[i] = a[i] + b;
        }
    }

    static void add(float[] a, float[] b, float[] result, int n) {
        for (int i = 0; i < n; i++) {
            result[i] = a[i] + b[i];
        }
    }

    static void multiply(float[] a, float[] b, float[] result, int n) {
        for (int i = 0; i < n; i++) {
            result[i] = a[i] * b[i];
        }
    }

    /** Adds {@code scale a b} to each sum. */
    static void accumulate(float scale, float[] a, float[] b, float[] sums, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += scale * a[i] * b[i];
        }
    }

    /** {@code a b - c d}. */
    static void determinant(float[] a, float[] b, float[] c, float[] d, float[] result, int n) {
        for (int i = 0; i < n; i++) {
            result[i] = a[i] * b[i] - c[i] * d[i];
        }
    }
}
