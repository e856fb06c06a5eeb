package dev.scanout.internal.image;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Floyd-Steinberg error diffusion, along rows that run left and right in turn. */
public final class Dither {
    private static final int CHANNELS = 4;

    private Dither() {}

    /**
     * Chooses a code for each pixel. A clear pixel neither takes error nor passes any on, and an opaque one takes none
     * in its alpha.
     *
     * @param amount the share of the error that is passed on, up to 1
     * @param mostError the most that a channel may take; without a bound, a colour that no mix of codes reaches would
     * build error until some far code took it as a speck
     * @param codeOf the best code for a colour
     * @param colorOf the colour that a code shows
     */
    public static int[] diffuse(
            int[] argb, int width, float amount, int mostError, IntUnaryOperator codeOf, IntUnaryOperator colorOf) {
        int[] codes = new int[argb.length];
        // Sixteenths, with a spare pixel at each end.
        int[] thisRow = new int[(width + 2) * CHANNELS];
        int[] nextRow = new int[thisRow.length];
        for (int y = 0; y < argb.length / width; y++) {
            int ahead = y % 2 == 0 ? CHANNELS : -CHANNELS;
            for (int step = 0; step < width; step++) {
                int x = ahead > 0 ? step : width - 1 - step;
                int pixel = argb[y * width + x];
                int at = (x + 1) * CHANNELS;
                int wanted = Argb.alpha(pixel) == 0 ? pixel : withError(pixel, thisRow, at, mostError);
                int code = codeOf.applyAsInt(wanted);
                codes[y * width + x] = code;
                int shown = colorOf.applyAsInt(code);
                for (int c = 0; c < CHANNELS && Argb.alpha(pixel) != 0 && Argb.alpha(shown) != 0; c++) {
                    int error = Math.round(amount * ((wanted >>> 8 * c & 0xFF) - (shown >>> 8 * c & 0xFF)));
                    thisRow[at + ahead + c] += 7 * error;
                    nextRow[at - ahead + c] += 3 * error;
                    nextRow[at + c] += 5 * error;
                    nextRow[at + ahead + c] += error;
                }
            }
            int[] done = thisRow;
            thisRow = nextRow;
            nextRow = done;
            Arrays.fill(nextRow, 0);
        }
        return codes;
    }

    private static int withError(int pixel, int[] sixteenths, int at, int most) {
        int alpha = Argb.alpha(pixel);
        return Argb.of(
                alpha == 255 ? alpha : alpha + whole(sixteenths[at + 3], most),
                Argb.red(pixel) + whole(sixteenths[at + 2], most),
                Argb.green(pixel) + whole(sixteenths[at + 1], most),
                Argb.blue(pixel) + whole(sixteenths[at], most));
    }

    private static int whole(int sixteenths, int most) {
        return Math.max(-most, Math.min(most, (sixteenths + 8) >> 4));
    }
}
