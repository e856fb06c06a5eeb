package dev.scanout.device.internal;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.device.nv1.Nv1Device;
import dev.scanout.device.permedia2.Permedia2Device;

/** The one place that knows every chip's device. */
public final class Machines {
    private Machines() {}

    public static Device newDevice(Machine machine) {
        return switch (machine) {
            case DREAMCAST -> new DreamcastDevice();
            case N3DS -> new N3dsDevice();
            case NV1 -> new Nv1Device();
            case PERMEDIA2 -> new Permedia2Device();
        };
    }
}
