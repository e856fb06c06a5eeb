package dev.scanout.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.internal.file.AssetFiles;
import java.io.IOException;

/** The kinds of palette file that can be written. */
public enum PaletteFile {
    /** pvrtex's {@code .pal}: {@code DPAL}, a count, and ARGB8888 words. */
    DPAL,
    /** GIMP's {@code .gpl}. Alpha, if there is any, is a fourth number, as Aseprite has it. */
    GIMP,
    /** Paint Shop Pro's {@code .pal}. Alpha, if there is any, is a fourth number, as Aseprite has it. */
    JASC;

    /** The palette in the bytes of a file that {@link Palette#read} takes. */
    public static Palette parse(byte[] file) throws IOException {
        return PaletteReader.parse(file);
    }

    /** The bytes of a file of this kind. */
    public byte[] toBytes(Palette palette) {
        boolean alpha = palette.colors().stream().anyMatch(color -> color.alpha() != 255);
        return switch (this) {
            case DPAL ->
                AssetFiles.buffer(8 + 4 * palette.size())
                        .put("DPAL".getBytes(US_ASCII))
                        .putInt(palette.size())
                        .put(palette.toBytes(PixelFormat.ARGB8888))
                        .array();
            case GIMP -> text("GIMP Palette\n" + (alpha ? "Channels: RGBA\n" : "") + "#\n", palette, alpha, "\n");
            case JASC -> text("JASC-PAL\r\n0100\r\n" + palette.size() + "\r\n", palette, alpha, "\r\n");
        };
    }

    private static byte[] text(String header, Palette palette, boolean alpha, String lineEnd) {
        StringBuilder text = new StringBuilder(header);
        for (Color color : palette.colors()) {
            text.append(color.red() + " " + color.green() + " " + color.blue());
            text.append(alpha ? " " + color.alpha() : "").append(lineEnd);
        }
        return text.toString().getBytes(US_ASCII);
    }
}
