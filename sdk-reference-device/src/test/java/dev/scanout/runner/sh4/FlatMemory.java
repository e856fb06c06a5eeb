package dev.scanout.runner.sh4;

import dev.scanout.internal.LittleEndian;

/** Nothing but bytes, from an address on. */
final class FlatMemory implements Memory {
    private final int origin;
    private final byte[] bytes;

    FlatMemory(int origin, byte[] content) {
        this.origin = origin;
        this.bytes = content.clone();
    }

    byte[] bytes() {
        return bytes;
    }

    @Override
    public boolean isCode(int address) {
        return address >= origin && address - origin < bytes.length - 1;
    }

    @Override
    public int fetch(int address) {
        return read(address, 2);
    }

    @Override
    public int read(int address, int size) {
        return LittleEndian.get(bytes, address - origin, size);
    }

    @Override
    public void write(int address, int size, int value) {
        LittleEndian.put(bytes, address - origin, size, value);
    }
}
