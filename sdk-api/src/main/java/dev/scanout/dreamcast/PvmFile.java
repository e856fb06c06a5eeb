package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import dev.scanout.bus.Encoded;
import dev.scanout.bus.FormatException;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** Sega's .pvm: a list of names, and then the chunk of a .pvr file for each. It holds no palettes. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class PvmFile implements Encoded {
    private static final String MARK = "PVMH";
    private static final int NAME_BYTES = 28;
    private static final int ALIGNMENT = 16;

    // What the list has for each texture, after its number and from the highest flag down.
    private static final int NAMES = 8;
    private static final int FORMATS = 4;
    private static final int SIZES = 2;
    private static final int GLOBAL_INDICES = 1;
    private static final int HAS_TEXTURES = 0x100;

    /** The textures in order. */
    List<Entry> entries;

    /**
     * One texture of the file.
     *
     * @param name up to 28 characters of Latin-1; empty if the file has no names
     * @param globalIndex the number by which Sega's library knows the texture; its place if the file has none
     * @param texture the texels
     */
    public record Entry(String name, int globalIndex, PvrTexture texture) {
        /** Refuses a name that the file cannot hold. */
        public Entry {
            checkArgument(
                    name.matches("[\\x01-\\xFF]{0," + NAME_BYTES + "}"),
                    "a name in a .pvm file is up to 28 characters of Latin-1, unlike %s",
                    Names.quote(name));
        }
    }

    /** A file of those textures. */
    public static PvmFile of(List<Entry> entries) {
        Checks.range("number of textures", entries.size(), 1, 0xFFFF);
        return new PvmFile(List.copyOf(entries));
    }

    /** Reads a file. */
    public static PvmFile read(Path file) throws IOException {
        return AssetFiles.read(file, PvmFile::fromBytes);
    }

    /** The file in some bytes. Chunks of other kinds are passed over. */
    public static PvmFile fromBytes(byte[] bytes) throws FormatException {
        ByteReader list = new ByteReader(bytes);
        if (!list.accept(MARK)) {
            throw new FormatException(0, "not a .pvm file: there is no mark PVMH");
        }
        ByteReader chunks = new ByteReader(bytes);
        chunks.skip(8 + list.u32("the header"), "the list");
        int flags = list.u16("the header");
        int count = list.u16("the header");
        if (count == 0) {
            throw list.fault("the file has no textures");
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            list.skip(2, "the list");
            String name = new String(list.bytes((flags & NAMES) != 0 ? NAME_BYTES : 0, "the list"), ISO_8859_1);
            list.skip(2L * Integer.bitCount(flags & (FORMATS | SIZES)), "the list");
            int globalIndex = (flags & GLOBAL_INDICES) != 0 ? (int) list.u32("the list") : i;
            entries.add(new Entry(name.replaceFirst("(?s)\0.*", ""), globalIndex, nextTexture(bytes, chunks)));
        }
        return of(entries);
    }

    private static PvrTexture nextTexture(byte[] bytes, ByteReader chunks) throws FormatException {
        while (true) {
            int start = chunks.position();
            boolean texture = new String(chunks.bytes(4, "a chunk's header"), ISO_8859_1).equals(PvrFile.MARK);
            chunks.skip(chunks.u32("a chunk's header"), "a chunk");
            if (texture) {
                ByteReader in = new ByteReader(bytes);
                in.skip(start, "a chunk");
                PvrTexture read = PvrFile.read(in);
                if (in.position() > chunks.position()) {
                    throw new FormatException(start + 4L, "the chunk is shorter than its texture");
                }
                return read;
            }
        }
    }

    /** Writes the file, whole or not at all. */
    public void write(Path file) throws IOException {
        SafeFiles.write(file, toBytes());
    }

    @Override
    public byte[] toBytes() {
        ByteBuffer list = ByteBuffer.allocate(12 + entries.size() * (2 + NAME_BYTES + 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MARK.getBytes(ISO_8859_1))
                .putInt(0)
                .putShort((short) (HAS_TEXTURES | NAMES | GLOBAL_INDICES))
                .putShort((short) entries.size());
        byte[][] chunks = new byte[1 + entries.size()][];
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            list.putShort((short) i)
                    .put(Arrays.copyOf(entry.name.getBytes(ISO_8859_1), NAME_BYTES))
                    .putInt(entry.globalIndex);
            chunks[1 + i] = padded(PvrFile.write(entry.texture));
        }
        chunks[0] = padded(list.array());
        return Bytes.concat(chunks);
    }

    private static byte[] padded(byte[] chunk) {
        byte[] padded = Arrays.copyOf(chunk, (chunk.length + ALIGNMENT - 1) & -ALIGNMENT);
        LittleEndian.put(padded, 4, 4, padded.length - 8);
        return padded;
    }
}
