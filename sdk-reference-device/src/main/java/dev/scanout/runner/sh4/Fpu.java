package dev.scanout.runner.sh4;

/**
 * The floating-point registers and arithmetic. Each result is worked out as a double and the sign of what that lost, from
 * which either precision is rounded correctly in either mode. FPSCR's cause and flag bits are not set.
 */
final class Fpu {
    static final int PAIRS = 1 << 20;
    static final int BANK = 1 << 21;
    static final int EXCEPTION_ENABLES = 0x1F << 7;

    private static final int TOWARD_ZERO = 1;
    private static final int FLUSH_DENORMALS = 1 << 18;
    private static final int DOUBLES = 1 << 19;
    private static final int SCR_BITS = 0x003FFFFF;

    /** The SH-4's quiet NaNs have the top bit of the fraction clear. */
    private static final int SINGLE_NAN = 0x7FBFFFFF;

    private static final long DOUBLE_NAN = 0x7FF7FFFFFFFFFFFFL;
    private static final int QUARTER_TURN = 0x4000;

    int[] fr = new int[16];
    int[] xf = new int[16];
    int ul;
    private int scr;

    private static final class Sines {
        static final float[] QUARTER = new float[QUARTER_TURN + 1];

        static {
            for (int i = 0; i <= QUARTER_TURN; i++) {
                QUARTER[i] = (float) StrictMath.sin(i * Math.PI / (2 * QUARTER_TURN));
            }
        }
    }

    int scr() {
        return scr;
    }

    void setScr(int value) {
        if (((scr ^ value) & BANK) != 0) {
            int[] front = fr;
            fr = xf;
            xf = front;
        }
        scr = value & SCR_BITS;
    }

    int moveBytes() {
        return (scr & PAIRS) == 0 ? 4 : 8;
    }

    /** In a move of a pair, an odd number names the other bank. */
    int[] bankOf(int n) {
        return (n & 1) == 0 ? fr : xf;
    }

    void move(int n, int m) {
        if (moveBytes() == 4) {
            fr[n] = fr[m];
        } else {
            bankOf(n)[n & 14] = bankOf(m)[m & 14];
            bankOf(n)[n | 1] = bankOf(m)[m | 1];
        }
    }

    /** A register in the current precision. */
    double get(int n) {
        return (scr & DOUBLES) == 0 ? single(fr[n]) : pair(n);
    }

    /** Rounds {@code value + lost} to the current precision. */
    void set(int n, double value, double lost) {
        if ((scr & DOUBLES) == 0) {
            fr[n] = roundSingle(value, lost);
        } else {
            setPair(n, value, lost);
        }
    }

    void add(int n, double a, double b) {
        double sum = a + b;
        set(n, sum, (scr & TOWARD_ZERO) == 0 ? 0 : lostInSum(a, b, sum));
    }

    void multiply(int n, int m) {
        double a = get(n);
        double b = get(m);
        set(n, a * b, truncatesDoubles() ? -remainder(a * b, a, b) : 0);
    }

    void divide(int n, int m) {
        double a = get(n);
        double b = get(m);
        set(n, a / b, truncatesDoubles() && b != 0 ? remainder(a, b, a / b) * Math.signum(b) : 0);
    }

    void squareRoot(int n) {
        double a = get(n);
        double root = Math.sqrt(a);
        set(n, root, truncatesDoubles() ? remainder(a, root, root) : 0);
    }

    /** The product is not rounded. */
    void multiplyAdd(int n, int m) {
        double product = single(fr[0]) * single(fr[m]);
        double addend = single(fr[n]);
        double sum = product + addend;
        fr[n] = roundSingle(sum, lostInSum(product, addend, sum));
    }

    void truncate(int m) {
        double value = get(m);
        ul = Double.isNaN(value) ? Integer.MIN_VALUE : (int) value;
    }

    void toSingle(int m) {
        ul = roundSingle(pair(m), 0);
    }

    void toDouble(int n) {
        setPair(n, single(ul), 0);
    }

