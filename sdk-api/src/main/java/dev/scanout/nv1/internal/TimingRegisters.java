package dev.scanout.nv1.internal;

import dev.scanout.nv1.PfbRegisters;
import dev.scanout.register.Register;
import java.util.List;

/** The counts of each axis: front porch, sync, back porch and picture. */
public final class TimingRegisters {
    public static final List<Register> HORIZONTAL = List.of(
            PfbRegisters.HOR_FRONT_PORCH,
            PfbRegisters.HOR_SYNC_WIDTH,
            PfbRegisters.HOR_BACK_PORCH,
            PfbRegisters.HOR_DISP_WIDTH);
    public static final List<Register> VERTICAL = List.of(
            PfbRegisters.VER_FRONT_PORCH,
            PfbRegisters.VER_SYNC_WIDTH,
            PfbRegisters.VER_BACK_PORCH,
            PfbRegisters.VER_DISP_WIDTH);

    private TimingRegisters() {}
}
