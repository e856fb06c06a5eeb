package dev.scanout.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a PNG for speed, as a run saves one for every frame: each row as its difference from the one above, deflated
 * at a low level. ImageIO tries five filters on every row, and loads AWT.
 */
final class PngWriter {
    private static final byte[] SIGNATURE = "\211PNG\r\n\032\n".getBytes(ISO_8859_1);
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    private static final byte FILTER_UP = 2;
    private static final int LEVEL = 2;

    private PngWriter() {}

    static byte[] encode(int width, int height, int[] argb, boolean withAlpha) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(file, "IHDR", header.put((byte) 8).put(withAlpha ? RGBA : RGB).array());
        chunk(file, "IDAT", deflate(width, argb, withAlpha ? 4 : 3));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] deflate(int width, int[] argb, int channels) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(LEVEL);
        byte[] row = new byte[2 + width * channels];
        row[0] = FILTER_UP;
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 15)) {
            for (int start = 0; start < argb.length; start += width) {
                subtractAbove(argb, start, width, channels, row);
                out.write(row, 0, row.length - 1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** Of three channels, the next pixel overwrites the alpha; the last one's falls in the row's spare byte. */
    private static void subtractAbove(int[] argb, int start, int width, int channels, byte[] row) {
        for (int i = start, at = 1; i < start + width; i++, at += channels) {
            int pixel = argb[i];
            int above = start == 0 ? 0 : argb[i - width];
            row[at] = (byte) ((pixel >> 16) - (above >> 16));
            row[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
            row[at + 2] = (byte) (pixel - above);
            row[at + 3] = (byte) ((pixel >> 24) - (above >> 24));
        }
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(ISO_8859_1))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
