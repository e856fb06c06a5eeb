package dev.scanout.runner.n3ds.gpu;

import dev.scanout.bus.Bus;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.runner.core.ProgramHazard;
import dev.scanout.runner.n3ds.memory.Backing;
import dev.scanout.runner.n3ds.memory.Page;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * VRAM and FCRAM by physical address, as the processor shares them with the GPU. Both see the same bytes at once, so
 * what a console's cache would hide from the GPU is reported instead.
 */
public final class SharedMemory implements Backing {
    private static final int CACHE_LINE = 32;

    /** Changed bytes with fewer than this between them are recorded as one block. */
    private static final int RECORDED_GAP = 256;

    /** A program may take a frame to draw on the screen before it flushes. */
    private static final int BLANKS_TO_FLUSH = 2;

    private static final int MAX_USES = 4096;
    private static final byte[] ZEROS = new byte[Page.SIZE];

    private final Memory memory;
    private final Board board;
    private final NavigableMap<Integer, SharedPage> pages = new TreeMap<>();
    private final NavigableMap<Integer, SharedPage> unflushed = new TreeMap<>();
    private final NavigableMap<Integer, SharedPage> unrecorded = new TreeMap<>();
    private final List<SharedPage> changed = new ArrayList<>();
    private final Set<Use> uses = new LinkedHashSet<>();
    private final List<SharedPage> inUse = new ArrayList<>();
    private boolean overwritten;
    private long blanks;

    private record Use(String purpose, int address, int length) {
        @Override
        public String toString() {
            return purpose + " of " + length + " bytes at " + Names.hex(address);
        }
    }

    SharedMemory(Memory memory, Board board) {
        this.memory = memory;
        this.board = board;
        memory.setWatcher(this::used);
    }

    @Override
    public Page pageAt(int address) {
        return pages.computeIfAbsent(
                address & -Page.SIZE, start -> new SharedPage(this, memory.edit(start, Page.SIZE)));
    }

    @Override
    public void clear(int address, int length) {
        for (SharedPage page : within(pages, address, length)) {
            page.write(0, ZEROS, 0, Page.SIZE);
        }
    }

    /** The processor writes back every line of its cache that holds some of a range. */
    public void flush(int address, int length) {
        int start = address & -CACHE_LINE;
        forget(start, (address + length - start + CACHE_LINE - 1) & -CACHE_LINE);
    }

    /** Tells the device what has changed, so that it drops what it has decoded from there. */
    void publish() {
        for (SharedPage page : changed) {
            page.changed = false;
            memory.commit(page.window);
            unrecorded.put(page.address(), page);
            // VRAM is mapped without a cache.
            if (AddressMap.isFcram(page.address()) && unflushed.put(page.address(), page) == null) {
                page.unflushedSince = blanks;
            }
        }
        changed.clear();
    }

    /** Loads what has changed since the last recording. */
    void record(Supplier<Bus> tape) {
        publish();
        int start = 0;
        int end = 0;
        for (SharedPage page : unrecorded.values()) {
            for (int at = page.unrecorded.next(0, true); at < Page.SIZE; at = page.unrecorded.next(at, true)) {
                if (page.address() + at - end >= RECORDED_GAP) {
                    load(tape, start, end);
                    start = page.address() + at;
                }
                at = page.unrecorded.next(at, false);
                end = page.address() + at;
            }
            page.unrecorded.set(0, Page.SIZE, false);
        }
        load(tape, start, end);
        unrecorded.clear();
    }

    void countBlank() {
        publish();
        blanks++;
    }

    void checkShown(String purpose, int address, int length) {
        checkFlushed(new Use(purpose, address, length), blanks - BLANKS_TO_FLUSH);
    }

    /** The running job has ended. */
    void release() {
        inUse.forEach(page -> page.inUse = false);
        inUse.clear();
        uses.clear();
        overwritten = false;
    }

    void noteChanged(SharedPage page) {
        page.changed = true;
        changed.add(page);
    }

    void checkNotInUse(int address, int length) {
        if (overwritten) {
            return;
        }
        for (Use use : uses) {
            if (address < use.address() + use.length() && use.address() < address + length) {
                overwritten = true;
                board.report(
                        ProgramHazard.OVERWRITES_GPU_DATA,
                        () -> Names.hex(address) + " is changed while a running GX command uses the " + use);
                return;
            }
        }
    }

    private void used(String purpose, int address, int length, boolean written) {
        Use use = new Use(purpose, address, length);
        if (uses.size() >= MAX_USES || !uses.add(use)) {
            return;
        }
        if (written) {
            forget(address, length);
        } else {
            checkFlushed(use, blanks);
        }
        for (SharedPage page : within(pages, address, length)) {
            if (!page.inUse) {
                page.inUse = true;
                inUse.add(page);
            }
        }
    }

    private void checkFlushed(Use use, long writtenBy) {
        for (SharedPage page : within(unflushed, use.address(), use.length())) {
            int at = page.unflushed.next(Math.max(0, use.address() - page.address()), true);
            int first = page.address() + at;
            if (at < Page.SIZE && first < use.address() + use.length() && page.unflushedSince <= writtenBy) {
                board.report(
                        ProgramHazard.UNFLUSHED_MEMORY,
                        () -> "the GPU reads the " + use + ", but what the processor wrote at " + Names.hex(first)
                                + " was never flushed");
                return;
            }
        }
    }

    private void forget(int address, int length) {
        publish();
        within(unflushed, address, length).removeIf(page -> {
            int from = address - page.address();
            page.unflushed.set(Math.max(0, from), Math.min(Page.SIZE, from + length), false);
            return page.unflushed.isEmpty();
        });
    }

    private void load(Supplier<Bus> tape, int start, int end) {
        if (end > start) {
            tape.get().load(start, memory.read(start, end - start));
        }
    }

    private static Collection<SharedPage> within(NavigableMap<Integer, SharedPage> map, int address, int length) {
        return map.subMap(address & -Page.SIZE, address + length).values();
    }
}
