package dev.scanout.device.dreamcast.tsp;

/**
 * A colour as four 16-bit lanes of a long, so that one multiplication scales all its channels. From the bottom the
 * lanes are blue, red, green and alpha: the order that one shift makes of ARGB8888.
 */
public final class Lanes {
    public static final long CHANNELS = 0x00FF_00FF_00FF_00FFL;
    public static final long ALPHA = 0x00FF_0000_0000_0000L;
    public static final long RGB = CHANNELS & ~ALPHA;

    private static final long ONES = 0x0001_0001_0001_0001L;

    private Lanes() {}

    public static long of(int argb) {
        long bits = argb & 0xFFFFFFFFL;
        return (bits | bits << 24) & CHANNELS;
    }

    public static int toArgb(long color) {
        return (int) (color | color >>> 24);
    }

    public static int alpha(long color) {
        return (int) (color >>> 48);
    }

    /** The sum, held at 255. */
    public static long add(long a, long b) {
        long sum = a + b;
        long carries = sum & ONES << 8;
        return (sum | carries - (carries >>> 8)) & CHANNELS;
    }

    /** A channel as a factor from 0 to 256, so that 255 is exactly one. */
    static int factor(int channel) {
        return channel + (channel >> 7);
    }

    static long scale(long color, int factor) {
        return color * factor >>> 8 & CHANNELS;
    }

    /** From one colour at factor 0 to another at 256. The borrows of the difference cancel in the sum. */
    static long mix(long from, long to, int factor) {
        return (from << 8) + (to - from) * factor >>> 8 & CHANNELS;
    }

    /** Each channel of one colour times that of another. */
    static long multiply(long color, long by) {
        return products(color, by) >>> 8 & CHANNELS;
    }

    /** The same before it is rounded: 16 bits a lane. */
    static long products(long color, long by) {
        long factors = by + (by >>> 7 & ONES);
        return (color & 0xFF) * (factors & 0x1FF)
                | (color & 0xFF_0000) * (factors >>> 16 & 0x1FF)
                | (color & 0xFF_0000_0000L) * (factors >>> 32 & 0x1FF)
                | (color & ALPHA) * (factors >>> 48);
    }

    static long inEveryLane(int channel) {
        return channel * ONES;
    }

    static long clamp(long color, long min, long max) {
        return excess(max, excess(max, min + excess(color, min)));
    }

    /** The difference, held at 0. */
    private static long excess(long a, long b) {
        return add(a ^ CHANNELS, b) ^ CHANNELS;
    }
}
