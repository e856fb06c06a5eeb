package dev.scanout.runner.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import dev.scanout.bus.FormatException;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.Input;
import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.internal.Probes;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import dev.scanout.runner.core.Computer;
import dev.scanout.runner.core.Elf;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.core.Tape;
import dev.scanout.runner.sh4.Sh4;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Dreamcast as dcload leaves it, with a program loaded. */
public final class Dreamcast implements Computer {
    private static final int STACK = 0x8C00F400;
    private static final int SR = 0x400000F0;
    private static final int FPSCR = 0x00040001;

    /** How long the processor runs before it meets the graphics chip again: two lines. */
    private static final long SLICE_NANOS = 64_000;

    /** A frame ends after this long even if the video is set up to have no blank. */
    private static final long LONGEST_FRAME_NANOS = 40_000_000;

    private static final long HOPELESS_POLL_NANOS = 1_500_000_000;

    private final Host host;
    private final MemoryMap memory;
    private final Units units;
    private final Sh4 processor;
    private final FailureWatch failures;
    private long lastBusyTime;
    private int polledWhileIdle;
    private @Nullable Image lastPicture;

    private Dreamcast(Host host) throws IOException {
        this.host = host;
        memory = new MemoryMap(host);
        units = memory.units();
        processor = units.processor;
        failures = new FailureWatch(units::origin);
        host.log().addListener(failures::read);
        host.soil(units.ram.bytes);
        new Dma(host, units, units::origin).connect();
        units.maple.connect();
    }

    public static Dreamcast boot(Elf elf, Host host) throws IOException {
        Dreamcast console = new Dreamcast(host);
        for (Elf.Segment segment : elf.segments()) {
            if (!Ram.holds(segment.address(), segment.memoryBytes())) {
                throw new FormatException(
                        segment.header(),
                        "a segment of " + segment.memoryBytes() + " bytes at " + Names.hex(segment.address())
                                + " is not in the Dreamcast's 16 MiB at 0x8C000000");
            }
            // dcload does not clear the rest of a segment; the program's start-up code must.
            console.units.ram.write(segment.address(), elf.content(segment));
        }
        return console.start(elf.entry());
    }

    /** Starts a flat or scrambled binary. */
    public static Dreamcast boot(byte[] file, Host host) throws IOException {
        byte[] program = FlatBinary.inMemoryOrder(file);
        Dreamcast console = new Dreamcast(host);
        console.units.ram.write(FlatBinary.ADDRESS, program);
        return console.start(FlatBinary.ADDRESS);
    }

    private Dreamcast start(int entry) {
        memory.installBios();
        processor.start(entry, Bios.EXIT, STACK, SR, FPSCR);
        BootVideo.setUp(units.graphics, host);
        return this;
    }

    @Override
    public Device device() {
        return units.graphics.device();
    }

    @Override
    public void runToBlank() {
        try {
            long latest = units.timeline.now() + LONGEST_FRAME_NANOS;
            for (long end = latest; units.timeline.now() < end; catchUp()) {
                end = Math.min(latest, units.graphics.port().nextBlankTime());
                runSlice(end);
            }
            blank();
        } catch (HangException locked) {
            throw failures.explain(
                    Stop.hang(String.valueOf(locked.getMessage())).at(units.origin()));
        } catch (Stop stop) {
            units.graphics.catchUp();
            host.log().flush();
            lastPicture = stop.exitStatus().isPresent() ? units.graphics.lastPicture() : null;
            throw failures.explain(stop.origin().isPresent() ? stop : stop.at(units.origin()));
        }
    }

