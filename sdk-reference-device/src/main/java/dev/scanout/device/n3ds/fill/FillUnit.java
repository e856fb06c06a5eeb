package dev.scanout.device.n3ds.fill;

import static dev.scanout.n3ds.GxRegisters.FILL_BUSY;
import static dev.scanout.n3ds.GxRegisters.FILL_FINISHED;
import static dev.scanout.n3ds.GxRegisters.FILL_WIDTH;
import static dev.scanout.n3ds.GxRegisters.PSC_CONTROL;
import static dev.scanout.n3ds.GxRegisters.PSC_END;
import static dev.scanout.n3ds.GxRegisters.PSC_START;
import static dev.scanout.n3ds.GxRegisters.PSC_VALUE;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Arbiter.Use;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.register.Register;
import org.jspecify.annotations.Nullable;

/** One of the two memory fill units (PSC). Memory changes as the fill ends, or as far as it got if it is abandoned. */
public final class FillUnit {
    /** No measurement is known; this is about one 64-bit word each clock. */
    private static final int BYTES_A_NANOSECOND = 2;

    /** The pattern stops doubling here, so that what is copied stays in the processor's cache. */
    private static final int CACHED_SEED = 8192;

    private final Board board;
    private final Memory memory;
    private final Arbiter arbiter;
    private final Engine engine;
    private final RegisterBank registers = new RegisterBank();
    private @Nullable Job job;

    private record Job(int start, int length, int value, int patternBytes, long startedAt, Origin origin) {}

    public FillUnit(Board board, Memory memory, Arbiter arbiter, Engine engine) {
        this.board = board;
        this.memory = memory;
        this.arbiter = arbiter;
        this.engine = engine;
    }

    public int read(Register register) {
        if (register != PSC_CONTROL) {
            return registers.get(register);
        }
        return (registers.get(PSC_CONTROL) & FILL_WIDTH.mask())
                | FILL_BUSY.of(engine.isBusy())
                | FILL_FINISHED.of(engine.isFlagged());
    }

    public void write(Register register, int value, Origin origin) {
        registers.set(register, value, origin);
        if (register != PSC_CONTROL) {
            return;
        }
        abandon(origin);
        if (FILL_BUSY.isSet(value) || !FILL_FINISHED.isSet(value)) {
            engine.acknowledge();
        }
        if (FILL_BUSY.isSet(value)) {
            start(origin);
        }
    }

    private void start(Origin origin) {
        int start = registers.address(PSC_START, board, origin);
        int end = registers.address(PSC_END, board, origin);
        int length = 0;
        if (!AddressMap.isVram(start) || !AddressMap.isVram(end - 1) || start >= end) {
            boolean inFcram = start < end && AddressMap.isFcram(start) && AddressMap.isFcram(end - 1);
            board.report(
                    Suspicion.unless(!inFcram, GxHazard.FILL_OUTSIDE_VRAM),
                    origin,
                    () -> "from " + Names.hex(start) + " to " + Names.hex(end) + " is not a range of VRAM");
        } else if (arbiter.admit(engine, origin, Use.write("fill", start, end - start))) {
            length = end - start;
        }
        int patternBytes = Gsp.fillWidth(registers.get(PSC_CONTROL)).bytes();
        Job started = new Job(
                start,
                length,
                registers.get(PSC_VALUE),
                patternBytes,
                board.clock().now(),
                origin);
        job = started;
        engine.run(length / BYTES_A_NANOSECOND, () -> fill(started, started.length()));
    }

    private void abandon(Origin origin) {
        Job running = job;
        if (running != null) {
            board.report(
                    GxHazard.ENGINE_BUSY,
                    origin,
                    () -> "the fill at " + Names.hex(running.start()) + " (" + running.origin() + ") is abandoned");
            long done = (board.clock().now() - running.startedAt()) * BYTES_A_NANOSECOND;
            fill(running, (int) Math.min(running.length(), done & -16));
            engine.stop();
        }
    }

    /** Writes the pattern once, and doubles it until the range is full. */
    private void fill(Job ended, int length) {
        job = null;
        if (length == 0) {
            return;
        }
        Window window = memory.edit(ended.start(), length);
        byte[] bytes = window.bytes();
        LittleEndian.put(bytes, window.offset(), ended.patternBytes(), ended.value());
        for (int done = ended.patternBytes(), seed = done; done < length; done += seed) {
            seed = done < CACHED_SEED ? done : seed;
            System.arraycopy(bytes, window.offset(), bytes, window.offset() + done, Math.min(seed, length - done));
        }
        memory.commit(window);
        Probe probe = board.probe();
        // Every byte, as the pixels need not be the size of the pattern.
        for (int at = 0; probe != null && at < length; at++) {
            probe.pixelDrawn(ended.start() + at, ended.origin());
        }
    }
}
