package dev.scanout.n3ds;

import dev.scanout.internal.Checks;
import dev.scanout.internal.RangeAllocator;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Lease;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The driver's memory. VRAM is two halves, and no allocation straddles them, as the 3D core needs of its targets. */
final class Heaps {
    private static final int HALF = AddressMap.VRAM_SIZE / 2;

    private final RangeAllocator vramA = new RangeAllocator("VRAM A", AddressMap.VRAM, AddressMap.VRAM + HALF);
    private final RangeAllocator vramB =
            new RangeAllocator("VRAM B", AddressMap.VRAM + HALF, AddressMap.VRAM + AddressMap.VRAM_SIZE);
    private final RangeAllocator linear =
            new RangeAllocator("the linear heap", AddressMap.FCRAM, AddressMap.FCRAM + AddressMap.OLD_LINEAR_HEAP_SIZE);

    private final Map<Integer, Lease> leases = new HashMap<>();

    PhysicalAddress allocateVram(int bytes, int alignment) {
        Checks.range("size of a VRAM allocation", bytes, 1, HALF);
        try {
            return lease(vramA.allocate(bytes, alignment));
        } catch (IllegalStateException fullA) {
            try {
                return lease(vramB.allocate(bytes, alignment));
            } catch (IllegalStateException fullB) {
                throw new IllegalStateException(fullA.getMessage() + "; " + fullB.getMessage(), fullB);
            }
        }
    }

    PhysicalAddress allocateLinear(int bytes, int alignment) {
        return lease(linear.allocate(bytes, alignment));
    }

    void free(PhysicalAddress address) {
        RangeAllocator half = address.value() < AddressMap.VRAM + HALF ? vramA : vramB;
        (address.isVram() ? half : linear).free(address.value());
        Objects.requireNonNull(leases.remove(address.value())).end();
    }

    /** Refuses an address that came from another driver, or has been freed. */
    void checkLive(PhysicalAddress address) {
        Lease.of(address).ifPresent(lease -> lease.check(this));
    }

    int freeVramBytes() {
        return vramA.freeBytes() + vramB.freeBytes();
    }

    private PhysicalAddress lease(int start) {
        PhysicalAddress address = new PhysicalAddress(start);
        Lease lease = new Lease(this, start);
        lease.attachTo(address);
        leases.put(start, lease);
        return address;
    }
}
