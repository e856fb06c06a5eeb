package dev.scanout.device.n3ds.memory;

import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.AddressMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * VRAM and FCRAM by physical address, paged in when first written. Any address is safe: where there is no memory, reads
 * give zero and writes are dropped, so a unit asks {@link #contains} and reports its own hazard. Many threads may read
 * at once; only the calling thread may write, other than through a {@link Window}'s array.
 */
public final class Memory {
    private static final int FCRAM_PAGE = 256 << 10;
    private static final int STAMP_SHIFT = 12;

    /** VRAM is page 0, all in one piece so that every render target is a plain array; FCRAM's pages follow. */
    private final @Nullable Page[] pages = new Page[1 + AddressMap.FCRAM_SIZE / FCRAM_PAGE];

    private final TransferHistory transfers = new TransferHistory();
    private long writes;
    private Watcher watcher = (purpose, address, length, written) -> {};

    /** A processor that shares the memory, and needs to know which bytes each job of the GPU uses. */
    @FunctionalInterface
    public interface Watcher {
        void used(String purpose, int address, int length, boolean written);
    }

    private static final class Page {
        final byte[] bytes;
        final long[] stamps;

        Page(int size) {
            bytes = new byte[size];
            stamps = new long[size >> STAMP_SHIFT];
        }
    }

    public TransferHistory transfers() {
        return transfers;
    }

    /** Whether every byte of a range is memory. */
    public static boolean contains(int address, long length) {
        return length >= 0 && length <= AddressMap.room(address);
    }

    public void setWatcher(Watcher watcher) {
        this.watcher = watcher;
    }

    /** Tells the watcher of a range, wholly in memory, of which a job uses every byte. */
    public void noteUse(String purpose, int address, int length, boolean written) {
        watcher.used(purpose, address, length, written);
    }

    public int read8(int address) {
        Page page = pageAt(address);
        return page == null ? 0 : page.bytes[offsetOf(address)] & 0xFF;
    }

    public int read32(int address) {
        Page page = pageAt(address);
        return page != null && runAt(address) >= 4
                ? LittleEndian.get32(page.bytes, offsetOf(address))
                : LittleEndian.get32(read(address, 4), 0);
    }

    public byte[] read(int address, int length) {
        byte[] bytes = new byte[length];
        read(address, bytes, 0, length);
        return bytes;
    }

    public void read(int address, byte[] into, int offset, int length) {
        for (int done = 0; done < length; ) {
            int run = Math.min(length - done, runAt(address + done));
            Page page = pageAt(address + done);
            if (page == null) {
                Arrays.fill(into, offset + done, offset + done + run, (byte) 0);
            } else {
                System.arraycopy(page.bytes, offsetOf(address + done), into, offset + done, run);
            }
            done += run;
        }
    }

    /** Reads {@code count} little-endian words. */
    public void readWords(int address, int[] into, int offset, int count) {
        words(view(address, count * 4)).get(into, offset, count);
    }

    /** Writes the low 1 to 4 bytes of a value. */
    public void write(int address, int size, int value) {
        Window window = edit(address, size);
        LittleEndian.put(window.bytes(), window.offset(), size, value);
        commit(window);
    }

    public void write(int address, byte[] from, int offset, int length) {
        for (int done = 0; done < length; ) {
            int at = address + done;
            int run = Math.min(length - done, runAt(at));
            if (indexOf(at) >= 0) {
                Page page = pageIn(at);
                System.arraycopy(from, offset + done, page.bytes, offsetOf(at), run);
                stamp(page, offsetOf(at), run);
            }
            done += run;
        }
    }

    /** Writes {@code count} little-endian words. */
    public void writeWords(int address, int[] from, int offset, int count) {
        Window window = edit(address, count * 4);
        words(window).put(from, offset, count);
        commit(window);
    }

    /** Copies upwards, a page at most at a time. Memory that was never written stays unpaged. */
    public void copy(int from, int to, int length) {
        for (int done = 0; done < length; ) {
            int run = Math.min(length - done, Math.min(runAt(from + done), runAt(to + done)));
            if (pageAt(from + done) != null || pageAt(to + done) != null) {
                run = Math.min(run, FCRAM_PAGE);
                Window source = view(from + done, run);
                write(to + done, source.bytes(), source.offset(), run);
            }
            done += run;
        }
    }

    /** A range to read at array speed, good until memory is next written. The caller bounds the length. */
    public Window view(int address, int length) {
        Page page = pageAt(address);
        return page != null && length <= runAt(address)
                ? new Window(page.bytes, offsetOf(address), address, length, true)
                : new Window(read(address, length), 0, address, length, false);
    }

    /** A range to read and change at array speed, and then to {@link #commit}. In VRAM nothing is copied. */
    public Window edit(int address, int length) {
        if (indexOf(address) >= 0 && length <= runAt(address)) {
            pageIn(address);
        }
        return view(address, length);
    }

    /** Makes the changes to a window from {@link #edit} count as written. It may be changed and committed again. */
    public void commit(Window window) {
        if (window.direct()) {
            stamp(pageIn(window.address()), window.offset(), window.length());
        } else {
            write(window.address(), window.bytes(), 0, window.length());
        }
    }

    /** A mark in the history of writes, for {@link #writtenSince}. It stays the same until something is written. */
    public long stamp() {
        return writes;
    }

    /** Whether any 4 KiB block that a range touches was written after the mark was taken. */
    public boolean writtenSince(int address, int length, long stamp) {
        for (int done = 0; done < length && stamp != writes; ) {
            int run = Math.min(length - done, runAt(address + done));
            Page page = pageAt(address + done);
            if (page != null) {
                int offset = offsetOf(address + done);
                for (int block = offset >> STAMP_SHIFT; block <= (offset + run - 1) >> STAMP_SHIFT; block++) {
                    if (page.stamps[block] > stamp) {
                        return true;
                    }
                }
            }
            done += run;
        }
        return false;
    }

    /** Whether a picture was written over after the mark was taken. Its ends may share blocks, so its middle tells. */
    public boolean overwrittenSince(int address, int length, long stamp) {
        return writtenSince(address + length / 2, 1, stamp);
    }

    private void stamp(Page page, int offset, int length) {
        if (length > 0) {
            Arrays.fill(page.stamps, offset >> STAMP_SHIFT, ((offset + length - 1) >> STAMP_SHIFT) + 1, ++writes);
        }
    }

    private @Nullable Page pageAt(int address) {
        int index = indexOf(address);
        return index < 0 ? null : pages[index];
    }

    private Page pageIn(int address) {
        Page page = pageAt(address);
        if (page == null) {
            page = new Page(AddressMap.isVram(address) ? AddressMap.VRAM_SIZE : FCRAM_PAGE);
            pages[indexOf(address)] = page;
        }
        return page;
    }

    private static int indexOf(int address) {
        if (AddressMap.isVram(address)) {
            return 0;
        }
        return AddressMap.isFcram(address) ? 1 + (address - AddressMap.FCRAM) / FCRAM_PAGE : -1;
    }

    private static int offsetOf(int address) {
        return AddressMap.isVram(address) ? address - AddressMap.VRAM : address & (FCRAM_PAGE - 1);
    }

    /** The bytes from an address to the end of its page. Holes in the map count as pages of FCRAM's size. */
    private static int runAt(int address) {
        return (AddressMap.isVram(address) ? AddressMap.VRAM_SIZE : FCRAM_PAGE) - offsetOf(address);
    }

    private static IntBuffer words(Window window) {
        return ByteBuffer.wrap(window.bytes(), window.offset(), window.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
    }
}
