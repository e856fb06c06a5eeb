package dev.scanout.device.permedia2.fragment;

/**
 * Arithmetic on the four 8-bit channels of a colour at once. Results are rounded to the nearest. Java 17 turns a loop of
 * these into vector instructions, ten times as fast, only if it is short and has no branch, minimum or maximum, and if its
 * weights come masked from an array of their own.
 */
final class Channels {
    static final int ALPHA = 0xFF000000;

    private static final int EVEN = 0x00FF00FF;
    private static final int TOP_BITS = 0x80808080;
    private static final int HALVES = 0x00800080;

    private Channels() {}

    /** {@code from} at weight 0, {@code to} at 255. */
    static int mix(int from, int to, int weight) {
        int even = (from & EVEN) * (255 - weight) + (to & EVEN) * weight;
        int odd = (from >>> 8 & EVEN) * (255 - weight) + (to >>> 8 & EVEN) * weight;
        return over255(even) | over255(odd) << 8;
    }

    /** The same in 256ths, as the fraction of a texel coordinate is. */
    static int lerp(int from, int to, int fraction) {
        int even = (from & EVEN) * (256 - fraction) + (to & EVEN) * fraction + HALVES;
        int odd = (from >>> 8 & EVEN) * (256 - fraction) + (to >>> 8 & EVEN) * fraction + HALVES;
        return (even >>> 8 & EVEN) | (odd & ~EVEN);
    }

    static int multiply(int one, int other) {
        return multiplyHalf(one, other, 0) | multiplyHalf(one, other, 8);
    }

    /** The products of the channels at a shift of 0 or 8 and of those 16 bits above. */
    static int multiplyHalf(int one, int other, int shift) {
        int low = (one >>> shift & 0xFF) * (other >>> shift & 0xFF);
        return over255(low | (one >>> shift & 0xFF0000) * (other >>> (shift + 16) & 0xFF)) << shift;
    }

    /** Sums stop at 255. */
    static int add(int one, int other) {
        int low = (one & ~TOP_BITS) + (other & ~TOP_BITS);
        int carries = ((one & other) | ((one | other) & low)) & TOP_BITS;
        return (low ^ ((one ^ other) & TOP_BITS)) | (carries >>> 7) * 0xFF;
    }

    static void add(int[] colors, int[] added, int count) {
        for (int i = 0; i < count; i++) {
            colors[i] = add(colors[i], added[i]);
        }
    }

    static int withAlphaOf(int color, int other) {
        return (color & ~ALPHA) | (other & ALPHA);
    }

    private static int over255(int pair) {
        int rounded = pair + HALVES;
        return (rounded + (rounded >>> 8 & EVEN)) >>> 8 & EVEN;
    }
}
