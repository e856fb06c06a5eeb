package dev.scanout.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.internal.file.PixelDeflater;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Writes a PNG for speed, as a run saves one for every frame. */
final class PngWriter {
    private static final byte[] SIGNATURE = "\211PNG\r\n\032\n".getBytes(ISO_8859_1);
    private static final byte RGB = 2;
    private static final byte RGBA = 6;

    private PngWriter() {}

    static byte[] encode(int width, int height, int[] argb, boolean withAlpha) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(file, "IHDR", header.put((byte) 8).put(withAlpha ? RGBA : RGB).array());
        chunk(file, "IDAT", PixelDeflater.deflate(argb, width, withAlpha ? 4 : 3));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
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
