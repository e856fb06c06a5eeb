package dev.scanout.runner.n3ds.memory;

import static dev.scanout.runner.n3ds.memory.Region.EXECUTE;
import static dev.scanout.runner.n3ds.memory.Region.READ;
import static dev.scanout.runner.n3ds.memory.Region.WRITE;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.arm.Fault;
import dev.scanout.runner.arm.Memory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A process's virtual memory. For each kind of access, a table gives the array of every page that needs no more care
 * than masking the address by the array's length; the tables are filled as pages are first used.
 */
public final class AddressSpace implements Memory {
    /** The kernel has all above. */
    public static final int END = 0x40000000;

    private static final int PAGES = END >> Page.SHIFT;
    private static final int IN_PAGE = Page.SIZE - 1;
    private static final byte[] @Nullable [] NO_PAGES = {};

    private final NavigableMap<Integer, Region> regions = new TreeMap<>();
    private final byte[] @Nullable [] executable = new byte[PAGES][];
    private final byte[] @Nullable [] readable = new byte[PAGES][];
    private byte[] @Nullable [] writable = new byte[PAGES][];
    private final @Nullable Page[] storable = new Page[PAGES];

    private boolean remapped;
    private boolean codeIsWritable;

    /** What each word held before its first store, while a loop is on trial. */
    private @Nullable Map<Integer, Integer> journal;

    /** Whether a range is whole pages, at least one, that a process could have. */
    public static boolean isPages(int address, int size) {
        return ((address | size) & IN_PAGE) == 0 && address > 0 && size > 0 && size <= END - address;
    }

    public Optional<Region> regionAt(int address) {
        return Optional.ofNullable(regions.floorEntry(address))
                .map(Map.Entry::getValue)
                .filter(region -> address < region.end());
    }

    /** The parts of the regions that lie in a range. */
    public List<Region> regionsIn(int address, int size) {
        int first = regionAt(address).map(Region::base).orElse(address);
        return regions.subMap(first, address + size).values().stream()
                .map(region -> region.clip(address, address + size))
                .toList();
    }

    public boolean isMapped(int address, int size) {
        return regionsIn(address, size).stream().mapToInt(Region::size).sum() == size;
    }

    /** Where the gap starts that an unmapped address is in. */
    public int gapStart(int address) {
        Map.Entry<Integer, Region> before = regions.floorEntry(address);
        return before == null ? 0 : before.getValue().end();
    }

    public int gapEnd(int address) {
        return Objects.requireNonNullElse(regions.higherKey(address), END);
    }

    /** Takes the place of whatever was there. */
    public void map(Region region) {
        unmap(region.base(), region.size());
        regions.put(region.base(), region);
        codeIsWritable |= region.state() == Region.State.ALIAS
                || ((region.rights() & EXECUTE) != 0
                        && ((region.rights() & WRITE) != 0 || region.state() != Region.State.CODE));
    }

    public void unmap(int address, int size) {
        remapped = true;
        split(address);
        split(address + size);
        regions.subMap(address, address + size).clear();
        for (Object[] table : new Object[][] {executable, readable, writable, storable}) {
            Arrays.fill(table, address >> Page.SHIFT, (address + size) >> Page.SHIFT, null);
        }
    }

    /** Runs something that may ask {@link #isUnchanged}. */
    public boolean withJournal(BooleanSupplier trial) {
        byte[] @Nullable [] direct = writable;
        writable = NO_PAGES;
        journal = new HashMap<>();
        try {
            return trial.getAsBoolean();
        } finally {
            writable = direct;
            journal = null;
        }
    }

    /** Whether memory holds what it did when the journal began. */
    public boolean isUnchanged() {
        return Objects.requireNonNull(journal).entrySet().stream()
                .allMatch(word -> storablePage(word.getKey()).read(word.getKey() & IN_PAGE, 4) == word.getValue());
    }

    /** Reads for the system. The caller bounds the length. */
    public byte[] read(int address, int length) {
        byte[] data = new byte[length];
        for (int done = 0; done < length; ) {
            int at = (address + done) & IN_PAGE;
            int run = Math.min(length - done, Page.SIZE - at);
            Page page = page(address + done, READ);
            System.arraycopy(page.bytes, page.offset + at, data, done, run);
            done += run;
        }
        return data;
    }

    /** Writes for the system. */
    public void write(int address, byte[] data) {
        for (int done = 0; done < data.length; ) {
            int at = (address + done) & IN_PAGE;
            int run = Math.min(data.length - done, Page.SIZE - at);
            storablePage(address + done).write(at, data, done, run);
            done += run;
        }
    }

