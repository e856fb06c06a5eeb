package dev.scanout.device.dreamcast.isp;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.dreamcast.PvrRegisters;

/** The registers that the ISP reads, decoded once for a render. */
public final class IspRegisters {
    final double pixelCenter;
    final double smallArea;
    final double edgeOnArea;
    final int backgroundDepth;

    public IspRegisters(RegisterFile registers) {
        pixelCenter = PvrRegisters.CENTER_DEPTH.isSet(registers.get(PvrRegisters.HALF_OFFSET)) ? 0.5 : 0;
        smallArea = Float.intBitsToFloat(registers.get(PvrRegisters.FPU_CULL_VAL));
        edgeOnArea = Float.intBitsToFloat(registers.get(PvrRegisters.FPU_PERP_VAL));
        backgroundDepth = DepthPlane.ofBackground(Float.intBitsToFloat(registers.get(PvrRegisters.ISP_BACKGND_D)));
    }
}
