package dev.scanout.trace;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A bus that notes each call in words. Memory reads as 0x5A, the screen is red, and no YUV transfer ever ends. */
final class LoggingBus implements VideoBus, LineAware {
    static final Image PICTURE = Image.filled(2, 1, Color.RED);

    final List<String> calls = new ArrayList<>();
    final List<Integer> lines = new ArrayList<>();
    private final Machine machine;

    LoggingBus(Machine machine) {
        this.machine = machine;
    }

    static List<String> callsOf(Trace trace) throws TraceException {
        LoggingBus bus = new LoggingBus(trace.machine());
        trace.replay(bus);
        return bus.calls;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public void atLine(int line) {
        lines.add(line);
    }

    /** Noted as the poll that reads once, which is how a trace keeps it. */
    @Override
    public int read32(int address) {
        poll(address, 0, 0);
        return 0x5A5A5A5A;
    }

    @Override
    public byte[] read(int address, int length) {
        calls.add("read %x %d".formatted(address, length));
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) 0x5A);
        return bytes;
    }

    @Override
    public void write8(int address, int value) {
        calls.add("write8 %x %x".formatted(address, value));
    }

    @Override
    public void write16(int address, int value) {
        calls.add("write16 %x %x".formatted(address, value));
    }

    @Override
    public void write32(int address, int value) {
        calls.add("write32 %x %x".formatted(address, value));
    }

    @Override
    public void load(int address, byte[] data) {
        calls.add("load %x %s".formatted(address, HexFormat.of().formatHex(data)));
    }

    @Override
    public void stream(int address, byte[] words) {
        calls.add("stream %x %s".formatted(address, HexFormat.of().formatHex(words)));
    }

    @Override
    public void gx(byte[] command) {
        calls.add("gx " + HexFormat.of().formatHex(command));
    }

    @Override
    public void await(Event event) {
        calls.add("await " + event.id());
        if (event == Event.YUV_DONE) {
            throw new HangException("yuv-done can never come");
        }
    }

    @Override
    public void poll(int address, int mask, int value) {
        calls.add("poll %x %x %x".formatted(address, mask, value));
    }

    @Override
    public Image frame(Screen screen) {
        calls.add("frame " + screen.id());
        return PICTURE;
    }
}
