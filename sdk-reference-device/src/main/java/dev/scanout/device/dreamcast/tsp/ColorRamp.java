package dev.scanout.device.dreamcast.tsp;

/** A colour across a triangle. Two channels share a long, each with 16 bits of fraction. */
final class ColorRamp {
    /** The weight of a vertex at that vertex. */
    static final int WHOLE = 1 << 16;

    private static final long PAIR = 0x0000_00FF_0000_00FFL;
    private static final long HALVES = 0x0000_8000_0000_8000L;
    private static final long OUT_OF_RANGE = 0xFF00_0000_FF00_0000L;

    private long blueGreen;
    private long blueGreen1;
    private long blueGreen2;
    private long redAlpha;
    private long redAlpha1;
    private long redAlpha2;

    void set(long color0, long color1, long color2) {
        blueGreen = (color0 & PAIR) * WHOLE + HALVES;
        blueGreen1 = (color1 & PAIR) - (color0 & PAIR);
        blueGreen2 = (color2 & PAIR) - (color0 & PAIR);
        redAlpha = (color0 >>> 16 & PAIR) * WHOLE + HALVES;
        redAlpha1 = (color1 >>> 16 & PAIR) - (color0 >>> 16 & PAIR);
        redAlpha2 = (color2 >>> 16 & PAIR) - (color0 >>> 16 & PAIR);
    }

    /** The colour where the second and third vertex have these weights. */
    long at(long weight1, long weight2) {
        long low = blueGreen + blueGreen1 * weight1 + blueGreen2 * weight2;
        long high = redAlpha + redAlpha1 * weight1 + redAlpha2 * weight2;
        if (((low | high) & OUT_OF_RANGE) != 0) {
            // Backgrounds and quads reach beyond their three vertices.
            low = saturate(low);
            high = saturate(high);
        }
        return low >>> 16 & PAIR | high & PAIR << 16;
    }

    private static long saturate(long pair) {
        int low = (int) pair;
        int high = (int) (pair - low >> 32);
        return (long) Math.max(0, Math.min(255 * WHOLE, high)) << 32 | Math.max(0, Math.min(255 * WHOLE, low));
    }
}
