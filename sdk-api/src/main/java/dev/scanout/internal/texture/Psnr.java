package dev.scanout.internal.texture;

import dev.scanout.image.Image;
import dev.scanout.internal.image.Argb;

/** Peak signal-to-noise ratio: how near one picture is to another of its size, in decibels. */
public final class Psnr {
    private Psnr() {}

    /**
     * Over red, green and blue, unweighted; infinite if they are equal. If either picture has alpha, colours are first
     * multiplied by it, and it counts as a fourth channel.
     */
    public static double between(Image one, Image other) {
        int[] first = one.toArgb();
        int[] second = other.toArgb();
        double error = 0;
        for (int i = 0; i < first.length; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                double difference = visible(first[i], shift) - visible(second[i], shift);
                error += difference * difference;
            }
        }
        int channels = one.isOpaque() && other.isOpaque() ? 3 : 4;
        return 10 * Math.log10(255.0 * 255 * channels * first.length / error);
    }

    private static double visible(int argb, int shift) {
        return shift == 24 ? Argb.alpha(argb) : (argb >> shift & 0xFF) * Argb.alpha(argb) / 255.0;
    }
}
