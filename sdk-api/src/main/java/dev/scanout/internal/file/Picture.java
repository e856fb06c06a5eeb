package dev.scanout.internal.file;

import dev.scanout.bus.FormatException;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import java.io.IOException;
import java.util.Optional;

/** What a picture file holds: its colours and, if it has a palette, how they came from that. */
public record Picture(Image image, Optional<Indexed> indexed) {
    private static final int MOST_PIXELS = 25_000_000;
    private static final int LONGEST_SIDE = 16_384;

    /** A file's own indices and palette. */
    public record Indexed(IndexedImage indices, Palette palette) {}

    /** Reads a PNG, JPEG, GIF, BMP or TGA file, known by its content. */
    public static Picture parse(byte[] bytes) throws IOException {
        if (PngChunks.isPng(bytes)) {
            PngChunks png = new PngChunks(bytes);
            return ImageIoReader.read("PNG", png.essentials(), png.colorKey(), png.isIndexed());
        }
        if (bytes.length > 1 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xD8) {
            return ImageIoReader.read("JPEG", bytes, new int[0], false);
        }
        if (new ByteReader(bytes).accept("GIF8")) {
            return ImageIoReader.read("GIF", bytes, new int[0], true);
        }
        if (new ByteReader(bytes).accept("BM")) {
            return ImageIoReader.read("BMP", bytes, new int[0], true);
        }
        if (TgaReader.isTga(bytes)) {
            return new TgaReader(bytes).read();
        }
        throw new FormatException(0, "not a PNG, JPEG, GIF, BMP or TGA picture");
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
