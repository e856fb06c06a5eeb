package dev.scanout.n3ds;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;

/**
 * An address as the GPU sees it. Registers and command lists hold these; GX commands hold a {@link VirtualAddress}.
 *
 * @param value the address, which is also its address on the bus
 */
public record PhysicalAddress(int value) {
    /** The address at an offset into the 6 MiB of VRAM, which start at {@code 0x18000000}. */
    public static PhysicalAddress vram(int offset) {
        return new PhysicalAddress(AddressMap.VRAM + Checks.range("VRAM offset", offset, 0, AddressMap.VRAM_SIZE - 1));
    }

    /** The address at an offset into FCRAM, which starts at {@code 0x20000000}: 128 MiB, or 256 on a New 3DS. */
    public static PhysicalAddress fcram(int offset) {
        return new PhysicalAddress(
                AddressMap.FCRAM + Checks.range("FCRAM offset", offset, 0, AddressMap.FCRAM_SIZE - 1));
    }

    /** The address that many bytes further on; back, if negative. */
    public PhysicalAddress plus(int bytes) {
        return new PhysicalAddress(value + bytes);
    }

    /** Whether it lies in VRAM. */
    public boolean isVram() {
        return AddressMap.isVram(value);
    }

    /** Whether it lies in FCRAM. */
    public boolean isFcram() {
        return AddressMap.isFcram(value);
    }

    /**
     * Where a program sees this memory: VRAM from {@code 0x1F000000}, and FCRAM in the linear heap at
     * {@code 0x30000000}.
     *
     * @throws IllegalArgumentException if it is in neither
     */
    public VirtualAddress toVirtual() {
        if (isVram()) {
            return new VirtualAddress(value - AddressMap.VRAM + AddressMap.VIRTUAL_VRAM);
        }
        if (isFcram()) {
            return new VirtualAddress(value - AddressMap.FCRAM + AddressMap.LINEAR_HEAP);
        }
        throw new IllegalArgumentException(
                "physical address " + this + " is in neither VRAM (from 0x18000000) nor FCRAM (from 0x20000000)");
    }

    @Override
    public String toString() {
        return Names.hex(value);
    }
}
