package dev.scanout.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.List;

/** A bus that writes down what it is asked, and does nothing. */
final class LoggingBus implements Bus {
    private final List<String> log = new ArrayList<>();
    private final RegisterWrites.Builder writes = RegisterWrites.builder();

    /** The calls since this was last asked. */
    List<String> take() {
        List<String> taken = List.copyOf(log);
        log.clear();
        return taken;
    }

    RegisterWrites writes() {
        return writes.build();
    }

    @Override
    public Machine machine() {
        return Machine.N3DS;
    }

    @Override
    public int read32(int address) {
        throw new UnsupportedOperationException();
    }

    @Override
    public byte[] read(int address, int length) {
        log.add("read %X %d".formatted(address, length));
        return new byte[length];
    }

    @Override
    public void write8(int address, int value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void write16(int address, int value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void write32(int address, int value) {
        writes.write(address, value);
        log.add("write %X %X".formatted(address, value));
    }

    @Override
    public void load(int address, byte[] data) {
        log.add("load %X %d".formatted(address, data.length));
    }

    @Override
    public void stream(int address, byte[] words) {
        log.add("stream %X %d".formatted(address, words.length));
    }

    @Override
    public void gx(byte[] command) {
        int[] words = LittleEndian.toWords(command);
        log.add("gx%d %X %X %X %X %X".formatted(command[0], words[1], words[2], words[3], words[4], words[5]));
    }

    @Override
    public void await(Event event) {
        log.add("wait " + event.id());
    }

    @Override
    public void poll(int address, int mask, int value) {
        log.add("poll %X %X %X".formatted(address, mask, value));
    }
}
