package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.RangeAllocator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands out video memory, aligned for its pixels. */
final class VideoHeap {
    private final RangeAllocator ranges;

    private final Map<VramAddress, Lease> live = new HashMap<>();

    VideoHeap(int bytes) {
        ranges = new RangeAllocator("video memory", 0, bytes);
    }

    Lease allocate(int bytes, PixelSize size) {
        int alignment = VramAddress.alignment(size);
        int start = ranges.allocate(bytes + alignment - Long.BYTES, Long.BYTES);
        Lease lease = new Lease(this, start, new VramAddress(start + Math.floorMod(-start, alignment)));
        live.put(lease.address, lease);
        return lease;
    }

    /** Refuses a handle that is freed or another card's. One that the user made has no lease, and passes. */
    void check(String kind, Object handle, @Nullable Lease lease) {
        if (lease != null) {
            checkArgument(
                    lease.owner == this,
                    "the %s (%s) belongs to another Permedia2; each open starts anew",
                    kind,
                    handle);
            checkArgument(live.get(lease.address) == lease, "the %s (%s) has been freed", kind, handle);
        }
    }

    void free(VramAddress address) {
        Lease lease = live.remove(address);
        if (lease == null) {
            throw new IllegalArgumentException("nothing is allocated at " + address);
        }
        ranges.free(lease.start);
    }

    int freeBytes() {
        return ranges.freeBytes();
    }
}
