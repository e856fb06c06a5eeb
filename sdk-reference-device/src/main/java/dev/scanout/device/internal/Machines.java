package dev.scanout.device.internal;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;

/** The one place that knows every chip's device. */
public final class Machines {
    private Machines() {}

    public static Device newDevice(Machine machine) {
        switch (machine) {
            default -> throw new IllegalArgumentException("there is no device for machine " + machine.id() + " yet");
        }
    }
}
