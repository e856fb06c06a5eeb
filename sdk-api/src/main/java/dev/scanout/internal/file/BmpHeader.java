package dev.scanout.internal.file;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;

/** The sizes in a BMP's header, which ImageIO allocates before it reads a byte of what they describe. */
final class BmpHeader {
    private static final int PIXELS_OFFSET = 10;
    private static final int HEADER_SIZE = 14;
    private static final int COMPRESSION = 30;
    private static final int DATA_SIZE = 34;
    private static final int SMALLEST_INFO_HEADER = 40;
    private static final int EMBEDDED_JPEG = 4;
    private static final int EMBEDDED_PNG = 5;

    private BmpHeader() {}

    static void check(byte[] bytes) throws FormatException {
        if (bytes.length < HEADER_SIZE + 4) {
            return;
        }
        requireWithin(bytes, PIXELS_OFFSET, "the pixels' offset");
        if (bytes.length < DATA_SIZE + 4 || LittleEndian.get32(bytes, HEADER_SIZE) < SMALLEST_INFO_HEADER) {
            return;
        }
        int compression = LittleEndian.get32(bytes, COMPRESSION);
        if (compression == EMBEDDED_JPEG || compression == EMBEDDED_PNG) {
            throw new FormatException(
                    COMPRESSION, "this BMP only wraps a JPEG or a PNG; save the picture as one of those");
        }
        if (compression != 0) {
            requireWithin(bytes, DATA_SIZE, "the size of the compressed pixels");
        }
    }

    private static void requireWithin(byte[] bytes, int field, String name) throws FormatException {
        long value = Integer.toUnsignedLong(LittleEndian.get32(bytes, field));
        if (value > bytes.length) {
            throw new FormatException(
                    field,
                    "the BMP is cut off: " + name + " is " + value + ", in a file of " + bytes.length + " bytes");
        }
    }
}
