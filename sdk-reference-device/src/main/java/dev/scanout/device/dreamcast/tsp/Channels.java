package dev.scanout.device.dreamcast.tsp;

/**
 * Arithmetic on all four channels of an ARGB8888 word at once.
 *
 * <p>The JIT turns a loop over arrays into vector instructions only if its body is short and has no branch, no
 * {@code Math.min} and one index. So each loop here does little, and a stage of shading is several of them in a row.
 */
public final class Channels {
    static final int ALPHA = 0xFF000000;
    static final int RGB = 0x00FFFFFF;
    static final int ONES = 0x01010101;

    private static final int PAIR = 0x00FF00FF;
    private static final int TOP_BITS = 0x80808080;

    private Channels() {}

    /** The sum, held at 255. */
    public static int add(int a, int b) {
        int low = (a & ~TOP_BITS) + (b & ~TOP_BITS);
        int carries = (a & b | (a | b) & low) & TOP_BITS;
        return low | (a | b) & TOP_BITS | (carries >>> 7) * 0xFF;
    }

    /** A channel as a factor in 256ths: itself, but for 255, which is exactly one. */
    static int factor(int channel) {
        return channel + (channel + 1 >> 8);
    }

    static int scale(int color, int factor) {
        return (color & PAIR) * factor >>> 8 & PAIR | (color >>> 8 & PAIR) * factor & ~PAIR;
    }

    /** From one colour at factor 0 to another at 256. */
    static int mix(int from, int to, int factor) {
        int rest = 256 - factor;
        return (from & PAIR) * rest + (to & PAIR) * factor >>> 8 & PAIR
                | (from >>> 8 & PAIR) * rest + (to >>> 8 & PAIR) * factor & ~PAIR;
    }

    /** The mean, rounded down. */
    public static int average(int a, int b) {
        return (a & b) + ((a ^ b) >>> 1 & ~TOP_BITS);
    }

    /** All bits of the channels that are zero. */
    static int zeros(int color) {
        return (~((color & ~TOP_BITS) + ~TOP_BITS | color) >>> 7 & ONES) * 0xFF;
    }

    /** The difference, held at 0. */
    static int excess(int a, int b) {
        return ~add(~a, b);
    }

    /** Moves each colour toward another by its factor. */
    public static void mix(int[] colors, int[] toward, int[] factors, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = mix(colors[i], toward[i], factors[i]);
        }
    }

    static void scale(int[] colors, int[] factors, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = scale(colors[i], factors[i]);
        }
    }

    /** Adds other colours, each scaled by what its factor leaves of one. The sums must fit. */
    static void addRest(int[] colors, int[] others, int[] factors, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] += scale(others[i], 256 - factors[i]);
        }
    }

    static void average(int[] colors, int[] others, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = average(colors[i], others[i]);
        }
    }

    /** Adds the channels that a mask picks. */
    static void add(int[] colors, int[] others, int mask, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = add(colors[i], others[i] & mask);
        }
    }

    /**
     * Each channel of {@code colors} times the same of {@code by}, into {@code products}, which may be neither. Only in
     * alpha does 255 count as one, so white times white is 254.
     */
    static void multiply(int[] products, int[] colors, int[] by, int count) {
        for (int i = 0; i < count; i++) {
            int alpha = factor(colors[i] >>> 24) * factor(by[i] >>> 24) >> 8;
            products[i] = alpha - (alpha >> 8) << 24;
        }
        for (int i = 0; i < count; i++) {
            products[i] |= (colors[i] & 0xFF) * (by[i] & 0xFF) >> 8;
        }
        for (int i = 0; i < count; i++) {
            products[i] |= (colors[i] >>> 16 & 0xFF) * (by[i] >>> 8 & 0xFF00) & 0xFF0000;
        }
        for (int i = 0; i < count; i++) {
            products[i] |= (colors[i] >> 8 & 0xFF) * (by[i] >> 8 & 0xFF) & 0xFF00;
        }
    }

    /** Takes each colour's alpha as a factor. */
    static void alphaFactors(int[] factors, int[] colors, int count) {
        for (int i = 0; i < count; i++) {
            factors[i] = factor(colors[i] >>> 24);
        }
    }

    static void setBits(int[] colors, int bits, int count) {
        if (bits == 0) {
            return;
        }
        for (int i = 0; i < count; i++) {
            colors[i] |= bits;
        }
    }

    static void keepBits(int[] colors, int bits, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] &= bits;
        }
    }

    /** Makes each alpha 0 unless it is 255. */
    static void dropPartialAlpha(int[] colors, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] &= RGB | -((colors[i] >>> 24) + 1 >> 8);
        }
    }

    /** Gives colours the alpha of others. */
    static void takeAlpha(int[] colors, int[] others, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = colors[i] & RGB | others[i] & ALPHA;
        }
    }
}
