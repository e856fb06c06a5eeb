package dev.scanout.n3ds;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;

/**
 * An address as a program sees it. GX commands hold these, and the GSP service translates them for the GPU.
 *
 * @param value the address
 */
public record VirtualAddress(int value) {
    /** The address that many bytes further on; back, if negative. */
    public VirtualAddress plus(int bytes) {
        return new VirtualAddress(value + bytes);
    }

    /**
     * Where the GPU sees this memory.
     *
     * @throws IllegalArgumentException if it is in neither VRAM nor the linear heap, and so out of the GPU's reach
     */
    public PhysicalAddress toPhysical() {
        int physical = AddressMap.toPhysical(value);
        if (physical == 0) {
            throw new IllegalArgumentException("virtual address " + this + " is in neither VRAM (from 0x1F000000)"
                    + " nor the linear heap (from 0x14000000 or 0x30000000), so the GPU cannot reach it");
        }
        return new PhysicalAddress(physical);
    }

    @Override
    public String toString() {
        return Names.hex(value);
    }
}
