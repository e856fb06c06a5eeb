package dev.scanout.permedia2.internal;

import static dev.scanout.permedia2.ControlRegisters.BOOT_ADDRESS;
import static dev.scanout.permedia2.ControlRegisters.MEMORY_BANKS;
import static dev.scanout.permedia2.ControlRegisters.MEM_CONFIG;
import static dev.scanout.permedia2.ControlRegisters.MEM_CONTROL;

import dev.scanout.bus.Bus;
import dev.scanout.register.RegisterWrites;

/** MemControl, BootAddress and MemConfig, which describe a board's memory chips. A reset loses them. */
public record MemorySetup(int control, int bootAddress, int config) {
    /** The values by which Linux knows a card that no BIOS has touched. */
    public static final MemorySetup POWER_ON = new MemorySetup(0, 0x31, 0x259FFFFF);

    /** The 8 MiB reference board. */
    public static final MemorySetup REFERENCE = new MemorySetup(0, 0x20, 0xE6002021);

    private static final int BANK_BYTES = 2 << 20;

    public static MemorySetup read(Bus bus) {
        return new MemorySetup(
                bus.read32(MEM_CONTROL.address()),
                bus.read32(BOOT_ADDRESS.address()),
                bus.read32(MEM_CONFIG.address()));
    }

    /** No board runs with a MemConfig of 0, which is what a bus that only takes writes gives. */
    public boolean isBlank() {
        return equals(POWER_ON) || config == 0;
    }

    public int bytes() {
        return (MEMORY_BANKS.get(config) + 1) * BANK_BYTES;
    }

    public RegisterWrites toRegisters() {
        return RegisterWrites.builder()
                .write(MEM_CONTROL, control)
                .write(BOOT_ADDRESS, bootAddress)
                .write(MEM_CONFIG, config)
                .build();
    }
}
