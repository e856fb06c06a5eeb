package dev.scanout.permedia2;

import static dev.scanout.permedia2.ControlRegisters.DMA_WORDS;
import static dev.scanout.permedia2.FifoRegisters.TAG;
import static dev.scanout.permedia2.FifoRegisters.TAG_EXTENT;
import static dev.scanout.permedia2.FifoRegisters.TAG_FORMAT;

import dev.scanout.bus.AddressSite;
import dev.scanout.internal.WordBuffer;
import dev.scanout.permedia2.internal.Packet;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Packs writes to core registers as a DMA buffer. */
final class DmaPacker {
    /** So that a packet and its tag word fit one transfer. */
    private static final int LONGEST_RUN = DMA_WORDS.mask() - 1;

    private final int[] tags;
    private final WordBuffer words = new WordBuffer();
    private final List<AddressSite> sites = new ArrayList<>();

    DmaPacker(RegisterWrites writes, DmaPacking packing) {
        tags = new int[writes.size()];
        Arrays.setAll(tags, i -> CoreRegisters.tagAt(writes.address(i)));
        int[] offsets = new int[tags.length];
        int next = 0;
        while (next < tags.length) {
            int tagWord = tagWord(next, packing);
            words.add(tagWord);
            for (int end = next + Packet.length(tagWord); next < end; next++) {
                offsets[next] = 4 * words.size();
                words.add(writes.value(next));
            }
        }
        for (AddressSite site : writes.addressSites()) {
            sites.add(site.withOffset(offsets[site.offset() / 8]));
        }
    }

    byte[] bytes() {
        return words.toBytes();
    }

    List<AddressSite> sites() {
        return List.copyOf(sites);
    }

    /** The tail of a run is a run too, so taking the longest each time is best overall. */
    private int tagWord(int first, DmaPacking packing) {
        int held = allows(packing, DmaPacking.HOLD) ? run(first, (last, tag) -> tag == last) : 1;
        int stepped = allows(packing, DmaPacking.INCREMENT) ? run(first, (last, tag) -> tag == last + 1) : 1;
        int indexed = allows(packing, DmaPacking.INDEXED)
                ? run(first, (last, tag) -> tag > last && tag / 16 == last / 16)
                : 1;
        if (indexed > Math.max(held, stepped)) {
            int mask = IntStream.range(first, first + indexed)
                    .map(i -> 1 << tags[i] % 16)
                    .sum();
            return TAG.of(tags[first] & -16) | TAG_FORMAT.of(Packet.INDEXED) | TAG_EXTENT.of(mask);
        }
        return TAG.of(tags[first])
                | TAG_FORMAT.of(stepped > held ? Packet.INCREMENT : Packet.HOLD)
                | TAG_EXTENT.of(Math.max(held, stepped) - 1);
    }

    private static boolean allows(DmaPacking packing, DmaPacking format) {
        return packing == format || packing == DmaPacking.SHORTEST;
    }

    private int run(int first, Succession rule) {
        int end = first + 1;
        while (end < tags.length && end - first < LONGEST_RUN && rule.follows(tags[end - 1], tags[end])) {
            end++;
        }
        return end - first;
    }

    private interface Succession {
        boolean follows(int last, int tag);
    }
}
