package dev.scanout.device.n3ds.timing;

import dev.scanout.bus.Event;
import dev.scanout.device.internal.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The five units that run jobs, by their interrupts. */
public final class Engines {
    private final Map<Event, Engine> engines = new EnumMap<>(Event.class);

    public Engines(Clock clock) {
        for (Event event : List.of(Event.PSC0, Event.PSC1, Event.PPF, Event.P3D, Event.DMA)) {
            engines.put(event, new Engine(event, clock));
        }
    }

    public Engine get(Event event) {
        return Objects.requireNonNull(engines.get(event));
    }

    /** The engine whose job ends first; an idle one if none runs. */
    public Engine soonest() {
        Engine soonest = get(Event.PSC0);
        for (Engine engine : engines.values()) {
            if (engine.end() < soonest.end()) {
                soonest = engine;
            }
        }
        return soonest;
    }

    public Optional<String> hangCause() {
        return engines.values().stream()
                .flatMap(engine -> engine.hangCause().stream())
                .findFirst();
    }
}
