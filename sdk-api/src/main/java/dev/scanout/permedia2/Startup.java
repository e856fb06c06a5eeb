package dev.scanout.permedia2;

import static dev.scanout.permedia2.ColorRegisters.FOG_MODE;
import static dev.scanout.permedia2.ControlRegisters.APERTURE_ONE;
import static dev.scanout.permedia2.ControlRegisters.APERTURE_TWO;
import static dev.scanout.permedia2.ControlRegisters.BYPASS_WRITE_MASK;
import static dev.scanout.permedia2.ControlRegisters.CHIP_CONFIG;
import static dev.scanout.permedia2.ControlRegisters.DMA_CONTROL;
import static dev.scanout.permedia2.ControlRegisters.FIFO_DISCON;
import static dev.scanout.permedia2.ControlRegisters.FRAMEBUFFER_WRITE_MASK;
import static dev.scanout.permedia2.ControlRegisters.INT_ENABLE;
import static dev.scanout.permedia2.ControlRegisters.RAMDAC_WAIT;
import static dev.scanout.permedia2.ControlRegisters.RESETTING;
import static dev.scanout.permedia2.ControlRegisters.RESET_STATUS;
import static dev.scanout.permedia2.ControlRegisters.STALL_ON_INPUT;
import static dev.scanout.permedia2.ControlRegisters.VGA_ENABLE;
import static dev.scanout.permedia2.ControlRegisters.VGA_FIXED;
import static dev.scanout.permedia2.ControlRegisters.V_CLK_CTL;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_SOURCE_OFFSET;
import static dev.scanout.permedia2.DepthRegisters.LB_WINDOW_BASE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_FORMAT;
import static dev.scanout.permedia2.FifoRegisters.STATISTIC_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOFTWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WINDOW_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGICAL_OP_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CLOCK_LOCKED;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MEMORY_CLOCK;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MEMORY_CLOCK_STATUS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MODE_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PALETTE_PAGE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_STATUS;
import static dev.scanout.permedia2.RamdacRegisters.INDEXED_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.PIXEL_MASK;
import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.WINDOW_ORIGIN;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_COLOR_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_READ_MODE;
import static dev.scanout.permedia2.TextureRegisters.YUV_MODE;
import static dev.scanout.permedia2.VideoRegisters.FIFO_CONTROL;

import dev.scanout.bus.Bus;
import dev.scanout.permedia2.internal.MemorySetup;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.List;

/** Brings a card through a reset to a running mode, keeping what its BIOS set up for the board. */
final class Startup {
    private static final Pll REFERENCE_MEMORY_CLOCK = new Pll(251, 12, 2);

    /** The 3Dlabs driver warns of hangs at mode changes with less. */
    private static final int SAFE_RAMDAC_WAIT = 32;

    /** No list sets these unless it uses them, and none may be left undefined. */
    private static final List<Register> CLEARED = List.of(
            AREA_STIPPLE_MODE,
            WINDOW_ORIGIN,
            TEXTURE_ADDRESS_MODE,
            TEXTURE_READ_MODE,
            TEXEL_LUT_MODE,
            TEXTURE_COLOR_MODE,
            FOG_MODE,
            LOGICAL_OP_MODE,
            LB_READ_FORMAT,
            LB_SOURCE_OFFSET,
            LB_WINDOW_BASE,
            LB_WRITE_FORMAT,
            FB_SOURCE_OFFSET,
            FB_WINDOW_BASE,
            FB_WRITE_MODE,
            STATISTIC_MODE,
            YUV_MODE,
            DELTA_MODE);

    private final Bus bus;
    private final boolean blank;
    private final MemorySetup memory;
    private final int chipConfig;

    /** Reads the board's set-up, and changes nothing. */
    Startup(Bus bus) {
        this.bus = bus;
        MemorySetup found = MemorySetup.read(bus);
        blank = found.isBlank();
        memory = blank ? MemorySetup.REFERENCE : found;
        chipConfig = bus.read32(CHIP_CONFIG.address());
    }

    int memoryBytes() {
        return memory.bytes();
    }

    void run(VideoMode mode) {
        bus.write32(RESET_STATUS.address(), 0);
        bus.poll(RESET_STATUS.address(), RESETTING.mask(), 0);
        RegisterWrites.Builder board = RegisterWrites.builder()
                .write(FIFO_DISCON, STALL_ON_INPUT.mask())
                .write(V_CLK_CTL, RAMDAC_WAIT.of(SAFE_RAMDAC_WAIT))
                .write(CHIP_CONFIG, chipConfig & ~(VGA_ENABLE.mask() | VGA_FIXED.mask()))
                .write(INT_ENABLE, 0)
                .write(DMA_CONTROL, 0)
                .write(APERTURE_ONE, 0)
                .write(APERTURE_TWO, 0)
                .write(FIFO_CONTROL, 0)
                .write(PIXEL_MASK, 0xFF);
        for (Register register : List.of(CURSOR_CONTROL, MODE_CONTROL, PALETTE_PAGE)) {
            ModeCodec.indexed(board, register, 0);
        }
        board.append(RamdacCursor.position(0, 0)).build().writeTo(bus);
        if (blank) {
            RegisterWrites.Builder clock = RegisterWrites.builder();
            ModeCodec.loadClock(clock, MEMORY_CLOCK.address(), REFERENCE_MEMORY_CLOCK);
            clock.build().writeTo(bus);
            awaitLock(MEMORY_CLOCK_STATUS);
        }
        RegisterWrites.builder()
                .append(memory.toRegisters())
                .write(BYPASS_WRITE_MASK, -1)
                .write(FRAMEBUFFER_WRITE_MASK, -1)
                .append(mode.toRegisters())
                .build()
                .writeTo(bus);
        awaitLock(PIXEL_CLOCK_STATUS);
    }

    /** The core's state for lists to start from. */
    static RegisterWrites core(Surface surface) {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        CLEARED.forEach(register -> writes.write(register, 0));
        return writes.write(FB_SOFTWARE_WRITE_MASK, -1)
                .append(new ListWriter(surface).atRest())
                .build();
    }

    private void awaitLock(Register status) {
        bus.write32(PALETTE_WRITE_ADDRESS.address(), status.address());
        bus.poll(INDEXED_DATA.address(), CLOCK_LOCKED.mask(), CLOCK_LOCKED.mask());
    }
}
