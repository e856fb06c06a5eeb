package dev.scanout.device.n3ds.timing;

import dev.scanout.bus.Event;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The life of one unit's jobs, and its interrupt. A unit that starts a job says here how long the console would take over it, or that it would never end.
 */
public final class Engine {
    /** The end of a job that is not running. */
    public static final long NEVER = Long.MAX_VALUE;

    private final Event event;
    private final Clock clock;
    private long end = NEVER;
    private Runnable whenDone = () -> {};
    private @Nullable String hangCause;
    private boolean flagged;

    public Engine(Event event, Clock clock) {
        this.event = event;
        this.clock = clock;
    }

    /** Starts a job, in place of any other. When it ends, {@code whenDone} runs and the interrupt is raised. */
    public void run(long nanoseconds, Runnable whenDone) {
        this.end = clock.now() + Math.max(1, nanoseconds);
        this.whenDone = whenDone;
        this.hangCause = null;
    }

    /** Starts a job that never ends. The cause names the job and what is wrong with it. */
    public void hang(Origin origin, String cause) {
        end = NEVER;
        hangCause = cause + " (" + origin + ")";
    }

    /** Drops the job, running or hung, without an interrupt. */
    public void stop() {
        end = NEVER;
        hangCause = null;
    }

    /** Whether a job is running that will end. */
    public boolean isBusy() {
        return end != NEVER;
    }

    public Optional<String> hangCause() {
        return Optional.ofNullable(hangCause);
    }

    /** Whether a job has ended since the last {@link #acknowledge}: the unit's bit in the interrupt flags. */
    public boolean isFlagged() {
        return flagged;
    }

    public void acknowledge() {
        flagged = false;
    }

    public Event event() {
        return event;
    }

    /** When the running job ends, or {@link #NEVER}. */
    public long end() {
        return end;
    }

    /** Ends the running job; for whoever moves the clock. */
    public void finish() {
        end = NEVER;
        flagged = true;
        whenDone.run();
    }
}
