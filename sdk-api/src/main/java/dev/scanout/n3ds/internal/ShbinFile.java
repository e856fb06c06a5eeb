package dev.scanout.n3ds.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;

/** Finds the parts and tables of a SHBIN file, trusting none of its offsets and counts. */
public final class ShbinFile {
    public static final int MAX_SHADERS = 256;
    public static final int MAX_NAME_LENGTH = 255;
    public static final int PROGRAM_HEADER_BYTES = 0x28;
    public static final int SHADER_HEADER_BYTES = 0x40;

    /** A table, whose offset and count lie side by side in the header of its part. */
    public enum Table {
        CODE("instruction", 0x08, 4, 4096),
        DESCRIPTORS("descriptor", 0x10, 8, 128),
        CONSTANTS("constant", 0x18, 20, 256),
        OUTPUTS("output", 0x28, 8, 64),
        UNIFORMS("uniform", 0x30, 8, 256);

        private final String entryName;
        private final int headerOffset;
        private final int entryBytes;
        private final int maxEntries;

        Table(String entryName, int headerOffset, int entryBytes, int maxEntries) {
            this.entryName = entryName;
            this.headerOffset = headerOffset;
            this.entryBytes = entryBytes;
            this.maxEntries = maxEntries;
        }

        public int entryBytes() {
            return entryBytes;
        }

        public int maxEntries() {
            return maxEntries;
        }
    }

    private static final int NAMES_HEADER_OFFSET = 0x38;

    private final byte[] bytes;
    private final int shaderCount;

    public ShbinFile(byte[] bytes) throws FormatException {
        this.bytes = bytes;
        part(0, "DVLB", 8);
        shaderCount = word(4);
        if (shaderCount < 1 || shaderCount > MAX_SHADERS) {
            throw new FormatException(
                    4,
                    "the number of shaders is " + Integer.toUnsignedString(shaderCount) + ", but must be 1 to "
                            + MAX_SHADERS);
        }
        require(8, 4 * shaderCount, "the list of shaders");
    }

    /** The word that spells a part's four letters. */
    public static int magic(String letters) {
        return LittleEndian.get32(letters.getBytes(ISO_8859_1), 0);
    }

    public int shaderCount() {
        return shaderCount;
    }

    /** The offset of the DVLP part. */
    public int program() throws FormatException {
        return part(8 + 4L * shaderCount, "DVLP", PROGRAM_HEADER_BYTES);
    }

    /** The offset of a DVLE part. */
    public int shader(int index) throws FormatException {
        return part(unsigned(8 + 4 * index), "DVLE", SHADER_HEADER_BYTES);
    }

    public int count(int part, Table table) throws FormatException {
        int at = part + table.headerOffset + 4;
        if (unsigned(at) > table.maxEntries) {
            throw new FormatException(
                    at,
                    "the number of " + table.entryName + "s is " + unsigned(at) + ", but must be 0 to "
                            + table.maxEntries);
        }
        return word(at);
    }

    /** The offset of an entry that lies wholly in the file. */
    public int entry(int part, Table table, int index) throws FormatException {
        long at = part + unsigned(part + table.headerOffset) + (long) index * table.entryBytes;
        return require(at, table.entryBytes, table.entryName + " " + index);
    }

    /** The name of the uniform whose entry is at an offset. */
    public String name(int shader, int uniform) throws FormatException {
        int start = require(shader + unsigned(shader + NAMES_HEADER_OFFSET) + unsigned(uniform), 1, "a uniform's name");
        for (int length = 0; length <= MAX_NAME_LENGTH; length++) {
            require(start, length + 1, "a uniform's name");
            if (bytes[start + length] == 0) {
                return new String(bytes, start, length, ISO_8859_1);
            }
        }
        throw new FormatException(start, "a uniform's name is longer than " + MAX_NAME_LENGTH + " bytes");
    }

    /** A word of a header or entry that this class has found. */
    public int word(int offset) {
        return LittleEndian.get32(bytes, offset);
    }

    private long unsigned(int offset) {
        return Integer.toUnsignedLong(word(offset));
    }

    private int part(long offset, String letters, int headerBytes) throws FormatException {
        int at = require(offset, 4, "the " + letters + " header");
        if (word(at) != magic(letters)) {
            throw new FormatException(at, "expected the letters " + letters + " of a SHBIN file");
        }
        return require(offset, headerBytes, "the " + letters + " header");
    }

    private int require(long offset, int length, String what) throws FormatException {
        if (offset + length > bytes.length) {
            throw new FormatException(offset, what + " is cut off: the file has " + bytes.length + " bytes");
        }
        return (int) offset;
    }
}
