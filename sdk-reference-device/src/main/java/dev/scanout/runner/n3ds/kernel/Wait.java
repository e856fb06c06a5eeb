package dev.scanout.runner.n3ds.kernel;

import dev.scanout.internal.Names;
import java.util.List;
import java.util.stream.Collectors;

/** Why a thread cannot run. {@code address} is the word that it sleeps on, or 0. */
record Wait(Kind kind, List<Waitable> objects, int address, long deadline) {
    private static final int TIMED_OUT = 0x09401BFE;

    enum Kind {
        SLEEP,
        ADDRESS,
        ANY,
        ALL
    }

    /** Ends the wait if it can end now, and gives the thread its result. */
    boolean tryEnd(ProgramThread thread, long now) {
        int ready = 0;
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i).isReadyFor(thread, now)) {
                ready++;
                if (kind != Kind.ALL) {
                    objects.get(i).acquire(thread, now);
                    thread.cpu.set(1, i);
                    return true;
                }
            }
        }
        if (kind == Kind.ALL && ready == objects.size()) {
            objects.stream().distinct().forEach(object -> object.acquire(thread, now));
            return true;
        }
        if (now >= deadline && kind != Kind.SLEEP) {
            thread.cpu.set(0, TIMED_OUT);
        }
        return now >= deadline;
    }

    /** When time alone may end it. */
    long nextChance() {
        long next = deadline;
        for (Waitable object : objects) {
            next = Math.min(next, object.readyAt());
        }
        return next;
    }

    void endPulses(long now) {
        for (Waitable object : objects) {
            if (object instanceof Signal signal) {
                signal.endPulse(now);
            }
        }
    }

    String describe() {
        return switch (kind) {
            case SLEEP -> "sleeps";
            case ADDRESS -> "waits to be woken at the lock or event at " + Names.hex(address);
            default ->
                objects.stream()
                        .limit(4)
                        .map(Waitable::describe)
                        .collect(Collectors.joining(kind == Kind.ALL ? " and " : " or ", "waits for ", ""));
        };
    }
}
