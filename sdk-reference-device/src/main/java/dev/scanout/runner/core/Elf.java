package dev.scanout.runner.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.Symbols.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A 32-bit, little-endian ELF executable: what to load where, and its symbols. */
public final class Elf {
    public static final int ARM = 40;
    public static final int SUPER_H = 42;
    public static final int MACHINE_OFFSET = 18;

    private static final int HEADER_BYTES = 52;
    private static final int SEGMENT_BYTES = 32;
    private static final int SECTION_BYTES = 40;
    private static final int SYMBOL_BYTES = 16;
    private static final int MAX_SEGMENTS = 64;
    private static final int MAX_SYMBOLS = 500_000;
    private static final int MAX_NAME = 200;

    private final byte[] file;
    private final List<Segment> segments = new ArrayList<>();

    /** Bytes of the file, followed in memory by zeros up to {@code memoryBytes}. Its header is at {@code header}. */
    public record Segment(int header, int address, int offset, int fileBytes, int memoryBytes, int flags) {}

    private Elf(byte[] file) {
        this.file = file;
    }

    public static boolean matches(byte[] file) {
        return file.length >= 4 && LittleEndian.get32(file, 0) == 0x464C457F;
    }

    public static Elf parse(byte[] file) throws FormatException {
        Elf elf = new Elf(file);
        elf.require(0, HEADER_BYTES, "the ELF header");
        if (file[4] != 1 || file[5] != 1) {
            throw new FormatException(
                    4,
                    "the ELF file is " + (file[4] != 1 ? "not 32-bit" : "not little-endian")
                            + ", so for neither console");
        }
        if (elf.half(16) != 2) {
            throw new FormatException(16, "the ELF file is an object file or a library, not a linked program");
        }
        elf.readSegments();
        return elf;
    }

    public int machine() {
        return half(MACHINE_OFFSET);
    }

    public String describeForeignMachine() {
        return "the ELF file is for processor type " + machine() + ", not SuperH (42) or ARM (40)";
    }

    public int entry() {
        return word(24);
    }

    public List<Segment> segments() {
        return List.copyOf(segments);
    }

    /** The bytes that the file has for a segment. */
    public byte[] content(Segment segment) {
        return Arrays.copyOfRange(file, segment.offset(), segment.offset() + segment.fileBytes());
    }

    /** None if the file is stripped. */
    public Symbols symbols() throws FormatException {
        require(word(32), (long) half(48) * SECTION_BYTES, "the section table");
        for (int i = 0; i < half(48); i++) {
            int section = section(i);
            if (word(section + 4) == 2 && Integer.compareUnsigned(word(section + 24), half(48)) < 0) {
                return readSymbols(section, section(word(section + 24)));
            }
        }
        return Symbols.NONE;
    }

    private void readSegments() throws FormatException {
        require(word(28), (long) half(44) * SEGMENT_BYTES, "the segment table");
        for (int i = 0; i < half(44); i++) {
            int at = word(28) + i * SEGMENT_BYTES;
            Segment segment = new Segment(at, word(at + 8), word(at + 4), word(at + 16), word(at + 20), word(at + 24));
            if (word(at) != 1 || segment.memoryBytes() == 0) {
                continue;
            }
            require(segment.offset(), Integer.toUnsignedLong(segment.fileBytes()), "segment " + i);
            if (segment.memoryBytes() < segment.fileBytes()) {
                throw new FormatException(at + 20, "segment " + i + " has an impossible size in memory");
            }
            segments.add(segment);
        }
        if (segments.isEmpty() || segments.size() > MAX_SEGMENTS) {
            throw new FormatException(
                    44, "there are " + segments.size() + " segments to load, not 1 to " + MAX_SEGMENTS);
        }
    }

    private Symbols readSymbols(int table, int strings) throws FormatException {
        require(word(table + 16), Integer.toUnsignedLong(word(table + 20)), "the symbol table");
        require(word(strings + 16), Integer.toUnsignedLong(word(strings + 20)), "the symbols' names");
        List<Symbol> symbols = new ArrayList<>();
        for (int i = 0; i < Math.min(MAX_SYMBOLS, word(table + 20) / SYMBOL_BYTES); i++) {
            int at = word(table + 16) + i * SYMBOL_BYTES;
            int type = file[at + 12] & 15;
            int section = half(at + 14);
            String name = type > 2 || section == 0 || section >= half(48) ? "" : name(strings, word(at));
            // $a, $t and $d mark ARM code, Thumb code and data.
            if (!name.isEmpty() && !name.startsWith("$") && !name.startsWith(".L")) {
                boolean code = type != 1 && (word(section(section) + 8) & 4) != 0;
                symbols.add(new Symbol(name, word(at + 4) & (code ? ~1 : ~0), Math.max(0, word(at + 8)), code));
            }
        }
        // The Dreamcast's usual compiler, sh-elf-gcc, puts an underscore before every name.
        boolean prefixed = machine() == SUPER_H
                && symbols.stream().noneMatch(symbol -> symbol.name().equals("main"));
        symbols.replaceAll(symbol -> new Symbol(
                Symbols.demangle(
                        symbol.name().substring(prefixed && symbol.name().startsWith("_") ? 1 : 0)),
                symbol.address(),
                symbol.size(),
                symbol.isCode()));
        return new Symbols(symbols);
    }

    private String name(int strings, int index) {
        int size = word(strings + 20);
        if (index < 0 || index >= size) {
            return "";
        }
        int start = word(strings + 16) + index;
        int length = 0;
        while (length < Math.min(MAX_NAME, size - index) && file[start + length] != 0) {
            length++;
        }
        return Names.printable(new String(file, start, length, UTF_8));
    }

    private int section(int index) {
        return word(32) + index * SECTION_BYTES;
    }

    private void require(int offset, long length, String what) throws FormatException {
        long end = Integer.toUnsignedLong(offset) + length;
        if (end > file.length) {
            throw new FormatException(file.length, "the file is cut off: " + what + " needs " + end + " bytes");
        }
    }

    private int half(int offset) {
        return LittleEndian.get16(file, offset);
    }

    private int word(int offset) {
        return LittleEndian.get32(file, offset);
    }
}
