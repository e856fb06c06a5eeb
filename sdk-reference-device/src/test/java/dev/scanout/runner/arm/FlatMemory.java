package dev.scanout.runner.arm;

import dev.scanout.internal.LittleEndian;

/** One array at {@link ArmCode#ORIGIN}. */
final class FlatMemory implements Memory {
    final byte[] bytes;

    FlatMemory(byte[] image) {
        bytes = image.clone();
    }

    /** A processor at the origin, which translates all that it can or nothing. */
    Cpu start(boolean translates) {
        Cpu cpu = new Cpu(new CodeCache(this, translates ? 1 : Integer.MAX_VALUE), CallListener.NONE);
        cpu.start(ArmCode.ORIGIN);
        return cpu;
    }

    @Override
    public int fetch(int address) {
        return read32(address);
    }

    @Override
    public boolean codeMayHaveChanged() {
        return true;
    }

    @Override
    public int read8(int address) {
        return LittleEndian.get(bytes, offset(address, 1), 1);
    }

    @Override
    public int read16(int address) {
        return LittleEndian.get16(bytes, offset(address, 2));
    }

    @Override
    public int read32(int address) {
        return LittleEndian.get32(bytes, offset(address, 4));
    }

    @Override
    public void write8(int address, int value) {
        LittleEndian.put(bytes, offset(address, 1), 1, value);
    }

    @Override
    public void write16(int address, int value) {
        LittleEndian.put16(bytes, offset(address, 2), value);
    }

    @Override
    public void write32(int address, int value) {
        LittleEndian.put32(bytes, offset(address, 4), value);
    }

    private int offset(int address, int size) {
        if (Integer.compareUnsigned(address - ArmCode.ORIGIN, bytes.length - size) > 0) {
            throw new Fault("no memory");
        }
        return address - ArmCode.ORIGIN;
    }
}
