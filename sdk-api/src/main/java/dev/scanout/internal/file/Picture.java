package dev.scanout.internal.file;

import com.google.common.collect.ImmutableMap;
import dev.scanout.bus.FormatException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a picture file holds. Its arrays are handed on, not copied, as a large picture fits in memory only once. */
public final class Picture {
    private static final ImmutableMap<String, String> MARKS =
            ImmutableMap.of("\211PNG", "PNG", "\377\330", "JPEG", "GIF8", "GIF", "BM", "BMP");
    private static final int MOST_PIXELS = 25_000_000;
    private static final int LONGEST_SIDE = 16_384;

    private final int width;
    private final int[] argb;
    private final byte @Nullable [] indices;
    private final int[] palette;

    Picture(int width, int[] argb) {
        this(width, argb, null, new int[0]);
    }

    Picture(int width, byte[] indices, int[] palette) {
        this(width, new int[indices.length], indices, palette);
        Arrays.setAll(argb, i -> palette[indices[i] & 0xFF]);
    }

    private Picture(int width, int[] argb, byte @Nullable [] indices, int[] palette) {
        this.width = width;
        this.argb = argb;
        this.indices = indices;
        this.palette = palette;
    }

    /** Reads a PNG, JPEG, GIF, BMP or TGA file, known by its content. */
    public static Picture parse(byte[] bytes) throws IOException {
        String format = formatOf(bytes);
        return switch (format) {
            case "PNG" -> {
                PngChunks png = new PngChunks(bytes);
                yield new ImageIoReader(format, png.essentials()).read(png.colorKey(), png.paletteSize());
            }
            case "JPEG" -> new ImageIoReader(format, JpegSegments.withoutProfile(bytes)).read(new int[0], 0);
            case "GIF", "BMP" -> {
                if (format.equals("BMP")) {
                    BmpHeader.check(bytes);
                }
                yield format.equals("BMP") && MaskedBmp.isMasked(bytes)
                        ? MaskedBmp.read(bytes)
                        : new ImageIoReader(format, new KeptBytes(bytes).keep(0, bytes.length)).read(new int[0], 256);
            }
            case "TGA" -> new TgaReader(bytes).read();
            default -> throw new FormatException(0, "not a PNG, JPEG, GIF, BMP or TGA picture");
        };
    }

    public int width() {
        return width;
    }

    public int height() {
        return argb.length / width;
    }

    public int[] argb() {
        return argb;
    }

    /** The file's own indices, if it has a palette. */
    public Optional<byte[]> indices() {
        return Optional.ofNullable(indices);
    }

    /** The file's own palette; empty without one. */
    public int[] palette() {
        return palette;
    }

    public static boolean isPicture(byte[] bytes) {
        return !formatOf(bytes).isEmpty();
    }

    private static String formatOf(byte[] bytes) {
        return MARKS.entrySet().stream()
                .filter(mark -> new ByteReader(bytes).accept(mark.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(TgaReader.isTga(bytes) ? "TGA" : "");
    }

    /** Comes before any room is taken for pixels. */
    static void checkSize(long width, long height) throws IOException {
        if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new IOException("the picture is " + width + "x" + height + ", but must have sides of 1 to "
                    + LONGEST_SIDE + " and at most " + MOST_PIXELS / 1_000_000 + " million pixels");
        }
    }
}
