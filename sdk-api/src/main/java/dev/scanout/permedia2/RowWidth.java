package dev.scanout.permedia2;

import dev.scanout.internal.Checks;
import java.util.stream.IntStream;

/**
 * The distance between rows, in pixels. The chip has no multiplier: it adds up to three shifts of y, the partial
 * products, so only sums of three powers of two from 32 to 1024 are possible.
 *
 * @param pixels the width, 32 to 2048
 */
public record RowWidth(int pixels) {
    private static final int MAX = 2048;
    private static final int UNIT = 32;
    private static final int LARGEST_PRODUCT = 6;

    /** Refuses a width that no code gives. */
    public RowWidth {
        Checks.range("row width", pixels, 1, MAX);
        if (search(pixels) == 0) {
            throw new IllegalArgumentException("row width is " + pixels + ", but must be a sum of up to three powers"
                    + " of two from 32 to 1024; the next is " + atLeast(pixels).pixels);
        }
    }

    /** The narrowest row that holds that many pixels. */
    public static RowWidth atLeast(int pixels) {
        int first = (Checks.range("row width", pixels, 1, MAX) + UNIT - 1) & -UNIT;
        return new RowWidth(IntStream.iterate(first, width -> width + UNIT)
                .filter(width -> search(width) != 0)
                .findFirst()
                .orElseThrow());
    }

    /** The width that a 9-bit code gives. Several codes give most widths. */
    public static RowWidth fromCode(int code) {
        return new RowWidth(pixelsOf(Checks.range("partial-product code", code, 1, 0x1FF)));
    }

    /** What the chip adds up for any code in the low 9 bits, even one that no driver uses. */
    public static int pixelsOf(int code) {
        return product(code) + product(code >> 3) + product(code >> 6);
    }

    /** The 9-bit code for FBReadMode, LBReadMode and TextureMapFormat; the one that Linux and X.org choose. */
    public int code() {
        return search(pixels);
    }

    private static int product(int code) {
        return (16 << (code & 7)) & -UNIT;
    }

    private static int search(int pixels) {
        for (int first = 1; first <= LARGEST_PRODUCT; first++) {
            for (int second = 0; second <= first; second++) {
                for (int third = 0; third <= second; third++) {
                    int code = third << 6 | second << 3 | first;
                    if (pixelsOf(code) == pixels) {
                        return code;
                    }
                }
            }
        }
        return 0;
    }
}
