package dev.scanout.device.nv1;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.nv1.board.Nv1Chip;

/**
 * An NV1 card with 4 MiB of video memory and a 170 MHz DAC: the framebuffer controller, the DAC, RAMIN, the FIFO and
 * the graphics engine. The pixel pipeline follows hardware tests bit for bit. <b>Textured patches are only an
 * approximation</b>, since nobody has recorded what the chip draws for them; {@link #notes()} says when one was drawn.
 */
public final class Nv1Device extends Device {
    /** A card at power-on. */
    public Nv1Device() {
        super(Machine.NV1, Nv1Chip::new);
    }
}
