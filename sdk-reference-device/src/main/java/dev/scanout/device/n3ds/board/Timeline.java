package dev.scanout.device.n3ds.board;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.gsp.CommandQueue;
import dev.scanout.device.n3ds.lcd.DisplayController;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.device.n3ds.timing.Engines;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lets time pass: ends the engines' jobs in order, keeps the beams up with them, and remembers the events raised. */
final class Timeline {
    private final Board board;
    private final Engines engines;
    private final CommandQueue queue;
    private final List<DisplayController> displays;
    private final Set<Event> raised = EnumSet.noneOf(Event.class);

    Timeline(Board board, Engines engines, CommandQueue queue, List<DisplayController> displays) {
        this.board = board;
        this.engines = engines;
        this.queue = queue;
        this.displays = displays;
    }

    boolean isBusy() {
        return engines.soonest().isBusy();
    }

    Optional<String> hangCause() {
        return engines.hangCause().or(queue::blockage);
    }

    void runUntil(long moment) {
        while (engines.soonest().end() <= moment) {
            endNextJob();
        }
        moveTo(moment);
    }

    /** Goes on to the end of the next job or to a moment, whichever is first, if either ever comes. */
    void step(long moment) {
        long next = Math.min(moment, engines.soonest().end());
        if (next != Engine.NEVER) {
            runUntil(next);
        }
    }

    long nextJobEnd() {
        return engines.soonest().end();
    }

    /** The events raised and not yet waited for, which are then forgotten. */
    List<Event> takeEvents() {
        List<Event> events = List.copyOf(raised);
        raised.clear();
        return events;
    }

    /** Waits for an engine's event. */
    void await(Event event) {
        while (!raised.remove(event)) {
            if (!isBusy()) {
                throw new HangException(event.id() + " can never come: " + explainSilence(event));
            }
            endNextJob();
        }
    }

    private void endNextJob() {
        Engine engine = engines.soonest();
        moveTo(engine.end());
        engine.finish();
        queue.interrupt(engine.event()).ifPresent(raised::add);
    }

    private void moveTo(long moment) {
        for (DisplayController display : displays) {
            display.runUntil(moment);
        }
        board.clock().advanceTo(moment);
    }

    private String explainSilence(Event event) {
        Optional<String> hang = engines.get(event).hangCause().or(this::hangCause);
        if (hang.isPresent()) {
            return hang.get();
        }
        String cause = queue.describeLast().orElse("no job is running");
        boolean doubleFill = event == Event.PSC1 && queue.endsWithDoubleFill();
        board.report(
                doubleFill ? GxHazard.WAIT_FOR_PSC1 : GxHazard.WAIT_FOR_NOTHING,
                () -> "the program waits for " + event.id() + ", but " + cause);
        return cause;
    }
}
