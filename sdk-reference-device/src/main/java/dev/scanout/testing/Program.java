package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.internal.bus.BusChecks;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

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

    /** Any legal program for a machine; on the 3DS, for the GX engines or for the PICA200. */
    public static Arbitrary<Program> arbitrary(Machine machine) {
        return switch (machine) {
            case DREAMCAST -> DreamcastArbitraries.programs();
            case N3DS -> Arbitraries.oneOf(List.of(GxArbitraries.programs(), PicaArbitraries.programs()));
            case NV1 -> Nv1Arbitraries.programs();
            case PERMEDIA2 -> Permedia2Arbitraries.programs();
        };
    }

    /** The machine that it is for. */
    public Machine machine() {
        return machine;
    }

    /** Runs it on a bus that is as at power-on. */
    public void runOn(VideoBus bus) {
        body.accept(BusChecks.machine(bus, machine));
    }

    @Override
    public String toString() {
        return description;
    }
}
