package dev.scanout.runner.n3ds.gpu;

import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.runner.n3ds.memory.Page;

/** A page of the device's own memory, which knows of each byte that the processor has changed. */
final class SharedPage extends Page {
    final Window window;
    final ByteSet unflushed = new ByteSet();
    final ByteSet unrecorded = new ByteSet();

    /** Whether the device has yet to hear of a change. */
    boolean changed;

    /** Whether the running job uses some of it. */
    boolean inUse;

    /** The blank since which it has had unflushed bytes. */
    long unflushedSince;

    private final SharedMemory owner;

    SharedPage(SharedMemory owner, Window window) {
        super(window.bytes(), window.offset());
        this.owner = owner;
        this.window = window;
    }

    int address() {
        return window.address();
    }

    @Override
    public void store(int at, int size, int value) {
        if ((read(at, size) ^ value) << (Integer.SIZE - Byte.SIZE * size) == 0) {
            return;
        }
        super.store(at, size, value);
        unflushed.addAligned(at, size);
        unrecorded.addAligned(at, size);
        noteChange(at, size);
    }

    @Override
    public void write(int at, byte[] from, int start, int length) {
        super.write(at, from, start, length);
        unflushed.set(at, at + length, false);
        unrecorded.set(at, at + length, true);
        noteChange(at, length);
    }

    @Override
    protected boolean isPlain() {
        return false;
    }

    private void noteChange(int at, int length) {
        if (!changed) {
            owner.noteChanged(this);
        }
        if (inUse) {
            owner.checkNotInUse(address() + at, length);
        }
    }
}
