package dev.scanout.runner.n3ds;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.n3ds.Executable.Segment;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the homebrew executable format: code, constants and data, each on pages of its own, and their relocations. */
final class ThreeDsx {
    private static final int MAGIC = 0x58534433;
    private static final int SHORT_HEADER = 32;
    private static final int LONG_HEADER = 44;
    private static final int SIZES = 16;
    private static final int BSS_SIZE = 28;
    private static final int ROMFS_OFFSET = 40;
    private static final int ROMFS_HEADER = 0x28;
    private static final List<String> NAMES = List.of("code", "constants", "data");
    private static final int[] RIGHTS = {Region.READ | Region.EXECUTE, Region.READ, Region.READ_WRITE};

    private final byte[] file;
    private int position;

    private ThreeDsx(byte[] file) {
        this.file = file;
    }

    static boolean matches(byte[] file) {
        return file.length >= 4 && LittleEndian.get32(file, 0) == MAGIC;
    }

    static Executable parse(byte[] file) throws FormatException {
        return new ThreeDsx(file).read();
    }

    private Executable read() throws FormatException {
        take(SHORT_HEADER, "the header");
        int headerBytes = LittleEndian.get16(file, 4);
        int countBytes = LittleEndian.get16(file, 6);
        if (headerBytes < SHORT_HEADER || countBytes < 8 || countBytes % 4 != 0) {
            throw new FormatException(
                    4, "the 3DSX headers are of " + headerBytes + " and " + countBytes + " bytes, not 32 or 44, and 8");
        }
        take(headerBytes - SHORT_HEADER, "the header");
        int counts = take(3L * countBytes, "the relocation counts");
        List<Segment> segments = readSegments();
        for (int i = 0; i < segments.size(); i++) {
            for (int table = 0; table < countBytes / 4; table++) {
                long entries = unsigned(counts + i * countBytes + 4 * table);
                int start = take(4 * entries, "the relocations of the " + NAMES.get(i));
                // A loader passes over kinds of table that it does not know.
                if (table < 2) {
                    relocate(segments.get(i), start, table == 1);
                }
            }
        }
        long romFs = headerBytes >= LONG_HEADER ? unsigned(ROMFS_OFFSET) : 0;
        if (romFs != 0) {
            checkRomFs(romFs);
        }
        return new Executable(Executable.BASE, segments, (int) romFs);
    }

    private List<Segment> readSegments() throws FormatException {
        List<Segment> segments = new ArrayList<>();
        long used = 0;
        for (int i = 0; i < NAMES.size(); i++) {
            long size = unsigned(SIZES + 4 * i);
            long stored = size - (i == 2 ? unsigned(BSS_SIZE) : 0);
            if (stored < 0 || (i == 0 && size == 0)) {
                throw new FormatException(
                        i == 0 ? SIZES : BSS_SIZE, i == 0 ? "there is no code" : "the BSS is larger than all the data");
            }
            if (used + size > Executable.MAX_BYTES) {
                throw new FormatException(
                        SIZES + 4L * i, "with " + size + " bytes of " + NAMES.get(i) + ", the image is over 63 MiB");
            }
            int start = take(stored, "the " + NAMES.get(i));
            segments.add(new Segment(
                    Executable.BASE + (int) used, Arrays.copyOfRange(file, start, position), (int) size, RIGHTS[i]));
            used += Page.roundUp(size);
        }
        return segments;
    }

    /** An entry is a count of words to skip and a count to patch. A word holds a kind, and an offset into the image. */
    private void relocate(Segment segment, int start, boolean relative) throws FormatException {
        byte[] content = segment.content();
        long at = 0;
        for (int entry = start; entry < position; entry += 4) {
            at += 4L * LittleEndian.get16(file, entry);
            for (int left = LittleEndian.get16(file, entry + 2); left > 0; left--, at += 4) {
                if (at + 4 > content.length) {
                    throw new FormatException(entry, "a relocation lies past the end of its segment");
                }
                int word = LittleEndian.get32(content, (int) at);
                int kind = word >>> 28;
                if (kind > (relative ? 1 : 0)) {
                    throw new FormatException(entry, "a relocation of " + Names.hex(word) + " is of no known kind");
                }
                int target = Executable.BASE + (word & 0x0FFFFFFF) - (relative ? segment.address() + (int) at : 0);
                LittleEndian.put32(content, (int) at, kind == 1 ? target & Integer.MAX_VALUE : target);
            }
        }
    }

    /** The program reads its RomFS itself. Only its tables and files being all there is checked. */
    private void checkRomFs(long start) throws FormatException {
        require(start + ROMFS_HEADER, "the RomFS header");
        int header = (int) start;
        if (unsigned(header) != ROMFS_HEADER) {
            return;
        }
        long table = start + unsigned(header + 28);
        long end = table + unsigned(header + 32);
        require(end, "the RomFS's table of files");
        for (long entry = table; entry + 32 <= end; entry += 32 + ((unsigned((int) entry + 28) + 3) & ~3)) {
            long size = unsigned((int) entry + 16);
            require(size == 0 ? 0 : start + unsigned(header + 36) + unsigned((int) entry + 8) + size, "a RomFS file");
        }
    }

    /** Passes over some bytes, and returns where they start. */
    private int take(long length, String what) throws FormatException {
        require(position + length, what);
        position += (int) length;
        return position - (int) length;
    }

    private void require(long end, String what) throws FormatException {
        if (end > file.length) {
            throw new FormatException(file.length, "the file is cut off: for " + what + " it needs " + end + " bytes");
        }
    }

    private long unsigned(int offset) {
        return Integer.toUnsignedLong(LittleEndian.get32(file, offset));
    }
}
