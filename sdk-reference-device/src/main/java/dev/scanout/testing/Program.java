package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.internal.Checks;
import java.util.function.Consumer;

/** A whole program for one machine: from power-on to capturing what it drew. It can be run any number of times. */
public final class Program {
    private final Machine machine;
    private final String description;
    private final Consumer<VideoBus> body;

    private Program(Machine machine, String description, Consumer<VideoBus> body) {
        this.machine = machine;
        this.description = description;
        this.body = body;
    }

    /** A program whose description is what a failed property shows of it. */
    public static Program of(Machine machine, String description, Consumer<VideoBus> body) {
        return new Program(machine, description, body);
    }

    /** The machine that it is for. */
    public Machine machine() {
        return machine;
    }

    /** Runs it on a bus that is as at power-on. */
    public void runOn(VideoBus bus) {
        body.accept(Checks.machine(bus, machine));
    }

    @Override
    public String toString() {
        return description;
    }
}
