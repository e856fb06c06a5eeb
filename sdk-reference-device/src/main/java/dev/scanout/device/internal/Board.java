package dev.scanout.device.internal;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.internal.Names;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a chip is plugged into: the clock, the logs of hazards and draws, threads, and a probe when a tool is watching. */
public final class Board {
    private Clock clock = new Clock();
    private final HazardLog hazards = new HazardLog(this::withCallers);
    private final DrawLog draws = new DrawLog(hazards, this::tellProbe);
    private Workers workers = new Workers(Math.min(64, Runtime.getRuntime().availableProcessors()));
    private @Nullable Probe probe;
    private @Nullable Supplier<Origin> processor;
    private int traceLine;
    private int calls;
    private boolean callSendsCommands;
    private @Nullable JavaCallers callers;

    public Clock clock() {
        return clock;
    }

    public HazardLog hazards() {
        return hazards;
    }

    public DrawLog draws() {
        return draws;
    }

    private void tellProbe(Tally tally) {
        if (probe != null) {
            probe.draw(tally);
        }
    }

    /** The threads to draw with. Ask for each job, as the number can change. A probe always sees one thread. */
    public Workers workers() {
        return probe == null ? workers : Workers.SINGLE;
    }

    /** The watching tool; null nearly always, and then no time is to be spent on it. */
    public @Nullable Probe probe() {
        return probe;
    }

    /** The bus call being served. Keep it with work that is queued, to blame the right command later. */
    public Origin origin() {
        if (processor != null) {
            return processor.get();
        }
        Origin origin = Origin.ofLine(traceLine > 0 ? traceLine : calls);
        if (!callSendsCommands) {
            return origin;
        }
        if (callers == null) {
            callers = new JavaCallers();
        }
        return origin.calledFrom(callers);
    }

    /** The {@link #origin} of a single write that starts a block of commands, such as a DMA, with its Java callers. */
    public Origin sender() {
        return processor != null ? processor.get() : origin().calledFrom(new JavaCallers());
    }

    /** Single accesses are too many to take a stack for each, so their hazards name the call that came upon them. */
    private Origin withCallers(Origin origin) {
        return processor == null && origin.callers().isEmpty() ? origin.calledFrom(new JavaCallers()) : origin;
    }

    /** Reports a hazard of the bus call being served. */
    public void report(HazardRule rule, Supplier<String> message) {
        hazards.report(rule, origin(), message);
    }

    /** Reports a hazard of a given command. */
    public void report(HazardRule rule, Origin origin, Supplier<String> message) {
        hazards.report(rule, origin, message);
    }

    /** Reports an access that reaches nothing. */
    public void unmapped(int address) {
        report(BusHazard.UNMAPPED_ADDRESS, () -> "the device has nothing at " + Names.hex(address));
    }

    public void misaligned(int address, int size) {
        report(BusHazard.MISALIGNED_ACCESS, () -> size * 8 + "-bit access at " + Names.hex(address));
    }

    public void setThreads(int threads) {
        workers = new Workers(threads);
    }

    public void setProbe(@Nullable Probe probe) {
        this.probe = probe;
    }

    /** Has a processor that runs a program say where each access comes from. */
    public void setProcessor(Supplier<Origin> origins) {
        processor = origins;
    }

    public void atLine(int line) {
        traceLine = line;
    }

    public void beginCall() {
        beginCall(false);
    }

    /** A call that sends a block of commands keeps its Java callers, as the commands may run much later. */
    public void beginCall(boolean sendsCommands) {
        calls++;
        callSendsCommands = sendsCommands;
        callers = null;
    }

    public void reset() {
        clock = new Clock();
        hazards.clear();
        draws.reset();
        calls = 0;
        traceLine = 0;
    }
}
