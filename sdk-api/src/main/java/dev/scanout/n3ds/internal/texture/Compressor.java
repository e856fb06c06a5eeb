package dev.scanout.n3ds.internal.texture;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.file.ByteReader;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The streams that libctru unpacks: a type, a size of 24 bits or, if the type says so, 32, and then the data. */
public final class Compressor {
    private static final int LONG_SIZE = 0x80;

    private Compressor() {}

    /** The kinds of stream, with their type bytes. */
    public enum Scheme {
        NONE(0x00),
        LZ10(0x10),
        LZ11(0x11),
        HUFFMAN(0x28),
        RLE(0x30);

        private final int type;

        Scheme(int type) {
            this.type = type;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Handed on at once, and never compared.
    public record Unpacked(Scheme scheme, byte[] bytes) {}

    /** A stream, padded to whole words. */
    public static byte[] pack(Scheme scheme, byte[] data) {
        // Room for the worst, as growing would double what the largest cube map needs.
        ByteArrayOutputStream out = new ByteArrayOutputStream(data.length + data.length / 8 + 1024);
        int header = data.length << 8 | scheme.type;
        int high = data.length >> 24;
        out.writeBytes(high == 0 ? LittleEndian.toBytes(header) : LittleEndian.toBytes(header | LONG_SIZE, high));
        switch (scheme) {
            case NONE -> out.writeBytes(data);
            case LZ10, LZ11 -> Lz.pack(data, scheme == Scheme.LZ11, out);
            case HUFFMAN -> Huffman.pack(data, out);
            case RLE -> RunLength.pack(data, out);
        }
        out.writeBytes(new byte[-out.size() & 3]);
        return out.toByteArray();
    }

    /** Reads a stream that must unpack to that size. */
    public static Unpacked unpack(ByteReader in, int size) throws FormatException {
        int start = in.position();
        long header = in.u32("the compression header");
        Scheme scheme = Arrays.stream(Scheme.values())
                .filter(known -> known.type == (header & (LONG_SIZE - 1)))
                .findFirst()
                .orElseThrow(() -> in.fault("the compression type is " + Names.shortHex((int) header & 0xFF)
                        + ", but must be 0, 0x10, 0x11, 0x28 or 0x30"));
        long declared = header >> 8 | ((header & LONG_SIZE) == 0 ? 0 : in.u32("the compression header") << 24);
        if (declared != size) {
            throw new FormatException(
                    start + 1, "the data unpacks to " + declared + " bytes, but the texture is " + size);
        }
        return new Unpacked(
                scheme,
                switch (scheme) {
                    case NONE -> in.bytes(size, "the texels");
                    case LZ10, LZ11 -> Lz.unpack(in, scheme == Scheme.LZ11, size);
                    case HUFFMAN -> Huffman.unpack(in, size);
                    case RLE -> RunLength.unpack(in, size);
                });
    }
}
