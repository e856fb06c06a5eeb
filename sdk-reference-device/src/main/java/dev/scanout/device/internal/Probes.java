package dev.scanout.device.internal;

import dev.scanout.device.Origin;
import dev.scanout.register.Register;
import java.util.Optional;
import java.util.OptionalInt;

/** The tools' way into a device, which is not part of its public face. */
public final class Probes {
    private Probes() {}

    /** A device keeps its board for life, and gets a new chip at each reset. */
    public record Insides(Board board, Chip chip) {}

    public static Insides insides(Chassis device) {
        return new Insides(device.board, device.chip());
    }

    public static void attach(Chassis device, Probe probe) {
        device.board.setProbe(probe);
    }

    /** Adds the hang that ended a replay to the device's hazards. */
    public static void reportHang(Chassis device, int line, String cause) {
        device.board.report(BusHazard.ENDLESS_WAIT, Origin.ofLine(line), () -> cause);
    }

    public static OptionalInt memoryAt(Chassis device, int address) {
        return device.chip().memoryAt(address);
    }

    public static Optional<Register> registerAt(Chassis device, int address) {
        return device.chip().registerAt(address);
    }
}
