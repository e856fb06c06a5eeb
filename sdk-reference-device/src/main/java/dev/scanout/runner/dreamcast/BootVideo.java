package dev.scanout.runner.dreamcast;

import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.Cable;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import dev.scanout.runner.core.Host;
import java.util.List;

/** The state that a program finds the graphics chip in: out of reset, and showing 640x480 in the cable's timing. */
final class BootVideo {
    private static final int PHYSICAL = 0x1FFFFFFF;

    private BootVideo() {}

    static void setUp(Graphics graphics, Host host) {
        VideoMode mode = host.cable() == Cable.VGA ? VideoMode.VGA_640X480 : VideoMode.NTSC_640X480;
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .write(PvrRegisters.SOFTRESET, 0)
                .write(PvrRegisters.SDRAM_CFG, 0x15D1C951)
                .append(mode.toRegisters())
                .append(mode.show(new Address32(0)));
        if (host.dirty()) {
            byte[] noise = new byte[Vram.BYTES];
            host.soil(noise);
            graphics.write(0x05000000, noise);
            for (Register table : List.of(PvrRegisters.FOG_TABLE, PvrRegisters.PALETTE_RAM)) {
                for (int i = 0; i < table.count(); i++) {
                    writes.write(table.address(i), LittleEndian.get32(noise, 4 * i));
                }
            }
        }
        RegisterWrites all = writes.build();
        for (int i = 0; i < all.size(); i++) {
            graphics.writeRegister(all.address(i) & PHYSICAL, 4, all.value(i));
        }
    }
}
