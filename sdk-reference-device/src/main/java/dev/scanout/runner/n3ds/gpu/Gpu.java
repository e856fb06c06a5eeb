package dev.scanout.runner.n3ds.gpu;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.device.n3ds.board.N3dsChip;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Tape;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reference device as the system leaves it to a program. All that is done to it here also goes on the tape. */
public final class Gpu {
    private final Device device = new N3dsDevice();
    private final N3dsChip chip = (N3dsChip) Probes.insides(device).chip();
    private final Board board = Probes.insides(device).board();
    private final @Nullable Tape tape;
    private final SharedMemory memory;
    private final long epoch;
    private @Nullable Origin submitter;

    public Gpu(Host host) {
        tape = host.recorded() ? new Tape(Machine.N3DS) : null;
        Gx.open(device);
        if (tape != null) {
            Gx.open(tape.bus());
        }
        epoch = board.clock().now();
        memory = new SharedMemory(chip.memory(), board);
        if (host.dirty()) {
            byte[] noise = new byte[AddressMap.VRAM_SIZE];
            host.soil(noise);
            memory.put(AddressMap.VRAM, noise);
        }
    }

    public Device device() {
        return device;
    }

    public SharedMemory memory() {
        return memory;
    }

    /** Says where the program is, for all that is not the work of a GX command. */
    public void setProcessor(Supplier<Origin> processor) {
        board.setProcessor(() -> submitter != null ? submitter : processor.get());
    }

    /** The recording, brought up to date with memory. */
    public Optional<Tape> tape() {
        if (tape != null) {
            memory.record(tape::bus);
        }
        return Optional.ofNullable(tape);
    }

    /** Reads a register, by its physical address. */
    public int read(int address) {
        return chip.watch(address);
    }

    void write(int address, int value) {
        chip.write(address, Integer.BYTES, value);
        if (tape != null) {
            tape.bus().write32(address, value);
        }
    }

    /** Writes a register that may start a job, which must then see memory as it is. */
    public void control(int address, int value) {
        memory.publish();
        if (tape != null) {
            memory.record(tape::bus);
        }
        write(address, value);
    }

    public boolean isBusy() {
        return chip.isBusy();
    }

    /** In nanoseconds since the program started; {@link Long#MAX_VALUE} if no job will end. */
    public long nextJobEnd() {
        return isBusy() ? chip.nextJobEnd() - epoch : Long.MAX_VALUE;
    }

    /** Lets time pass, and returns the interrupts of the jobs that have ended. */
    public List<Event> runUntil(long nanoseconds) {
        List<Event> events = chip.runUntil(epoch + nanoseconds);
        if (!isBusy()) {
            memory.release();
        }
        if (tape != null) {
            events.forEach(event -> tape.bus().await(event));
        }
        return events;
    }

    /** Why some job will never end, if one will not. */
    public Optional<String> hangCause() {
        return chip.hangCause();
    }

    void submit(int[] command, Origin origin) {
        byte[] bytes = LittleEndian.toBytes(command);
        memory.publish();
        tape().ifPresent(recording -> recording.bus().gx(bytes));
        submitter = origin;
        try {
            chip.gx(bytes);
        } finally {
            submitter = null;
        }
    }

    void blank() {
        memory.countBlank();
        if (tape != null) {
            tape.blank(Event.VBLANK_TOP);
        }
    }

    Optional<Image> frameNow(Screen screen) {
        return chip.frameNow(screen);
    }

    byte[] read(int address, int length) {
        return chip.memory().read(address, length);
    }
}