    /** The bytes before the first zero, or as many as the limit. */
    public byte[] readText(int address, int limit) {
        int length = 0;
        while (length < limit && read8(address + length) != 0) {
            length++;
        }
        return read(address, length);
    }

    @Override
    public int fetch(int address) {
        byte[] bytes = direct(executable, address);
        return bytes != null
                ? LittleEndian.get32(bytes, address & (bytes.length - 1))
                : enter(executable, address, page(address, EXECUTE)).read(address & IN_PAGE, 4);
    }

    @Override
    public boolean codeMayHaveChanged() {
        boolean changed = remapped || codeIsWritable;
        remapped = false;
        return changed;
    }

    @Override
    public int read8(int address) {
        byte[] bytes = direct(readable, address);
        return bytes != null ? bytes[address & (bytes.length - 1)] & 0xFF : load(address, 1);
    }

    @Override
    public int read16(int address) {
        byte[] bytes = direct(readable, address);
        return bytes != null && (address & 1) == 0
                ? LittleEndian.get16(bytes, address & (bytes.length - 1))
                : load(address, 2);
    }

    @Override
    public int read32(int address) {
        byte[] bytes = direct(readable, address);
        return bytes != null && (address & 3) == 0
                ? LittleEndian.get32(bytes, address & (bytes.length - 1))
                : load(address, 4);
    }

    @Override
    public void write8(int address, int value) {
        byte[] bytes = direct(writable, address);
        if (bytes != null) {
            bytes[address & (bytes.length - 1)] = (byte) value;
        } else {
            store(address, 1, value);
        }
    }

    @Override
    public void write16(int address, int value) {
        byte[] bytes = direct(writable, address);
        if (bytes != null && (address & 1) == 0) {
            LittleEndian.put16(bytes, address & (bytes.length - 1), value);
        } else {
            store(address, 2, value);
        }
    }

    @Override
    public void write32(int address, int value) {
        byte[] bytes = direct(writable, address);
        if (bytes != null && (address & 3) == 0) {
            LittleEndian.put32(bytes, address & (bytes.length - 1), value);
        } else {
            store(address, 4, value);
        }
    }

    private static byte @Nullable [] direct(byte[] @Nullable [] table, int address) {
        int index = address >>> Page.SHIFT;
        return index < table.length ? table[index] : null;
    }

    private static Page enter(byte[] @Nullable [] table, int address, Page page) {
        int mask = page.bytes.length - 1;
        if (table != NO_PAGES
                && Integer.bitCount(page.bytes.length) == 1
                && (address & mask & ~IN_PAGE) == page.offset) {
            table[address >> Page.SHIFT] = page.bytes;
        }
        return page;
    }

    private int load(int address, int size) {
        if ((address & (size - 1)) == 0) {
            return enter(readable, address, page(address, READ)).read(address & IN_PAGE, size);
        }
        int low = read8(address) | read8(address + 1) << 8;
        return size == 2 ? low : low | read8(address + 2) << 16 | read8(address + 3) << 24;
    }

    private void store(int address, int size, int value) {
        if ((address & (size - 1)) != 0) {
            for (int i = 0; i < size; i++) {
                write8(address + i, value >> 8 * i);
            }
            return;
        }
        Page page = storablePage(address);
        if (journal != null) {
            journal.putIfAbsent(address & ~3, page.read(address & IN_PAGE & ~3, 4));
        } else if (page.isPlain()) {
            enter(writable, address, page);
        }
        page.store(address & IN_PAGE, size, value);
    }

    private Page storablePage(int address) {
        Page page = address >>> Page.SHIFT < PAGES ? storable[address >>> Page.SHIFT] : null;
        if (page == null) {
            page = page(address, WRITE);
            storable[address >> Page.SHIFT] = page;
        }
        return page;
    }

    private Page page(int address, int right) {
        Region region = regionAt(address).orElse(null);
        if (region != null && (region.rights() & right) != 0) {
            return region.backing().pageAt(region.offset() + address - region.base());
        }
        String access = right == READ ? "read of " : right == WRITE ? "write to " : "jump to ";
        String lack = right == READ ? "readable" : right == WRITE ? "writable" : "code";
        throw new Fault(access
                + Names.hex(address)
                + (region == null ? ", where there is no memory" : ", which is not " + lack));
    }

    private void split(int address) {
        regionAt(address).filter(region -> region.base() != address).ifPresent(region -> {
            regions.put(region.base(), region.clip(0, address));
            regions.put(address, region.clip(address, END));
        });
    }
}
