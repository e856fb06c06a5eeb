package dev.scanout.device.permedia2;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.permedia2.board.Permedia2Chip;
import dev.scanout.internal.bus.CullAware;

/**
 * A Permedia 2 card with 8 MiB of video memory, and 32 MiB of host memory for its DMA. Drawing takes emulated time while
 * the beam moves, so a wrong buffer swap shows as a broken frame.
 */
public final class Permedia2Device extends Device implements CullAware {
    /** A card at power-on. */
    public Permedia2Device() {
        super(Machine.PERMEDIA2, Permedia2Chip::new);
    }

    /** For the driver, which culls on the host: adds those triangles to the counts of the draws. */
    @Override
    public void culledByDriver(int triangles, boolean clockwise) {
        ((Permedia2Chip) chip()).culledByDriver(triangles, clockwise);
    }
}
