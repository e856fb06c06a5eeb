package dev.scanout.samples.mistakes;

import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A program with one thing wrong.
 *
 * @param named a pattern that one of the things said about it must hold
 */
record Mistake(Machine machine, String name, String named, Consumer<Device> program) {
    /** All that its author is told: what is thrown, and the hazards. */
    List<String> run() {
        Device device = Device.create(machine);
        List<String> said = new ArrayList<>();
        try {
            program.accept(device);
            device.frame();
        } catch (IllegalArgumentException | IllegalStateException | HangException e) {
            said.add("refused: " + e.getMessage());
        }
        device.hazards().stream().map(Hazard::toString).forEach(said::add);
        return said;
    }

    @Override
    public String toString() {
        return machine.id() + ": " + name;
    }
}
