package dev.scanout.internal.file;

import com.google.common.collect.ImmutableMap;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** What a picture file holds: its colours and, if it has a palette, how they came from that. */
public record Picture(Image image, Optional<Indexed> indexed) {
    private static final ImmutableMap<String, String> MARKS =
            ImmutableMap.of("\211PNG", "PNG", "\377\330", "JPEG", "GIF8", "GIF", "BM", "BMP");
    private static final int MOST_PIXELS = 25_000_000;
    private static final int LONGEST_SIDE = 16_384;

    /** A file's own indices and palette. */
    public record Indexed(IndexedImage indices, Palette palette) {}

    /** Reads a PNG, JPEG, GIF, BMP or TGA file, known by its content. */
    public static Picture parse(byte[] bytes) throws IOException {
        String format = formatOf(bytes);
        if (format.equals("BMP")) {
            BmpHeader.check(bytes);
        }
        return switch (format) {
            case "PNG" -> {
                PngChunks png = new PngChunks(bytes);
                yield ImageIoReader.read(format, png.essentials(), png.colorKey(), png.paletteSize());
            }
            case "JPEG", "GIF", "BMP" -> ImageIoReader.read(format, bytes, new int[0], format.equals("JPEG") ? 0 : 256);
            case "TGA" -> new TgaReader(bytes).read();
            default -> throw new FormatException(0, "not a PNG, JPEG, GIF, BMP or TGA picture");
        };
    }

    static boolean isPicture(byte[] bytes) {
        return !formatOf(bytes).isEmpty();
    }

    private static String formatOf(byte[] bytes) {
        return MARKS.entrySet().stream()
                .filter(mark -> new ByteReader(bytes).accept(mark.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(TgaReader.isTga(bytes) ? "TGA" : "");
    }

    static Picture of(int width, int height, int[] argb) {
        return new Picture(Image.ofArgb(width, height, argb), Optional.empty());
    }

    static Picture of(IndexedImage indices, Palette palette) {
        return new Picture(indices.toImage(palette), Optional.of(new Indexed(indices, palette)));
    }

    /** Comes before any room is taken for pixels. */
    static void checkSize(long width, long height) throws IOException {
        if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new IOException("the picture is " + width + "x" + height + ", but must have sides of 1 to "
                    + LONGEST_SIDE + " and at most " + MOST_PIXELS / 1_000_000 + " million pixels");
        }
    }
}
