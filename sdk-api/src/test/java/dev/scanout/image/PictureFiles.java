package dev.scanout.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;

/** Small picture files, with their bytes spelled out where ImageIO would not write them. */
public final class PictureFiles {
    private PictureFiles() {}

    /** Rows are in hex, each after its filter byte. Chunks are each a name, a space and hex. */
    public static byte[] png(int width, int height, int depth, int type, int interlace, String rows, String... chunks)
            throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(TestImages.hex("89504e470d0a1a0a"));
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) depth)
                        .put((byte) type)
                        .put(12, (byte) interlace)
                        .array());
        for (String chunk : chunks) {
            chunk(file, chunk.substring(0, 4), TestImages.hex(chunk.substring(4)));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(TestImages.hex(rows));
        }
        chunk(file, "IDAT", packed.toByteArray());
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

    /** A TGA of 2x2 without a map. */
    public static byte[] tga(int type, int depth, int descriptor, String pixels) {
        return TestImages.hex(
                "0000%02x 0000 0000 00 00000000 0200 0200 %02x%02x %s".formatted(type, depth, descriptor, pixels));
    }

    /** Stored samples, row by row, as ImageIO writes them. */
    public static byte[] written(String format, BufferedImage picture, int... samples) throws IOException {
        picture.getRaster().setPixels(0, 0, picture.getWidth(), picture.getHeight(), samples);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(picture, format, file);
        return file.toByteArray();
    }
}
