package dev.scanout.device.n3ds.gsp;

import dev.scanout.bus.Event;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engines;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.n3ds.internal.GxDecoder;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The GSP service's queue. Commands start in order, each when its unit is free and, if its header asks, nothing else
 * runs. One that hangs or is refused keeps its unit for good.
 */
public final class CommandQueue {
    private final Board board;
    private final Engines engines;
    private final DmaController dma;
    private final RegisterPort registers;
    private final Deque<Command> waiting = new ArrayDeque<>();
    private final List<Started> started = new ArrayList<>();
    private @Nullable Command last;
    private @Nullable Origin unknown;

    /** Where GSP's register writes go. */
    @FunctionalInterface
    public interface RegisterPort {
        void write(int address, int value, Origin origin);
    }

    private record Started(Command command, Set<Event> outstanding) {}

    public CommandQueue(Board board, Engines engines, DmaController dma, RegisterPort registers) {
        this.board = board;
        this.engines = engines;
        this.dma = dma;
        this.registers = registers;
    }

    public boolean isFull() {
        return waiting.size() == Gsp.QUEUE_SLOTS;
    }

    /** Takes a command, unless the queue is full. */
    public void submit(byte[] bytes) {
        Origin origin = board.origin();
        Probe probe = board.probe();
        if (probe != null) {
            probe.command(origin, GxDecoder.command(bytes, 0));
        }
        int[] words = LittleEndian.toWords(bytes);
        Optional<GxCommandId> id = GxWords.COMMAND.find(words[0]);
        if (id.isEmpty()) {
            board.report(GxHazard.UNKNOWN_COMMAND, () -> "the header is " + Names.hex(words[0]));
            unknown = origin;
            return;
        }
        if (GxWords.HALT_AFTER.isSet(words[0])) {
            board.report(GxHazard.NOT_MODELLED, () -> "a command asks to halt the queue, but the device goes on");
        }
        Command command = new Command(id.get(), words, origin);
        command.checkAddresses(board);
        if (!isFull()) {
            waiting.add(command);
            last = command;
            unknown = null;
            startWhatCan();
        }
    }

    /** Takes a unit's interrupt, and returns the event that the program sees for it, if it sees one yet. */
    public Optional<Event> interrupt(Event event) {
        Started job = started.stream()
                .filter(each -> each.outstanding().contains(event))
                .findFirst()
                .orElse(null);
        if (job == null) {
            startWhatCan();
            return Optional.of(event);
        }
        job.outstanding().remove(event);
        if (!job.outstanding().isEmpty()) {
            return Optional.empty();
        }
        started.remove(job);
        startWhatCan();
        return Optional.of(job.command().interrupts().get(0));
    }

    /** Why commands that were sent will never signal, once every unit has stopped. */
    public Optional<String> blockage() {
        return started.stream()
                .findFirst()
                .map(Started::command)
                .map(command -> command + " (" + command.origin() + ") "
                        + command.refusal()
                                .map(cause -> "was refused: " + cause)
                                .orElse("never ended"))
                .or(() ->
                        Optional.ofNullable(unknown).map(origin -> "the last GX command (" + origin + ") was unknown"));
    }

    /** Whether the last command sent was a fill of two buffers. */
    public boolean endsWithDoubleFill() {
        return last != null && last.interrupts().size() == 2;
    }

    /** Says what the last command sent was and what it signals, for a program that waits for something else. */
    public Optional<String> describeLast() {
        return Optional.ofNullable(last)
                .map(command -> "the last GX command, " + command + " (" + command.origin() + "), signals "
                        + command.interrupts().stream()
                                .findFirst()
                                .map(event -> event.id() + " once")
                                .orElse("nothing"));
    }

    private void startWhatCan() {
        while (!waiting.isEmpty() && canStart(waiting.element())) {
            start(waiting.remove());
        }
    }

    private boolean canStart(Command next) {
        for (Started job : started) {
            boolean running = job.outstanding().stream()
                    .anyMatch(event -> engines.get(event).isBusy());
            if (job.command().sharesUnitWith(next)
                    || (running && (next.isExclusive() || job.command().isExclusive()))) {
                return false;
            }
        }
        return true;
    }

    private void start(Command command) {
        Optional<String> refusal = command.refusal();
        if (refusal.isPresent()) {
            board.report(GxHazard.FILL_REFUSED, command.origin(), refusal::get);
            started.add(new Started(command, EnumSet.noneOf(Event.class)));
            return;
        }
        if (!command.interrupts().isEmpty()) {
            started.add(new Started(command, EnumSet.copyOf(command.interrupts())));
        }
        if (command.id() == GxCommandId.REQUEST_DMA) {
            dma.start(command);
        }
        RegisterWrites writes = command.registerWrites();
        for (int i = 0; i < writes.size(); i++) {
            registers.write(writes.address(i), writes.value(i), command.origin());
        }
    }
}
