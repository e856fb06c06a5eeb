package dev.scanout.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** First-fit allocation of a range of addresses, for the drivers' video memory. */
public final class RangeAllocator {
    private final String name;
    private final TreeMap<Integer, Integer> freeLengths = new TreeMap<>();
    private final Map<Integer, Integer> usedLengths = new HashMap<>();

    /** Manages {@code start} up to, but not including, {@code end}. The name is for messages. */
    public RangeAllocator(String name, int start, int end) {
        this.name = name;
        if (end > start) {
            freeLengths.put(start, end - start);
        }
    }

    /**
     * The lowest free address with that alignment and room.
     *
     * @throws IllegalStateException if there is none
     */
    public int allocate(int bytes, int alignment) {
        Checks.range("size in bytes", bytes, 1, Integer.MAX_VALUE);
        Checks.powerOfTwo("alignment", alignment, 1, 1 << 30);
        for (Map.Entry<Integer, Integer> gap : freeLengths.entrySet()) {
            int gapStart = gap.getKey();
            int gapEnd = gapStart + gap.getValue();
            int padding = -gapStart & (alignment - 1);
            if ((long) padding + bytes <= gap.getValue()) {
                int start = gapStart + padding;
                freeLengths.remove(gapStart);
                markFree(gapStart, start);
                markFree(start + bytes, gapEnd);
                usedLengths.put(start, bytes);
                return start;
            }
        }
        int largest =
                freeLengths.values().stream().mapToInt(Integer::intValue).max().orElse(0);
        throw new IllegalStateException(name + " has no room for " + bytes + " bytes: " + freeBytes()
                + " are free, the largest block being " + largest);
    }

    public void free(int address) {
        Integer length = usedLengths.remove(address);
        checkArgument(length != null, "%s has no allocation at %s", name, Names.hex(address));
        int start = address;
        int end = address + length;
        Map.Entry<Integer, Integer> before = freeLengths.lowerEntry(start);
        if (before != null && before.getKey() + before.getValue() == start) {
            start = before.getKey();
        }
        Integer after = freeLengths.remove(end);
        markFree(start, after == null ? end : end + after);
    }

    public int freeBytes() {
        return freeLengths.values().stream().mapToInt(Integer::intValue).sum();
    }

    private void markFree(int start, int end) {
        if (end > start) {
            freeLengths.put(start, end - start);
        }
    }
}
