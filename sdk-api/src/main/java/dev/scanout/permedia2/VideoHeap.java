package dev.scanout.permedia2;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.internal.RangeAllocator;
import java.util.HashMap;
import java.util.Map;

/** Hands out video memory, aligned for its pixels. */
final class VideoHeap {
    private final RangeAllocator ranges = new RangeAllocator("video memory", 0, VIDEO_MEMORY_SIZE);

    /** Where each block really starts: one of 24-bit pixels may begin with padding. */
    private final Map<VideoAddress, Integer> starts = new HashMap<>();

    VideoAddress allocate(int bytes, PixelSize size) {
        int alignment = VideoAddress.alignment(size);
        int start = ranges.allocate(bytes + alignment - Long.BYTES, Long.BYTES);
        VideoAddress address = new VideoAddress(start + Math.floorMod(-start, alignment));
        starts.put(address, start);
        return address;
    }

    void free(VideoAddress address) {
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
