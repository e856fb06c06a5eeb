package dev.scanout.internal.image;

import java.util.function.IntUnaryOperator;

/**
 * The colours that a few bits a channel can hold, once widened by repeating their top bits. Rounding to them first
 * halves the worst error of {@code PixelFormat.pack}, which drops low bits, and {@code pack} then loses nothing more.
 */
public final class Precision {
    private static final int[][] NEAREST = new int[9][];

    static {
        for (int bits = 0; bits <= 8; bits++) {
            NEAREST[bits] = nearestLevels(bits);
        }
    }

    /** Eight bits a channel. */
    public static final Precision FULL = new Precision(8, 8, 8, 8);

    private final int[] alpha;
    private final int[] red;
    private final int[] green;
    private final int[] blue;
    private final int alphaBits;

    /** A channel of no bits is always 255. */
    public Precision(int alphaBits, int redBits, int greenBits, int blueBits) {
        this.alphaBits = alphaBits;
        this.alpha = NEAREST[alphaBits];
        this.red = NEAREST[redBits];
        this.green = NEAREST[greenBits];
        this.blue = NEAREST[blueBits];
    }

    /** That of a format, known by how it packs a colour. */
    public static Precision of(IntUnaryOperator pack) {
        return new Precision(
                Integer.bitCount(pack.applyAsInt(0xFF000000)),
                Integer.bitCount(pack.applyAsInt(0x00FF0000)),
                Integer.bitCount(pack.applyAsInt(0x0000FF00)),
                Integer.bitCount(pack.applyAsInt(0x000000FF)));
    }

    /** The nearest colour that can be held. */
    public int nearest(int argb) {
        return alpha[Argb.alpha(argb)] << 24
                | red[Argb.red(argb)] << 16
                | green[Argb.green(argb)] << 8
                | blue[Argb.blue(argb)];
    }

    /** The colour with the nearest alpha that can be held. */
    public int nearestAlpha(int argb) {
        return alpha[Argb.alpha(argb)] << 24 | (argb & 0xFFFFFF);
    }

    public boolean hasAlpha() {
        return alphaBits != 0;
    }

    /** Rows of pixels in colours that can be held. One bit of alpha is never dithered, as that would fray outlines. */
    public int[] reduce(int[] pixels, int width, boolean dither) {
        return reduce(pixels, width, dither ? 1 : 0);
    }

    /** The same, with that share of each pixel's error passed on. */
    public int[] reduce(int[] pixels, int width, float dither) {
        int[] argb = pixels.clone();
        if (dither > 0) {
            for (int i = 0; alphaBits <= 1 && i < argb.length; i++) {
                argb[i] = nearestAlpha(argb[i]);
            }
            argb = Dither.diffuse(argb, width, dither, 255, this::nearest, color -> color);
        } else {
            for (int i = 0; i < argb.length; i++) {
                argb[i] = nearest(argb[i]);
            }
        }
        return argb;
    }

    /** A level of that many bits as eight. */
    public static int widen(int level, int bits) {
        int value = level << (8 - bits);
        for (int filled = bits; filled < 8; filled *= 2) {
            value |= value >> filled;
        }
        return value;
    }

    private static int[] nearestLevels(int bits) {
        int[] nearest = new int[256];
        int level = 0;
        for (int value = 0; value < 256; value++) {
            if (level + 1 < 1 << bits && widen(level + 1, bits) - value < value - widen(level, bits)) {
                level++;
            }
            nearest[value] = bits == 0 ? 255 : widen(level, bits);
        }
        return nearest;
    }
}
