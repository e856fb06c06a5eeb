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
        return multiplyEven(one, other) | multiplyEven(one >>> 8, other >>> 8) << 8;
    }

    /** The products of channels 0 and 2. */
    static int multiplyEven(int one, int other) {
        return over255((one & 0xFF) * (other & 0xFF) | (one & 0xFF0000) * (other >> 16 & 0xFF));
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
