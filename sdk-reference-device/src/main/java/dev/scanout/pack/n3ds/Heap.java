package dev.scanout.pack.n3ds;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.scanout.n3ds.internal.AddressMap;

/**
 * Where each part of the FCRAM that a trace uses goes in the player's one block of linear heap. A trace is translated
 * twice: once to learn the parts, and again for their places.
 */
final class Heap {
    /** The most that the GPU can use from one address without the trace having loaded it: 1024x1024 in 32 bits. */
    private static final int REACH = 4 << 20;

    private static final int PAGE = 0x1000;

    private final RangeSet<Integer> used = TreeRangeSet.create();

    /** Bytes that must stay together. */
    void use(int physical, int length) {
        used.add(Range.closedOpen(physical & -PAGE, physical + Math.max(1, length) + PAGE - 1 & -PAGE));
    }

    /** An address in FCRAM as an operand of that kind; any other is left as it was written. */
    Operand pointer(int kind, int physical, int asWritten) {
        if (!AddressMap.isFcram(physical)) {
            return Operand.constant(asWritten);
        }
        use(physical, REACH);
        return new Operand(kind, offsetOf(physical));
    }

    /** Bytes for the processor to read or write. */
    Operand bytes(int physical, int length) {
        if (AddressMap.isVram(physical)) {
            return Operand.constant(physical - AddressMap.VRAM + AddressMap.VIRTUAL_VRAM);
        }
        use(physical, length);
        return new Operand(Operand.VIRTUAL, offsetOf(physical));
    }

    int size() {
        return offsetOf(Integer.MAX_VALUE);
    }

    private int offsetOf(int physical) {
        int offset = 0;
        for (Range<Integer> part : used.subRangeSet(Range.lessThan(physical)).asRanges()) {
            offset += part.upperEndpoint() - part.lowerEndpoint();
        }
        return offset;
    }
}
