package dev.scanout.device.dreamcast.tsp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.cut;
import static dev.scanout.device.dreamcast.isp.ChipFloat.larger;
import static dev.scanout.device.dreamcast.isp.ChipFloat.minus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.plus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.power;
import static dev.scanout.device.dreamcast.isp.ChipFloat.smaller;
import static dev.scanout.device.dreamcast.isp.ChipFloat.times;

import dev.scanout.device.dreamcast.isp.ChipFloat;
import dev.scanout.device.dreamcast.isp.Triangle;

/**
 * Chooses mipmap levels. The chip takes no derivatives at a pixel: it multiplies a constant of the triangle by w
 * squared. That constant holds at the screen's origin, or if the ISP word asks for it, at the first corner.
 */
final class MipLevels {
    /** A level has this many bits of fraction. */
    static final int FRACTION_BITS = 7;

    private static final double DIAGONAL = Float.intBitsToFloat(0x3F15F612);

    /** The square of each w of 8 bits, cut to 8 again. */
    private static final float[] SQUARES = new float[256];

    static {
        for (int w = 0; w < SQUARES.length; w++) {
            SQUARES[w] = (float) cut(w * w, 8);
        }
    }

    private MipLevels() {}

    /** A plane's coefficients before their division by the determinant. */
    static final class Sums {
        double a;
        double b;
        double c;

        /** The attribute itself at the third corner. */
        double third;

        void set(Triangle triangle, double at1, double at2, double at3) {
            a = triangle.a.weigh(at1, at2, at3);
            b = triangle.b.weigh(at1, at2, at3);
            c = triangle.c.weigh(at1, at2, at3);
            third = at3;
        }
    }

    static double constant(Triangle t, Sums u, Sums v, Material material) {
        boolean fine = material.fineMipmaps;
        double z0 = fine ? atFirstCorner(t, t.a.sum, t.b.sum, t.c.sum) : t.c.sum;
        double u0 = fine ? atFirstCorner(t, u.a, u.b, u.c) : u.c;
        double v0 = fine ? atFirstCorner(t, v.a, v.b, v.c) : v.c;
        double across = length(slope(u.a, u0, t.a.sum, z0), slope(v.a, v0, t.a.sum, z0));
        double down = length(slope(u.b, u0, t.b.sum, z0), slope(v.b, v0, t.b.sum, z0));
        return cut(times(larger(across, down), times(t.inverse, t.inverse)) * material.mipmapScale, 8);
    }

    /** Gives each fragment its level, counted from the largest. Supersampling takes one level finer. */
    static void choose(double constant, Interpolant z, boolean supersampled, Fragments fragments, int first, int end) {
        int exponent = constant > 0 ? ChipFloat.exponent(constant) : -2000;
        float mantissa = constant > 0 && exponent < 1000 ? (float) (constant * power(-exponent)) : 1;
        // A float's leading bits are a logarithm: whole levels in the exponent, and the share in the mantissa.
        int bias = exponent - 2 * (7 + z.unit) - (supersampled ? 1 : 0) - Float.MAX_EXPONENT;
        for (int i = first; i < end; i++) {
            float texels = mantissa * SQUARES[fragments.reciprocals[i] >> 8 & SQUARES.length - 1];
            int level = (Float.floatToRawIntBits(texels) >> 23 - FRACTION_BITS)
                    + (bias - 2 * Divider.lengthOfZ(fragments.zZeros[i]) << FRACTION_BITS);
            fragments.levels[i] = level & ~(level >> 31);
        }
    }

    private static double atFirstCorner(Triangle triangle, double a, double b, double c) {
        return plus(plus(times(a, triangle.x1), times(b, triangle.y1)), c);
    }

    private static double slope(double ofAttribute, double attribute, double ofZ, double z) {
        return Math.abs(minus(times(ofAttribute, z), times(attribute, ofZ)));
    }

    /** The larger plus 0.414 of the smaller. */
    private static double length(double one, double other) {
        return minus(plus(one, other), times(DIAGONAL, smaller(one, other)));
    }
}
