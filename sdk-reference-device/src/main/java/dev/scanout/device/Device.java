package dev.scanout.device;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.BusHazard;
import dev.scanout.device.internal.Chassis;
import dev.scanout.device.internal.Chip;
import dev.scanout.device.internal.Machines;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.bus.BusChecks;
import dev.scanout.trace.LineAware;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A software model of a chip and its memory, as at power-on. It executes bytes, so it runs what any SDK wrote. Where
 * real hardware would hang or glitch it reports a {@link Hazard}. Its results depend on nothing but the calls made, not
 * on the wall clock or the number of threads. Use it from one thread at a time.
 */
public abstract class Device extends Chassis implements VideoBus, LineAware {
    private static final int MAX_READ = 64 << 20;
    private static final int ONE_COMMAND_BYTES = 64;

    private final Machine machine;

    /** For the devices of this module; the types are not exported. */
    protected Device(Machine machine, Function<Board, ? extends Chip> powerOn) {
        super(powerOn);
        this.machine = machine;
    }

    /** A new device for a machine. */
    public static Device create(Machine machine) {
        return Machines.newDevice(machine);
    }

    /** Returns to the state at power-on: memory zero, no hazards, no time passed. */
    public final void reset() {
        powerCycle();
    }

    /** Sets how many threads may draw, 1 to 64. The default is one for each processor. */
    public final void setThreads(int threads) {
        board.setThreads(Checks.range("threads", threads, 1, 64));
    }

    /** The rules broken so far, in the order that each was first broken. */
    public final List<Hazard> hazards() {
        return board.hazards().entries().stream()
                .map(entry -> new Hazard(entry.rule(), entry.message(), entry.origin(), entry.count()))
                .toList();
    }

    /** Remarks on what was drawn so far only as an approximation. Unlike hazards, they are no fault of the program. */
    public final List<String> notes() {
        return chip().notes();
    }

    /**
     * Turns the counting of draws on or off, and forgets the counts so far. It is off at first, and a reset leaves it
     * as it is. While it is on, every frame that shows none of its geometry is a hazard; while it is off, only the
     * first four frames are watched for that.
     */
    public final void setCounting(boolean on) {
        board.draws().setCounting(on);
    }

    /** What became of each draw since {@link #setCounting} turned counting on: the latest 10,000, oldest first. */
    public final List<DrawCounts> drawCounts() {
        return board.draws().tallies().stream().map(DrawCounts::new).toList();
    }

    /** Forgets the hazards so far. */
    public final void clearHazards() {
        board.hazards().clear();
    }

    /** Every rule that this device checks. */
    public final List<HazardRule> hazardRules() {
        List<HazardRule> rules = new ArrayList<>(List.of(BusHazard.values()));
        rules.addAll(chip().hazardRules());
        return List.copyOf(rules);
    }

    /** The emulated time since power-on. */
    public final Duration elapsed() {
        return Duration.ofNanos(board.clock().now());
    }

    /** How many pictures a second a screen shows in its current mode; for an interlaced one, fields. */
    public final double refreshRate(Screen screen) {
        return chip().refreshRate(BusChecks.screen(machine, screen));
    }

    @Override
    public final Machine machine() {
        return machine;
    }

    @Override
    public final void atLine(int line) {
        board.atLine(line);
    }

    @Override
    public final int read32(int address) {
        return call().read32(aligned(address, 4));
    }

    @Override
    public final byte[] read(int address, int length) {
        byte[] bytes = new byte[Checks.range("length", length, 0, MAX_READ)];
        call().read(address, bytes);
        return bytes;
    }

    @Override
    public final void write8(int address, int value) {
        call().write(address, 1, Checks.range("a byte", value, 0, 0xFF));
    }

    @Override
    public final void write16(int address, int value) {
        call().write(aligned(address, 2), 2, Checks.range("a halfword", value, 0, 0xFFFF));
    }

    @Override
    public final void write32(int address, int value) {
        call().write(aligned(address, 4), 4, value);
    }

    @Override
    public final void load(int address, byte[] data) {
        call().load(address, data);
    }

    @Override
    public final void stream(int address, byte[] words) {
        Checks.multiple("the length of a stream", words.length, 4);
        board.beginCall(words.length > ONE_COMMAND_BYTES);
        chip().stream(aligned(address, 4), words);
    }

    @Override
    public final void gx(byte[] command) {
        board.beginCall(true);
        chip().gx(BusChecks.gxCommand(machine, command));
    }

    @Override
    public final void await(Event event) {
        call().await(BusChecks.event(machine, event));
    }

    @Override
    public final void poll(int address, int mask, int value) {
        call().poll(aligned(address, 4), mask, value);
    }

    @Override
    public final Image frame(Screen screen) {
        return call().frame(BusChecks.screen(machine, screen));
    }

    private Chip call() {
        board.beginCall();
        return chip();
    }

    private int aligned(int address, int size) {
        if ((address & (size - 1)) != 0) {
            board.misaligned(address, size);
        }
        return address & -size;
    }
}
