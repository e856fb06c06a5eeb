package dev.scanout.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * A checked PNG file. ImageIO verifies no checksum, fails on damage in chunks that do not matter, and misses the
 * transparent grey of a picture with fewer than eight bits, so it is given only the chunks that hold pixels.
 */
final class PngChunks {
    private static final byte[] SIGNATURE = "\211PNG\r\n\032\n".getBytes(ISO_8859_1);
    private static final Set<String> ESSENTIAL = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");
    private static final int GRAY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;

    private final KeptBytes essentials;
    private int colorType = -1;
    private int[] colorKey = {};
    private int paletteSize;

    PngChunks(byte[] bytes) throws IOException {
        ByteReader in = new ByteReader(bytes);
        if (!Arrays.equals(in.bytes(SIGNATURE.length, "the signature"), SIGNATURE)) {
            throw in.fault("the PNG signature is damaged, as by a transfer in text mode");
        }
        essentials = new KeptBytes(bytes).keep(0, SIGNATURE.length);
        ByteBuffer file = ByteBuffer.wrap(bytes);
        String type = "";
        while (!type.equals("IEND")) {
            int start = in.skip(8, "a chunk's header");
            int length = file.getInt(start);
            type = new String(bytes, start + 4, 4, ISO_8859_1);
            in.skip(Integer.toUnsignedLong(length) + 4, "chunk " + Names.quote(type));
            if (colorType < 0 && !(type.equals("IHDR") && length == 13)) {
                throw new FormatException(start, "the first chunk is not an IHDR of 13 bytes");
            }
            if (ESSENTIAL.contains(type)) {
                CRC32 checksum = new CRC32();
                checksum.update(bytes, start + 4, length + 4);
                if ((int) checksum.getValue() != file.getInt(start + 8 + length)) {
                    throw new FormatException(start, "chunk " + type + " fails its checksum");
                }
                if (take(type, file.slice(start + 8, length))) {
                    essentials.keep(start, start + length + 12);
                }
            }
        }
    }

    /** Notes what a chunk says, and returns whether ImageIO needs it. */
    private boolean take(String type, ByteBuffer data) throws IOException {
        if (colorType < 0) {
            Picture.checkSize(Integer.toUnsignedLong(data.getInt(0)), Integer.toUnsignedLong(data.getInt(4)));
            colorType = data.get(9) & 0xFF;
        } else if (type.equals("PLTE") && colorType == INDEXED) {
            paletteSize = data.limit() / 3;
        } else if (type.equals("tRNS") && data.limit() == (colorType == GRAY ? 2 : colorType == RGB ? 6 : -1)) {
            colorKey = new int[data.limit() / 2];
            Arrays.setAll(colorKey, channel -> data.getChar(2 * channel));
        }
        return colorType == INDEXED || !(type.equals("tRNS") || type.equals("PLTE"));
    }

    KeptBytes essentials() {
        return essentials;
    }

    /** The samples of the one colour that is clear; none if there is no such colour. */
    int[] colorKey() {
        return colorKey;
    }

    /** The colours in the palette of an indexed picture; else 0. */
    int paletteSize() {
        return paletteSize;
    }
}
