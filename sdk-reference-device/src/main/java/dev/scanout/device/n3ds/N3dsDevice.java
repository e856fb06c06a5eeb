package dev.scanout.device.n3ds;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.n3ds.board.N3dsChip;

/**
 * A Nintendo 3DS as its GPU sees it: VRAM and FCRAM, the GSP service's GX queue, the fill and transfer engines, the
 * PICA200 and both display controllers. Memory is paged in when touched, so one for each test is cheap.
 */
public final class N3dsDevice extends Device {
    /** A console at power-on. */
    public N3dsDevice() {
        super(Machine.N3DS, N3dsChip::new);
    }
}
