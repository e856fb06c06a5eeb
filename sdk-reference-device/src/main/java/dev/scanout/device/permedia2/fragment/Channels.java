package dev.scanout.device.permedia2.fragment;

/** Arithmetic on the four 8-bit channels of a colour at once. Results are rounded to the nearest. */
final class Channels {
    static final int ALPHA = 0xFF000000;

    private static final int EVEN = 0x00FF00FF;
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
        int even = (one & 0xFF) * (other & 0xFF) | (one >> 16 & 0xFF) * (other >> 16 & 0xFF) << 16;
        int odd = (one >> 8 & 0xFF) * (other >> 8 & 0xFF) | (one >>> 24) * (other >>> 24) << 16;
        return over255(even) | over255(odd) << 8;
    }

    /** Sums stop at 255. */
    static int add(int one, int other) {
        return saturate((one & EVEN) + (other & EVEN)) | saturate((one >>> 8 & EVEN) + (other >>> 8 & EVEN)) << 8;
    }

    static int withAlphaOf(int color, int other) {
        return (color & ~ALPHA) | (other & ALPHA);
    }

    private static int over255(int pair) {
        int rounded = pair + HALVES;
        return (rounded + (rounded >>> 8 & EVEN)) >>> 8 & EVEN;
    }

    private static int saturate(int pair) {
        return (pair | (pair >>> 8 & 0x00010001) * 0xFF) & EVEN;
    }
}
