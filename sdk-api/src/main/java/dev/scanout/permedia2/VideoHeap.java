package dev.scanout.permedia2;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.internal.RangeAllocator;
import java.util.HashMap;
import java.util.Map;

/** Hands out video memory, aligned for its pixels. */
final class VideoHeap {
    private final RangeAllocator ranges = new RangeAllocator("video memory", 0, VIDEO_MEMORY_SIZE);

    /** Where each block really starts: one of 24-bit pixels may begin with padding. */
    private final Map<VramAddress, Integer> starts = new HashMap<>();

    VramAddress allocate(int bytes, PixelSize size) {
        int alignment = VramAddress.alignment(size);
        int start = ranges.allocate(bytes + alignment - Long.BYTES, Long.BYTES);
        VramAddress address = new VramAddress(start + Math.floorMod(-start, alignment));
        starts.put(address, start);
        return address;
    }

    void free(VramAddress address) {
        Integer start = starts.remove(address);
        if (start == null) {
            throw new IllegalArgumentException("nothing is allocated at " + address);
        }
        ranges.free(start);
    }

    int freeBytes() {
        return ranges.freeBytes();
    }
}
