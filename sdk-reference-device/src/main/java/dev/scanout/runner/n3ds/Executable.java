package dev.scanout.runner.n3ds;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.Elf;
import dev.scanout.runner.n3ds.memory.Region;
import java.util.ArrayList;
import java.util.List;

/** What to load, relocated. {@code romFsOffset} is in the 3DSX file, and 0 if there is no RomFS. */
record Executable(int entry, List<Segment> segments, int romFsOffset) {
    static final int BASE = 0x00100000;

    /** An image may take all of an application's memory, but for its stack and arguments. */
    static final int MAX_BYTES = 63 << 20;

    /** Content, followed by zeros up to the size. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Segment(int address, byte[] content, int size, int rights) {
        int end() {
            return address + size;
        }
    }

    static Executable of(Elf elf) throws FormatException {
        List<Segment> segments = new ArrayList<>();
        long total = 0;
        for (Elf.Segment segment : elf.segments()) {
            int address = segment.address();
            total += segment.memoryBytes();
            if (address < BASE || (long) address + segment.memoryBytes() > BASE + MAX_BYTES || total > MAX_BYTES) {
                throw new FormatException(
                        segment.header(),
                        "a segment of " + segment.memoryBytes() + " bytes at " + Names.hex(address)
                                + " is outside a 3DS program's image, the 63 MiB from " + Names.hex(BASE));
            }
            // ELF has the bits for reading and executing the other way round.
            int rights = Region.READ | (segment.flags() & Region.WRITE) | (segment.flags() & 1) * Region.EXECUTE;
            segments.add(new Segment(address, elf.content(segment), segment.memoryBytes(), rights));
        }
        return new Executable(elf.entry(), segments, 0);
    }

    int end() {
        return segments.stream().mapToInt(Segment::end).max().orElse(BASE);
    }
}
