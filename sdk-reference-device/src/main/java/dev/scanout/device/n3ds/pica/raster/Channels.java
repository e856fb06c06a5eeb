package dev.scanout.device.n3ds.pica.raster;

/** Colours of a batch of fragments as four arrays, red first and alpha last, of values from 0 to 255. */
public final class Channels {
    public static final int ALPHA = 3;

    private Channels() {}

    public static int[][] allocate() {
        return new int[4][Fragments.CAPACITY];
    }

    /** One channel of 0xAARRGGBB. */
    public static int of(int argb, int channel) {
        return argb >>> shift(channel) & 0xFF;
    }

    /** A product of two channels, or a sum of such, back on the scale of one. Rounds to the nearest. */
    public static int divideBy255(int product) {
        return (product + 128) * 257 >> 16;
    }

    public static void unpack(int[] argb, int[][] channels, int count) {
        for (int channel = 0; channel < 4; channel++) {
            extract(argb, shift(channel), channels[channel], count);
        }
    }

    public static void pack(int[][] channels, int[] argb, int count) {
        int[] red = channels[0];
        int[] green = channels[1];
        int[] blue = channels[2];
        int[] alpha = channels[ALPHA];
        for (int i = 0; i < count; i++) {
            argb[i] = alpha[i] << 24 | red[i] << 16 | green[i] << 8 | blue[i];
        }
    }

    public static void clamp(int[] channel, int count) {
        for (int i = 0; i < count; i++) {
            channel[i] = Limits.clamp(channel[i], 255);
        }
    }

    private static void extract(int[] argb, int shift, int[] channel, int count) {
        for (int i = 0; i < count; i++) {
            channel[i] = argb[i] >>> shift & 0xFF;
        }
    }

    private static int shift(int channel) {
        return channel == ALPHA ? 24 : 16 - 8 * channel;
    }
}
