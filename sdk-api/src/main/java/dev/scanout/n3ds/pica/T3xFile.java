package dev.scanout.n3ds.pica;

import com.google.common.collect.ImmutableList;
import dev.scanout.bus.Encoded;
import dev.scanout.bus.FormatException;
import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import dev.scanout.n3ds.internal.texture.Compressor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lombok.Value;
import lombok.With;

/** The file that tex3ds writes and citro3d's {@code Tex3DS_TextureImport} reads. */
@Value
@With
public class T3xFile implements Encoded {
    private static final ImmutableList<TextureFormat> FORMATS = ImmutableList.copyOf(TextureFormat.values());
    private static final int CUBE_MAP = 0x40;
    private static final int MOST_BYTES_IN_PARALLEL = 6 << 20;

    /** The texels. */
    PicaTexture texture;

    /** The pictures in the texture: one if it is padded or whole, many in an atlas, none in a cube map. */
    List<SubTexture> subTextures;

    /** How the texels are stored in the file. */
    Compression compression;

    /** The compressions that libctru unpacks. */
    public enum Compression {
        /** Stored as they are. */
        NONE,
        /** Copies of up to 18 bytes from the last 4,096. */
        LZ10,
        /** The same, with copies of up to 65,808 bytes. */
        LZ11,
        /** A prefix code for each byte. */
        HUFFMAN,
        /** Runs of one byte. */
        RLE;

        byte[] pack(byte[] data) {
            return Compressor.pack(Compressor.Scheme.valueOf(name()), data);
        }
    }

    private T3xFile(PicaTexture texture, List<SubTexture> subTextures, Compression compression) {
        Checks.range("number of sub-textures", subTextures.size(), 0, 0xFFFF);
        this.texture = texture;
        this.subTextures = ImmutableList.copyOf(subTextures);
        this.compression = compression;
    }

    /** An uncompressed file whose one picture is the whole texture. */
    public static T3xFile of(PicaTexture texture) {
        List<SubTexture> whole = texture.cubeMap()
                ? List.of()
                : List.of(SubTexture.of(texture.layout(), 0, 0, texture.width(), texture.height()));
        return new T3xFile(texture, whole, Compression.NONE);
    }

    /** Reads a file. */
    public static T3xFile read(Path file) throws IOException {
        return AssetFiles.read(file, T3xFile::fromBytes);
    }

    /** The file in some bytes. */
    public static T3xFile fromBytes(byte[] bytes) throws FormatException {
        ByteReader in = new ByteReader(bytes);
        int count = in.u16("the header");
        int shape = in.u8("the header");
        int format = in.u8("the header");
        if (format >= FORMATS.size()) {
            throw in.fault("the format is " + format + ", but a .t3x file has 0 to 13");
        }
        int levels = in.u8("the header") + 1;
        TextureLayout layout = ByteReader.checked(
                2,
                () -> TextureLayout.builder()
                        .format(FORMATS.get(format))
                        .width(8 << (shape & 7))
                        .height(8 << (shape >> 3 & 7))
                        .levels(levels)
                        .cubeMap((shape & CUBE_MAP) != 0)
                        .build());
        List<SubTexture> subTextures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            subTextures.add(SubTexture.read(in));
        }
        Compressor.Unpacked data = Compressor.unpack(in, layout.byteSize());
        return new T3xFile(
                PicaTexture.fromBytes(layout, data.bytes()),
                subTextures,
                Compression.valueOf(data.scheme().name()));
    }

    /** This file with the compression that makes it smallest, as tex3ds chooses by default. */
    public T3xFile withBestCompression() {
        byte[] data = texture.toBytes();
        Stream<Compression> kinds = Arrays.stream(Compression.values());
        List<Integer> sizes = (data.length <= MOST_BYTES_IN_PARALLEL ? kinds.parallel() : kinds)
                .map(kind -> kind.pack(data).length)
                .toList();
        return withCompression(Compression.values()[sizes.indexOf(Collections.min(sizes))]);
    }

    /** Writes the file, whole or not at all. */
    public void write(Path file) throws IOException {
        SafeFiles.write(file, toBytes());
    }

    /** The compressed texels without the file's header: what {@code tex3ds --raw} writes, for libctru to unpack. */
    public byte[] toRawBytes() {
        return compression.pack(texture.toBytes());
    }

    @Override
    public byte[] toBytes() {
        byte[] packed = toRawBytes();
        byte[] bytes = new byte[5 + SubTexture.BYTES * subTextures.size() + packed.length];
        ByteBuffer file = ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) subTextures.size())
                .put((byte) (sizeCode(texture.width())
                        | sizeCode(texture.height()) << 3
                        | (texture.cubeMap() ? CUBE_MAP : 0)))
                .put((byte) FORMATS.indexOf(texture.format()))
                .put((byte) (texture.levels() - 1));
        subTextures.forEach(picture -> picture.write(file));
        file.put(packed);
        return bytes;
    }

    private static int sizeCode(int side) {
        return Integer.numberOfTrailingZeros(side / 8);
    }
}