    /** Runs until something outside the processor is due, and skips the time that it would only wait. */
    private void runSlice(long end) {
        long due = Longs.min(
                end,
                units.graphics.port().nextEventTime(),
                units.timeline.nextDueTime(),
                units.onChip.timers().nextUnderflow());
        long now = units.timeline.now();
        long until = Math.max(processor.steps() + 1, Timeline.stepAt(Math.min(due, now + SLICE_NANOS)));
        memory.forgetPolls();
        if (processor.runUntilIdle(until)) {
            polledWhileIdle = memory.lastPolled();
            processor.skipTo(Math.max(processor.steps() + 1, Timeline.stepAt(Math.min(due, memory.polledChanges()))));
        } else if (!processor.wasPaused()) {
            processor.run(until);
            lastBusyTime = units.timeline.now() - now >= SLICE_NANOS ? now : lastBusyTime;
        }
    }

    private void catchUp() {
        units.graphics.catchUp();
        units.timeline.runDue();
        int outside = units.systemBus.request();
        int inside = units.onChip.request();
        int request = inside >> 12 > outside >> 12 ? inside : outside;
        processor.request(request >> 12, request & 0xFFF);
    }

    private void blank() {
        units.graphics.blank();
        units.maple.blank();
        units.sound.runDriver();
        if (processor.enablesFloatExceptions()) {
            host.notModelled("floating-point exceptions");
        }
        if (polledWhileIdle == SystemBus.ISTNRM && isLifeless()) {
            throw hang("the event that it waits for never comes");
        }
    }

    @Override
    public void setInput(Input input) {
        units.maple.controller().setInput(input);
    }

    @Override
    public long renders() {
        return units.graphics.frames().renders();
    }

    @Override
    public long instructions() {
        return processor.executed();
    }

    @Override
    public List<Screen> screens() {
        return Machine.DREAMCAST.screens();
    }

    @Override
    public Image screen(Screen screen) {
        return lastPicture != null ? lastPicture : units.graphics.picture();
    }

    @Override
    public byte[] read(int address, int length) {
        if (Units.isVideo(address, length)) {
            return units.graphics.port().peek(address & Vram.BYTES - 1, (address & 0x01000000) == 0, length);
        }
        checkArgument(Ram.holds(address, length), "%s bytes at %s are not in memory", length, Names.hex(address));
        return units.ram.read(address, length);
    }

    @Override
    public Origin origin() {
        return host.origin(processor.pc(), processor.calls().top());
    }

    @Override
    public Stop hang(String symptom) {
        Origin here = origin();
        // With threads, the one that matters is the one that came from main, not the scheduler's idle one.
        Origin place = Stream.concat(
                        Stream.of(here), processor.calls().parked().stream().map(host::originOfThread))
                .filter(thread -> thread.callers().contains("main"))
                .findFirst()
                .orElse(here);
        String cause = whyNoRender().map(text -> ", and " + text).orElse("");
        return failures.explain(
                Stop.hang(symptom + ": the program " + activity() + cause).at(place));
    }

    @Override
    public boolean isStuck() {
        return isLifeless() || whyNoRender().isPresent();
    }

    private boolean isLifeless() {
        return units.timeline.now() - Math.max(lastBusyTime, memory.lastOutputTime()) > HOPELESS_POLL_NANOS;
    }

    private Optional<String> whyNoRender() {
        return Probes.insides(device()).chip().hangCause().or(units.graphics.frames()::unfinishedFrame);
    }

    private String activity() {
        boolean busy = units.timeline.now() - lastBusyTime < LONGEST_FRAME_NANOS;
        int polled = busy ? memory.lastPolled() : polledWhileIdle;
        if (Sound.holdsMemory(polled)) {
            return "polls sound memory at " + Names.hex(polled) + ", and the sound processor is not modelled";
        }
        if (polled > 0) {
            return "polls "
                    + Probes.registerAt(device(), polled).map(Register::name).orElse(Names.hex(polled));
        }
        if (processor.isAsleep()) {
            return processor.masksAllInterrupts() ? "sleeps with every interrupt masked" : "sleeps between interrupts";
        }
        return (busy ? "computes, at " : "waits in a loop at ") + Names.hex(processor.pc());
    }

    @Override
    public Optional<Tape> tape() {
        return units.graphics.tape();
    }
}