    /** This and the next three are approximations on the chip; here they are as near as a float can be. */
    void innerProduct(int n, int m) {
        double sum = single(fr[n]) * single(fr[m]);
        for (int i = 1; i < 4; i++) {
            sum += single(fr[n + i]) * single(fr[m + i]);
        }
        fr[n + 3] = roundSingle(sum, 0);
    }

    void transform(int n) {
        double x = single(fr[n]);
        double y = single(fr[n + 1]);
        double z = single(fr[n + 2]);
        double w = single(fr[n + 3]);
        for (int i = 0; i < 4; i++) {
            double sum = single(xf[i]) * x + single(xf[i + 4]) * y + single(xf[i + 8]) * z + single(xf[i + 12]) * w;
            fr[n + i] = roundSingle(sum, 0);
        }
    }

    void reciprocalRoot(int n) {
        fr[n] = roundSingle(1 / Math.sqrt(single(fr[n])), 0);
    }

    void sineAndCosine(int n) {
        fr[n] = sine(ul);
        fr[n + 1] = sine(ul + QUARTER_TURN);
    }

    private static int sine(int angle) {
        int within = angle & 2 * QUARTER_TURN - 1;
        float size = Sines.QUARTER[Math.min(within, 2 * QUARTER_TURN - within)];
        return Float.floatToRawIntBits((angle & 2 * QUARTER_TURN) == 0 ? size : 0 - size);
    }

    private boolean truncatesDoubles() {
        return (scr & (DOUBLES | TOWARD_ZERO)) == (DOUBLES | TOWARD_ZERO);
    }

    /** Has the sign of {@code a - b * c}. All are scaled towards 1, where that cannot underflow. */
    private static double remainder(double a, double b, double c) {
        int first = Math.getExponent(b);
        int second = Math.getExponent(c);
        return Math.fma(-Math.scalb(b, -first), Math.scalb(c, -second), Math.scalb(a, -first - second));
    }

    private static double lostInSum(double a, double b, double sum) {
        return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
    }

    private double single(int bits) {
        boolean flushed = (bits & 0x7F800000) == 0 && (scr & FLUSH_DENORMALS) != 0;
        return Float.intBitsToFloat(flushed ? bits & Integer.MIN_VALUE : bits);
    }

    private double pair(int n) {
        return flush(Double.longBitsToDouble((long) fr[n & 14] << 32 | Integer.toUnsignedLong(fr[n | 1])));
    }

    private double flush(double value) {
        return Math.abs(value) < Double.MIN_NORMAL && (scr & FLUSH_DENORMALS) != 0 ? value * 0 : value;
    }

    private void setPair(int n, double value, double lost) {
        long bits = Double.doubleToRawLongBits(flush(value));
        if (Double.isNaN(value)) {
            bits = DOUBLE_NAN;
        } else if (isTooFarFromZero(value, lost) && flush(value) != 0) {
            bits = Double.doubleToRawLongBits(flush(Double.longBitsToDouble(bits - 1)));
        }
        fr[n & 14] = (int) (bits >> 32);
        fr[n | 1] = (int) bits;
    }

    private static boolean isTooFarFromZero(double value, double lost) {
        return value > 0 ? lost < 0 : lost > 0;
    }

    private int roundSingle(double value, double lost) {
        double odd = value;
        if (lost != 0 && Double.isFinite(value)) {
            // Rounding to an odd last bit first keeps the second rounding from meeting a false tie.
            long bits = Double.doubleToRawLongBits(value);
            odd = Double.longBitsToDouble((isTooFarFromZero(value, lost) ? bits - 1 : bits) | 1);
        }
        float nearest = (float) odd;
        int bits = Float.floatToRawIntBits(nearest);
        if ((scr & TOWARD_ZERO) != 0 && (double) Math.abs(nearest) > Math.abs(odd)) {
            bits--;
        }
        if ((bits & 0x7F800000) == 0 && (scr & FLUSH_DENORMALS) != 0) {
            return bits & Integer.MIN_VALUE;
        }
        return Float.isNaN(nearest) ? SINGLE_NAN : bits;
    }
}
