package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Bus;
import dev.scanout.register.RegisterWrites;

/** The reset, and the constants that every program sets. */
final class Startup {
    /** Small enough that culling leaves no pinholes, which the customary 1.0 does. */
    private static final float SMALL_TRIANGLE = 1f / 1024;

    private static final int CABLE_WORD = 0xA0702C00;
    private static final int CABLE_SHIFT = 8;

    static final RegisterWrites WRITES = RegisterWrites.builder()
            .write(PvrRegisters.SOFTRESET, PvrRegisters.RESET_TA.of(true) | PvrRegisters.RESET_RENDERER.of(true))
            .write(PvrRegisters.SOFTRESET, 0)
            .write(PvrRegisters.SDRAM_CFG, 0x15D1C951)
            .write(PvrRegisters.SDRAM_REFRESH, 0x20)
            .write(PvrRegisters.FB_BURSTCTRL, 0x00093F39)
            .write(PvrRegisters.SPAN_SORT_CFG, 0x101)
            .write(PvrRegisters.ISP_FEED_CFG, 0x00800408)
            .write(PvrRegisters.FPU_PARAM_CFG, 0x0027DF77)
            .write(PvrRegisters.HALF_OFFSET, 7)
            .write(PvrRegisters.FPU_CULL_VAL, Float.floatToRawIntBits(SMALL_TRIANGLE))
            .write(PvrRegisters.FPU_PERP_VAL, 0)
            .write(PvrRegisters.FOG_CLAMP_MIN, 0)
            .write(PvrRegisters.FOG_CLAMP_MAX, 0xFFFFFFFF)
            .write(PvrRegisters.FOG_COL_VERT, 0)
            .write(PvrRegisters.PT_ALPHA_REF, 128)
            .write(PvrRegisters.TEXT_CONTROL, 0)
            .write(PvrRegisters.SCALER_CTL, 0x400)
            .write(PvrRegisters.Y_COEFF, 0x8040)
            .write(HollyRegisters.SB_ISTNRM, 0xFFFFFFFF)
            .write(HollyRegisters.SB_ISTERR, 0xFFFFFFFF)
            .build();

    private Startup() {}

    /** Tells the video encoder the cable. The word's other bits are the sound chip's, and are kept. */
    static void setCable(Bus bus, Cable cable, VideoMode mode) {
        VideoSignal signal = mode.timing().signal();
        checkArgument(
                (cable == Cable.VGA) == (signal == VideoSignal.VGA),
                "the %s cable cannot carry this %s mode, so the screen would stay black",
                cable,
                signal);
        bus.write32(CABLE_WORD, bus.read32(CABLE_WORD) & ~(3 << CABLE_SHIFT) | cable.code() << CABLE_SHIFT);
    }
}
