package dev.scanout.device.dreamcast.timing;

import dev.scanout.bus.Event;
import dev.scanout.device.internal.Clock;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.register.Field;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The event and error registers, and the events that are on their way. */
public final class Interrupts {
    /** The time of an event that is not on its way. */
    public static final long NEVER = Long.MAX_VALUE;

    private final Clock clock;
    private final Map<Event, Long> due = new EnumMap<>(Event.class);
    private final Set<Event> notAwaited = EnumSet.noneOf(Event.class);
    private int events;
    private int errors;

    public Interrupts(Clock clock) {
        this.clock = clock;
    }

    /** SB_ISTNRM. */
    public int events() {
        return events | HollyRegisters.ANY_ERROR.of(errors != 0);
    }

    /** SB_ISTERR. */
    public int errors() {
        return errors;
    }

    public void clearEvents(int bits) {
        events &= ~bits;
    }

    public void clearErrors(int bits) {
        errors &= ~bits;
    }

    public void raise(Field event) {
        events |= event.mask();
    }

    public void raiseError(Field error) {
        errors |= error.mask();
    }

    public void schedule(Event event, long time) {
        due.put(event, time);
    }

    public void cancel(Event event) {
        due.remove(event);
    }

    public long dueTime(Event event) {
        return due.getOrDefault(event, NEVER);
    }

    public long nextDueTime() {
        long next = NEVER;
        for (long time : due.values()) {
            next = Math.min(next, time);
        }
        return next;
    }

    /** Fires the events whose time has come. */
    public void fireDue() {
        for (var entries = due.entrySet().iterator(); entries.hasNext(); ) {
            var entry = entries.next();
            if (entry.getValue() <= clock.now()) {
                events |= bitsOf(entry.getKey());
                notAwaited.add(entry.getKey());
                entries.remove();
            }
        }
    }

    /** Whether the event fired since this was last asked. Clearing its bit in SB_ISTNRM makes no difference. */
    public boolean take(Event event) {
        return notAwaited.remove(event);
    }

    private static int bitsOf(Event event) {
        return switch (event) {
            case OPAQUE_DONE -> HollyRegisters.OPAQUE_DONE.mask();
            case OPAQUE_MODIFIER_DONE -> HollyRegisters.OPAQUE_MODIFIER_DONE.mask();
            case TRANSLUCENT_DONE -> HollyRegisters.TRANSLUCENT_DONE.mask();
            case TRANSLUCENT_MODIFIER_DONE -> HollyRegisters.TRANSLUCENT_MODIFIER_DONE.mask();
            case PUNCH_THROUGH_DONE -> HollyRegisters.PUNCH_THROUGH_DONE.mask();
            case YUV_DONE -> HollyRegisters.YUV_DONE.mask();
            case RENDER_DONE ->
                HollyRegisters.RENDER_DONE.mask()
                        | HollyRegisters.DEPTH_PASS_DONE.mask()
                        | HollyRegisters.VIDEO_PASS_DONE.mask();
            default -> throw new IllegalArgumentException(event + " is not the end of a unit's work");
        };
    }
}
