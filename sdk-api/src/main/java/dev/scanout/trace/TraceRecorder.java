package dev.scanout.trace;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.trace.Statement.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A bus that passes every call on to another and records it. A call is recorded before it is made, so the trace of a
 * program that hangs ends with the wait that hung.
 *
 * <p>A call that would take the trace past the limits of its format throws {@link IllegalStateException}, which says how
 * many frames fit. That call and all later ones are neither recorded nor made, and the trace so far can be written.
 */
public final class TraceRecorder implements VideoBus {
    private static final int FIRST_LINE = 3;
    private static final int MAX_INLINE_BYTES = 64;

    private final Bus target;
    private final List<Statement> statements = new ArrayList<>();
    private final Map<ByteBuffer, byte[]> blocks = new HashMap<>();
    private final RecordingRoom room = new RecordingRoom();
    private int dumps;
    private int frames;

    /** Records what is done to a bus. Start at power-on, as a replay does. */
    public TraceRecorder(Bus target) {
        this.target = target;
    }

    /** All that was recorded so far. */
    public Trace trace() {
        return new Trace("recorded trace", machine(), statements);
    }

    @Override
    public Machine machine() {
        return target.machine();
    }

    /** A read can pop a FIFO or let time pass, so it is kept: as a poll with an empty mask, which reads once. */
    @Override
    public int read32(int address) {
        add(Kind.POLL, Statement.builder().address(address).data(new byte[8]));
        return target.read32(address);
    }

    @Override
    public byte[] read(int address, int length) {
        Checks.range("length", length, 0, TraceLimits.BLOCK_BYTES);
        String name = String.format(Locale.ROOT, "dump-%03d.bin", dumps++);
        add(Kind.DUMP, Statement.builder().address(address).length(length).name(name));
        return target.read(address, length);
    }

    @Override
    public void write8(int address, int value) {
        addWrite(Kind.WRITE8, address, Checks.range("a byte", value, 0, 0xFF));
        target.write8(address, value);
    }

    @Override
    public void write16(int address, int value) {
        addWrite(Kind.WRITE16, address, Checks.range("a halfword", value, 0, 0xFFFF));
        target.write16(address, value);
    }

    @Override
    public void write32(int address, int value) {
        addWrite(Kind.WRITE32, address, value);
        target.write32(address, value);
    }

    @Override
    public void load(int address, byte[] data) {
        add(Kind.LOAD, Statement.builder().address(address).data(keep(data)));
        target.load(address, data);
    }

    @Override
    public void stream(int address, byte[] words) {
        Checks.multiple("the length of a stream", words.length, 4);
        Kind kind = words.length > 0 && words.length <= MAX_INLINE_BYTES ? Kind.PORT : Kind.STREAM;
        add(kind, Statement.builder().address(address).data(keep(words)));
        target.stream(address, words);
    }

    @Override
    public void gx(byte[] command) {
        add(Kind.GX, Statement.builder().data(keep(BusChecks.gxCommand(machine(), command))));
        target.gx(command);
    }

    @Override
    public void await(Event event) {
        add(Kind.WAIT, Statement.builder().event(BusChecks.event(machine(), event)));
        target.await(event);
    }

    @Override
    public void poll(int address, int mask, int value) {
        add(Kind.POLL, Statement.builder().address(address).data(LittleEndian.toBytes(mask, value)));
        target.poll(address, mask, value);
    }

    /** Captures a frame, which a replay saves as {@code frame-000.png} and so on. */
    @Override
    public Image frame(Screen screen) {
        return frame(screen, String.format(Locale.ROOT, "frame-%03d.png", frames++));
    }

    /** Captures a frame, which a replay saves under that name. The target must be a {@link VideoBus}. */
    public Image frame(Screen screen, String name) {
        if (!(target instanceof VideoBus video)) {
            throw new UnsupportedOperationException("the recorded bus has no video output to capture");
        }
        add(
                Kind.FRAME,
                Statement.builder().screen(BusChecks.screen(machine(), screen)).name(TraceNames.normalize(name)));
        return video.frame(screen);
    }

    private void addWrite(Kind kind, int address, int value) {
        byte[] data = new byte[kind.valueBytes()];
        LittleEndian.put(data, 0, data.length, value);
        add(kind, Statement.builder().address(address).data(data));
    }

    private void add(Kind kind, Statement.Builder statement) {
        int line = FIRST_LINE + statements.size();
        Statement next = statement.kind(kind).line(line).build();
        room.take(next);
        statements.add(next);
        if (target instanceof LineAware aware) {
            aware.atLine(line);
        }
    }

    /** One copy of each distinct block: programs send the same textures and lists again and again. */
    private byte[] keep(byte[] data) {
        byte[] kept = blocks.get(ByteBuffer.wrap(data));
        if (kept == null) {
            room.store(data.length);
            kept = data.clone();
            blocks.put(ByteBuffer.wrap(kept), kept);
        }
        return kept;
    }
}
