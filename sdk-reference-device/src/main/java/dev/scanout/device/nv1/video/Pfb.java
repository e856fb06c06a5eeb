package dev.scanout.device.nv1.video;

import static dev.scanout.nv1.PfbRegisters.CONFIG;
import static dev.scanout.nv1.PfbRegisters.POWER_SYNC;
import static dev.scanout.nv1.PfbRegisters.VRAM_CONFIG;
import static dev.scanout.nv1.internal.TimingRegisters.HORIZONTAL;
import static dev.scanout.nv1.internal.TimingRegisters.VERTICAL;

import dev.scanout.device.internal.Board;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.device.nv1.memory.Geometry;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.nv1.PfbRegisters;
import dev.scanout.nv1.PowerLevel;
import dev.scanout.nv1.VramSize;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.register.Register;
import java.util.List;

/** The framebuffer controller's registers, which shape memory for every other unit. */
public final class Pfb {
    private final Board board;
    private final Vram vram;
    private final RegisterFile registers = new RegisterFile(AddressMap.PFB, 0x600);

    public Pfb(Board board, Vram vram) {
        this.board = board;
        this.vram = vram;
        registers.set(VRAM_CONFIG, PfbRegisters.VRAM_SIZE.of(VramSize.MIB_4));
        registers.set(POWER_SYNC, PfbRegisters.POWER.of(PowerLevel.MEMORY_OFF));
        HORIZONTAL.forEach(count -> registers.set(count, 1));
        VERTICAL.forEach(count -> registers.set(count, 1));
    }

    public int get(Register register) {
        return registers.get(register);
    }

    public void write(Register register, int value) {
        registers.set(register, register == CONFIG ? value & ~PfbRegisters.VBLANK.mask() : value);
        if (register == VRAM_CONFIG && PfbRegisters.VRAM_SIZE.find(value).isEmpty()) {
            board.report(Nv1Hazard.UNVERIFIED, () -> "VRAM_CONFIG's size is 3, which the device takes as 4 MiB");
        }
        vram.powered(power() != PowerLevel.MEMORY_OFF);
        arrange(vram.geometry().layout());
    }

    /** Lays memory out anew, with the tables of RAMIN in that layout. */
    public void arrange(int raminLayout) {
        int config = get(CONFIG);
        vram.arrange(new Geometry(
                PfbRegisters.VRAM_SIZE.find(get(VRAM_CONFIG)).orElse(VramSize.MIB_4),
                PfbRegisters.DOUBLE_BUFFER.isSet(config),
                PfbRegisters.DEPTH.decode(config),
                PfbRegisters.CANVAS_WIDTH.decode(config).pixels(),
                raminLayout));
    }

    public PowerLevel power() {
        return PfbRegisters.POWER.decode(get(POWER_SYNC));
    }

    public int width() {
        return get(PfbRegisters.HOR_DISP_WIDTH);
    }

    public int height() {
        return get(PfbRegisters.VER_DISP_WIDTH);
    }

    int pixelsPerLine() {
        return sum(HORIZONTAL);
    }

    int linesPerFrame() {
        return sum(VERTICAL);
    }

    private int sum(List<Register> counts) {
        int sum = 0;
        for (Register count : counts) {
            sum += get(count);
        }
        return sum;
    }
}
