package dev.scanout.nv1;

import static dev.scanout.nv1.internal.TimingRegisters.HORIZONTAL;
import static dev.scanout.nv1.internal.TimingRegisters.VERTICAL;

import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.List;

/** A video mode as the registers of PFB and the DAC. */
final class ModeRegisters {
    private static final int MAX_VIDEO_CLOCK_KHZ = 50_000;
    private static final int SLOW_PIXEL_CLOCK_KHZ = 28_300;

    private ModeRegisters() {}

    static RegisterWrites encode(VideoMode mode) {
        boolean largest = mode.vramSize() == VramSize.MIB_4;
        int dacBus = mode.vramSize() == VramSize.MIB_1 ? 1 : 2;
        int ratio = clockRatio(mode.clock());
        int start = mode.start().offset();
        return RegisterWrites.builder()
                .write(
                        PfbRegisters.VRAM_CONFIG,
                        PfbRegisters.VRAM_SIZE.of(mode.vramSize())
                                | PfbRegisters.VRAM_DAC_BUS.of(dacBus)
                                | PfbRegisters.VRAM_SHORT_PRECHARGE.of(!largest)
                                | PfbRegisters.VRAM_HYPER_PAGE.of(true))
                .write(PfbRegisters.DELAY_0, largest ? 0x00900011 : 0x00400011)
                .write(PfbRegisters.DELAY_1, largest ? 3 : 2)
                .write(PfbRegisters.DEBUG, PfbRegisters.DEBUG_FIXED_LOAD_DELAY.of(true))
                .append(DacWrites.of(DacIndexedRegisters.VIDEO_PLL, mode.clock()))
                .append(DacWrites.of(DacIndexedRegisters.MEMORY_PLL, memoryClock(mode.clock())))
                .append(DacWrites.of(
                        DacIndexedRegisters.CONFIG_0,
                        DacIndexedRegisters.DAC_DEPTH.of(mode.depth())
                                | DacIndexedRegisters.DAC_BUS.of(dacBus)
                                | DacIndexedRegisters.DAC_VGA_READ.of(true)
                                | DacIndexedRegisters.DAC_INDEXED.of(
                                        mode.depth().isIndexed()),
                        DacIndexedRegisters.DAC_CLOCK_RATIO.of(ratio) | DacIndexedRegisters.DAC_STRONG_VCLK.of(true)))
                .write(
                        PfbRegisters.CONFIG,
                        PfbRegisters.CANVAS_WIDTH.of(mode.canvasWidth())
                                | PfbRegisters.DEPTH.of(mode.depth())
                                | PfbRegisters.DOUBLE_BUFFER.of(mode.doubleBuffered())
                                | PfbRegisters.DOUBLE_SCAN.of(mode.doubleScan())
                                | PfbRegisters.CLOCK_RATIO.of(ratio))
                .writePointer(PfbRegisters.START, start, start, 0, PfbRegisters.START_ADDRESS.mask())
                .append(encode(mode.horizontal(), HORIZONTAL))
                .append(encode(mode.vertical(), VERTICAL))
                .write(
                        PfbRegisters.POWER_SYNC,
                        PfbRegisters.POWER.of(mode.power())
                                | PfbRegisters.HSYNC.of(mode.horizontal().polarity())
                                | PfbRegisters.VSYNC.of(mode.vertical().polarity())
                                | PfbRegisters.COMPOSITE_SYNC.of(mode.compositeSync()))
                .build();
    }

    static VideoMode decode(RegisterWrites writes) {
        int config = writes.get(PfbRegisters.CONFIG);
        int sync = writes.get(PfbRegisters.POWER_SYNC);
        return VideoMode.builder()
                .clock(new DacWrites(writes).pll(DacIndexedRegisters.VIDEO_PLL))
                .horizontal(decode(writes, HORIZONTAL, PfbRegisters.HSYNC.decode(sync)))
                .vertical(decode(writes, VERTICAL, PfbRegisters.VSYNC.decode(sync)))
                .depth(PfbRegisters.DEPTH.decode(config))
                .vramSize(PfbRegisters.VRAM_SIZE.decode(writes.get(PfbRegisters.VRAM_CONFIG)))
                .doubleBuffered(PfbRegisters.DOUBLE_BUFFER.isSet(config))
                .doubleScan(PfbRegisters.DOUBLE_SCAN.isSet(config))
                .canvasWidth(PfbRegisters.CANVAS_WIDTH.decode(config))
                .start(new VramAddress(writes.get(PfbRegisters.START)))
                .power(PfbRegisters.POWER.decode(sync))
                .compositeSync(PfbRegisters.COMPOSITE_SYNC.isSet(sync))
                .build();
    }

    private static RegisterWrites encode(Timing timing, List<Register> registers) {
        return RegisterWrites.builder()
                .write(registers.get(0), timing.frontPorch())
                .write(registers.get(1), timing.sync())
                .write(registers.get(2), timing.backPorch())
                .write(registers.get(3), timing.active())
                .build();
    }

    private static Timing decode(RegisterWrites writes, List<Register> registers, SyncPolarity polarity) {
        int[] counts = registers.stream().mapToInt(writes::get).toArray();
        return new Timing(counts[3], counts[0], counts[1], counts[2], polarity);
    }

    private static int clockRatio(Pll clock) {
        int ratio = 0;
        while (clock.kilohertz() > MAX_VIDEO_CLOCK_KHZ << ratio) {
            ratio++;
        }
        return ratio;
    }

    /** Under a slow pixel clock, a fast memory clock makes access to the DAC fail. */
    private static Pll memoryClock(Pll pixels) {
        return pixels.kilohertz() > SLOW_PIXEL_CLOCK_KHZ
                ? new Pll(11, 91, 1, 1)
                : Pll.nearest((int) (3.5 * pixels.kilohertz()));
    }
}
