package dev.scanout.runner.n3ds.memory;

import dev.scanout.internal.LittleEndian;

/** Memory that can be mapped, by offsets of its own. */
public interface Backing {
    /** The page that holds an offset. */
    Page pageAt(int offset);

    /** Zeroes whole pages, without making those that were never touched. */
    void clear(int offset, int length);

    default int get(int offset, int size) {
        return pageAt(offset).read(offset & (Page.SIZE - 1), size);
    }

    /** Writes 1 to 4 bytes as the system does. */
    default void put(int offset, int size, int value) {
        byte[] bytes = new byte[size];
        LittleEndian.put(bytes, 0, size, value);
        put(offset, bytes);
    }

    default void put64(int offset, long value) {
        put(offset, LittleEndian.toBytes((int) value, (int) (value >> 32)));
    }

    default void put(int offset, byte[] data) {
        for (int done = 0; done < data.length; ) {
            int at = (offset + done) & (Page.SIZE - 1);
            int run = Math.min(data.length - done, Page.SIZE - at);
            pageAt(offset + done).write(at, data, done, run);
            done += run;
        }
    }
}
