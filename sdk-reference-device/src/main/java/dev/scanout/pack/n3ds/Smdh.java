package dev.scanout.pack.n3ds;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.Tiling;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The title and the icon that a launcher shows. */
final class Smdh {
    private static final int BYTES = 0x36C0;
    private static final int LANGUAGES = 16;
    private static final int SHORT_TITLE_CHARS = 63;
    private static final int LONG_TITLE_CHARS = 127;

    private Smdh() {}

    static byte[] of(String title, Image icon) {
        ByteBuffer file = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.put("SMDH".getBytes(US_ASCII));
        for (int language = 0; language < LANGUAGES; language++) {
            int at = 8 + 0x200 * language;
            file.put(at, utf16(title, SHORT_TITLE_CHARS)).put(at + 0x80, utf16(title, LONG_TITLE_CHARS));
            file.put(at + 0x180, utf16("Packed by Scanout", SHORT_TITLE_CHARS));
        }
        // Every region, and visible.
        file.putInt(0x2018, 0x7FFFFFFF).putInt(0x2028, 1);
        file.put(0x2040, tiled(icon, 24)).put(0x24C0, tiled(icon, 48));
        byte[] bytes = new byte[BYTES];
        file.get(0, bytes);
        return bytes;
    }

    private static byte[] utf16(String text, int maxChars) {
        int end = Math.min(text.length(), maxChars);
        end -= end > 0 && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
        return text.substring(0, end).getBytes(StandardCharsets.UTF_16LE);
    }

    /** The picture's middle square, in RGB565 and in 8x8 tiles. */
    private static byte[] tiled(Image picture, int side) {
        int square = Math.min(picture.width(), picture.height());
        Image small = picture.crop((picture.width() - square) / 2, (picture.height() - square) / 2, square, square)
                .resize(side, side);
        byte[] bytes = new byte[2 * side * side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                LittleEndian.put16(bytes, 2 * Tiling.index(x, y, side), PixelFormat.RGB565.pack(small.argb(x, y)));
            }
        }
        return bytes;
    }
}
