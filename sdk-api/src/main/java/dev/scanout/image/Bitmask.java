package dev.scanout.image;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import lombok.EqualsAndHashCode;

/** A picture of one bit a pixel, such as a glyph. Each row is whole words, and bit 0 is a word's left pixel. */
@EqualsAndHashCode
public final class Bitmask implements Encoded {
    private static final int MAX_SIDE = 2047;

    private final int width;
    private final int height;
    private final int[] words;

    private Bitmask(int width, int height, int[] words) {
        this.width = width;
        this.height = height;
        this.words = words;
    }

    /** Says which pixels are set. */
    @FunctionalInterface
    public interface Shape {
        /** Whether that one is. */
        boolean covers(int x, int y);
    }

    /** A mask drawn by a function. Its sides are 1 to 2047. */
    public static Bitmask generate(int width, int height, Shape shape) {
        int[] words = new int[wordCount(width, height)];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                words[y * rowWords(width) + x / 32] |= shape.covers(x, y) ? 1 << x % 32 : 0;
            }
        }
        return new Bitmask(width, height, words);
    }

    /** A mask from rows of text, in which {@code #} is set. Short rows are padded. */
    public static Bitmask of(String... rows) {
        int width = Arrays.stream(rows).mapToInt(String::length).max().orElse(0);
        return generate(width, rows.length, (x, y) -> rows[y].startsWith("#", x));
    }

    /** The mask that {@link #toBytes()} gave. */
    public static Bitmask fromBytes(int width, int height, byte[] bytes) {
        int size = 4 * wordCount(width, height);
        checkArgument(bytes.length == size, "a %sx%s mask is %s bytes, not %s", width, height, size, bytes.length);
        return generate(width, height, new Bitmask(width, height, LittleEndian.toWords(bytes))::covers);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** Whether a pixel is set. */
    public boolean covers(int x, int y) {
        int at = Checks.range("y", y, 0, height - 1) * rowWords(width) + Checks.range("x", x, 0, width - 1) / 32;
        return (words[at] >>> x % 32 & 1) != 0;
    }

    /** The rows, each padded to whole words. */
    @Override
    public byte[] toBytes() {
        return LittleEndian.toBytes(words);
    }

    private static int wordCount(int width, int height) {
        return rowWords(Checks.range("mask width", width, 1, MAX_SIDE))
                * Checks.range("mask height", height, 1, MAX_SIDE);
    }

    private static int rowWords(int width) {
        return (width + 31) / 32;
    }

    @Override
    public String toString() {
        return "Bitmask(" + width + "x" + height + ")";
    }
}
