package dev.scanout.device.n3ds.pica.shader;

/**
 * The shader's arithmetic, over lanes {@code from} to {@code to}. No result may be one of the operands. Each is
 * worked out as a float, and then rounded to a {@link Float24}.
 *
 * <p>Infinity times zero is zero on the PICA200. A product is first taken as IEEE has it, in a loop that vectorises, and
 * the rare NaN is then worked out again.
 */
final class LaneMath {

    private static final double LN_2 = 0.6931471805599453;
    private static final double SQRT_2 = 1.4142135623730951;

    private LaneMath() {}

    static void add(float[] a, float[] b, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = a[i] + b[i];
        }
        Float24.round(result, from, to);
    }

    static void negate(float[] a, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = -a[i];
        }
    }

    static void multiply(float[] a, float[] b, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = a[i] * b[i];
        }
        if (Float24.round(result, from, to)) {
            for (int i = from; i < to; i++) {
                result[i] = product(a[i], b[i]);
            }
        }
    }

    /** The product is rounded, and then the sum. */
    static void multiplyAdd(float[] a, float[] b, float[] c, float[] result, int from, int to) {
        multiply(a, b, result, from, to);
        add(result, c, result, from, to);
    }

    /** The dot product of the first {@code size} components, rounded once. */
    static void dot(float[][] a, float[][] b, int size, float[] result, int from, int to) {
        twoProducts(a[0], b[0], a[1], b[1], result, from, to);
        for (int component = 2; component < size; component++) {
            addProduct(a[component], b[component], result, from, to);
        }
        if (!Float24.round(result, from, to)) {
            return;
        }
        for (int i = nextNaN(result, from, to); i < to; i = nextNaN(result, i + 1, to)) {
            float sum = 0;
            for (int component = 0; component < size; component++) {
                sum += product(a[component][i], b[component][i]);
            }
            result[i] = Float24.round(sum);
        }
    }

    /** A NaN in the second operand wins, and in the first loses. */
    static void max(float[] a, float[] b, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = Math.max(a[i], b[i]);
        }
        takeWhereNaN(b, result, from, to);
    }

    static void min(float[] a, float[] b, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = Math.min(a[i], b[i]);
        }
        takeWhereNaN(b, result, from, to);
    }

    static void greaterOrEqual(float[] a, float[] b, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = a[i] >= b[i] ? 1 : 0;
        }
    }

    static void less(float[] a, float[] b, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = a[i] < b[i] ? 1 : 0;
        }
    }

    static void floor(float[] a, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = (float) Math.floor(a[i]);
        }
    }

    static void reciprocal(float[] a, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = 1 / (a[i] + 0); // Adding zero turns the -0 of a negated operand into 0.
        }
        Float24.round(result, from, to);
    }

    static void reciprocalRoot(float[] a, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = 1 / (float) Math.sqrt(a[i] + 0);
        }
        Float24.round(result, from, to);
    }

    static void exp2(float[] a, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = Float24.round(exp2(a[i]));
        }
    }

    static void log2(float[] a, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = Float24.round(log2(a[i]));
        }
    }

    static void clamp(float[] a, float low, float high, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = Math.min(Math.max(a[i], low), high);
        }
    }

    /** By series, here and below: {@code Math} may differ from host to host, and {@code StrictMath} is slow. */
    private static float exp2(float x) {
        if (!(Math.abs(x) < 200)) {
            return x < 0 ? 0 : x * Float.POSITIVE_INFINITY;
        }
        double whole = Math.rint(x);
        double y = (x - whole) * LN_2;
        double tail = 1 / 24.0 + y * (1 / 120.0 + y * (1 / 720.0 + y * (1 / 5040.0)));
        double power = Double.longBitsToDouble((long) (whole + Double.MAX_EXPONENT) << 52);
        return (float) (power * (1 + y * (1 + y * (1 / 2.0 + y * (1 / 6.0 + y * tail)))));
    }

    private static float log2(float x) {
        if (!(x > 0 && x < Float.POSITIVE_INFINITY)) {
            return (float) Math.log(x); // Infinite or NaN, and the same on every host.
        }
        int exponent = Math.getExponent(x * SQRT_2);
        double mantissa = x * Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
        double s = (mantissa - 1) / (mantissa + 1);
        double t = s * s;
        return (float) (exponent + 2 / LN_2 * s * (1 + t * (1 / 3.0 + t * (1 / 5.0 + t * (1 / 7.0 + t * (1 / 9.0))))));
    }

    private static void twoProducts(float[] a, float[] b, float[] c, float[] d, float[] result, int from, int to) {
        for (int i = from; i < to; i++) {
            result[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    private static void addProduct(float[] a, float[] b, float[] sum, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    private static void takeWhereNaN(float[] replacement, float[] result, int from, int to) {
        for (int i = nextNaN(result, from, to); i < to; i = nextNaN(result, i + 1, to)) {
            result[i] = replacement[i];
        }
    }

    private static int nextNaN(float[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Float.isNaN(values[i])) {
                return i;
            }
        }
        return to;
    }

    private static float product(float a, float b) {
        return (a == 0 && Float.isInfinite(b)) || (b == 0 && Float.isInfinite(a)) ? 0 : Float24.round(a * b);
    }
}
