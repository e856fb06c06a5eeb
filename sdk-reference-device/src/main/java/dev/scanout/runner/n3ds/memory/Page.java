package dev.scanout.runner.n3ds.memory;

import dev.scanout.internal.LittleEndian;

/** 4 KiB of memory, as part of an array. One that must know of writes overrides them. */
public class Page {
    public static final int SHIFT = 12;
    public static final int SIZE = 1 << SHIFT;

    protected final byte[] bytes;
    protected final int offset;

    protected Page(byte[] bytes, int offset) {
        this.bytes = bytes;
        this.offset = offset;
    }

    /** The bytes that the whole pages for a length take. */
    public static long roundUp(long length) {
        return (length + SIZE - 1) & -SIZE;
    }

    public final int read(int at, int size) {
        return LittleEndian.get(bytes, offset + at, size);
    }

    /** A store of 1, 2 or 4 bytes by the processor, aligned to its size. */
    public void store(int at, int size, int value) {
        LittleEndian.put(bytes, offset + at, size, value);
    }

    /** A write by the system, which leaves nothing in the processor's cache. */
    public void write(int at, byte[] from, int start, int length) {
        System.arraycopy(from, start, bytes, offset + at, length);
    }

    /** Whether stores may go straight to the array. */
    protected boolean isPlain() {
        return true;
    }
}
