package dev.scanout.n3ds.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The PICA200's short floats. Each has a sign, an exponent and a mantissa as in IEEE 754, but no subnormals. Narrowing
 * cuts the mantissa, as libctru does; what is too small becomes a signed zero, and what is too large infinity.
 */
public final class PicaFloats {
    private static final int SINGLE_MANTISSA_BITS = 23;
    private static final int SINGLE_BIAS = 127;
    private static final int SINGLE_TOP_EXPONENT = 0xFF;

    private PicaFloats() {}

    public static int toFloat16(float value) {
        return narrow(value, 5, 10);
    }

    public static int toFloat20(float value) {
        return narrow(value, 7, 12);
    }

    public static int toFloat24(float value) {
        return narrow(value, 7, 16);
    }

    /** The 31 bits; the viewport registers hold them shifted left by one. */
    public static int toFloat31(float value) {
        return narrow(value, 7, 23);
    }

    /** Like the other widenings, this ignores the bits above the format's own. */
    public static float fromFloat16(int bits) {
        return widen(bits, 5, 10);
    }

    public static float fromFloat20(int bits) {
        return widen(bits, 7, 12);
    }

    public static float fromFloat24(int bits) {
        return widen(bits, 7, 16);
    }

    public static float fromFloat31(int bits) {
        return widen(bits, 7, 23);
    }

    /** Four float24 in the three words that the uniform and attribute ports take, w first. */
    public static int[] packVector(float x, float y, float z, float w) {
        int y24 = toFloat24(y);
        int z24 = toFloat24(z);
        return new int[] {toFloat24(w) << 8 | z24 >>> 16, z24 << 16 | y24 >>> 8, y24 << 24 | toFloat24(x)};
    }

    /** Stores x, y, z and w from three port words, given in the order of their arrival. */
    public static void unpackVector(int first, int second, int third, float[] target, int offset) {
        target[offset] = fromFloat24(third);
        target[offset + 1] = fromFloat24(second << 8 | third >>> 24);
        target[offset + 2] = fromFloat24(first << 16 | second >>> 16);
        target[offset + 3] = fromFloat24(first >>> 8);
    }

    /** The shortest decimal that narrows to a float24: 0.1 rather than 0.099999428. */
    public static String spellFloat24(int bits) {
        float value = fromFloat24(bits);
        if (!Float.isFinite(value)) {
            return Float.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        for (int digits = 1; value != 0 && digits <= 6; digits++) {
            BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits, RoundingMode.UP));
            if (toFloat24((float) decimal.doubleValue()) == toFloat24(value)) {
                return Double.toString(decimal.doubleValue());
            }
        }
        return Float.toString(value);
    }

    private static int narrow(float value, int exponentBits, int mantissaBits) {
        int single = Float.floatToIntBits(value);
        int top = (1 << exponentBits) - 1;
        int sign = single >>> 31 << (exponentBits + mantissaBits);
        int exponent = (single >>> SINGLE_MANTISSA_BITS & SINGLE_TOP_EXPONENT) - SINGLE_BIAS + top / 2;
        int mantissa = (single & 0x7FFFFF) >>> (SINGLE_MANTISSA_BITS - mantissaBits);
        if (exponent <= 0) {
            return sign;
        }
        if (exponent >= top) {
            return sign | top << mantissaBits | (Float.isNaN(value) ? mantissa : 0);
        }
        return sign | exponent << mantissaBits | mantissa;
    }

    private static float widen(int bits, int exponentBits, int mantissaBits) {
        int top = (1 << exponentBits) - 1;
        int sign = bits >>> (exponentBits + mantissaBits) << 31;
        int exponent = bits >>> mantissaBits & top;
        if (exponent == 0) {
            return Float.intBitsToFloat(sign);
        }
        int mantissa = (bits & (1 << mantissaBits) - 1) << (SINGLE_MANTISSA_BITS - mantissaBits);
        int singleExponent = exponent == top ? SINGLE_TOP_EXPONENT : exponent - top / 2 + SINGLE_BIAS;
        return Float.intBitsToFloat(sign | singleExponent << SINGLE_MANTISSA_BITS | mantissa);
    }
}
