package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Plane;

/** A colour across a triangle. Two channels share a long, each with 16 bits of fraction. */
final class ColorRamp {
    /** The weight of a vertex at that vertex. */
    static final int WHOLE = 1 << 16;

    private static final long PAIR = 0x0000_00FF_0000_00FFL;
    private static final long HALVES = 0x0000_8000_0000_8000L;
    private static final long OUT_OF_RANGE = 0xFF00_0000_FF00_0000L;

    private boolean flat;
    private int first;
    private long blueGreen;
    private long blueGreen1;
    private long blueGreen2;
    private long redAlpha;
    private long redAlpha1;
    private long redAlpha2;

    void set(int color0, int color1, int color2) {
        blueGreen = pair(color0) * WHOLE + HALVES;
        blueGreen1 = pair(color1) - pair(color0);
        blueGreen2 = pair(color2) - pair(color0);
        redAlpha = pair(color0 >> 16) * WHOLE + HALVES;
        redAlpha1 = pair(color1 >> 16) - pair(color0 >> 16);
        redAlpha2 = pair(color2 >> 16) - pair(color0 >> 16);
        first = color0;
        flat = color0 == color1 && color0 == color2;
    }

    /** The colour where the second and third vertex have these weights. */
    int at(double exactWeight1, double exactWeight2) {
        if (flat) {
            return first;
        }
        long weight1 = Plane.round(exactWeight1);
        long weight2 = Plane.round(exactWeight2);
        long low = blueGreen + blueGreen1 * weight1 + blueGreen2 * weight2;
        long high = redAlpha + redAlpha1 * weight1 + redAlpha2 * weight2;
        if (((low | high) & OUT_OF_RANGE) != 0) {
            // Backgrounds and quads reach beyond their three vertices.
            low = saturate(low);
            high = saturate(high);
        }
        long spread = low >>> 16 & PAIR | high & PAIR << 16;
        return (int) (spread | spread >>> 24);
    }

    private static long pair(int twoChannels) {
        return twoChannels & 0xFF | (long) (twoChannels & 0xFF00) << 24;
    }

    private static long saturate(long pair) {
        int low = (int) pair;
        int high = (int) (pair - low >> 32);
        return (long) Math.max(0, Math.min(255 * WHOLE, high)) << 32 | Math.max(0, Math.min(255 * WHOLE, low));
    }
}
