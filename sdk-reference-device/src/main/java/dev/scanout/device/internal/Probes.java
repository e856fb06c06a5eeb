package dev.scanout.device.internal;

import dev.scanout.device.Device;
import dev.scanout.device.Origin;
import dev.scanout.register.Register;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The tools' way into a device, which is not part of its public face. */
public final class Probes {
    private static Function<Device, Insides> opener = device -> {
        throw new IllegalStateException("no device has been made");
    };

    private Probes() {}

    public record Insides(Board board, Chip chip) {}

    /** Called once, by {@link Device} as it loads. */
    public static void setOpener(Function<Device, Insides> deviceOpener) {
        opener = deviceOpener;
    }

    public static void attach(Device device, Probe probe) {
        opener.apply(device).board().setProbe(probe);
    }

    /** Adds the hang that ended a replay to the device's hazards. */
    public static void reportHang(Device device, int line, String cause) {
        opener.apply(device).board().report(BusHazard.ENDLESS_WAIT, Origin.ofLine(line), () -> cause);
    }

    public static OptionalInt memoryAt(Device device, int address) {
        return opener.apply(device).chip().memoryAt(address);
    }

    public static Optional<Register> registerAt(Device device, int address) {
        return opener.apply(device).chip().registerAt(address);
    }
}
