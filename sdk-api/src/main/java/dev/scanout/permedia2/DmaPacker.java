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
import java.util.List;

/** Packs writes to core registers as a DMA buffer. */
final class DmaPacker {
    /** So that a packet and its tag word fit one transfer. */
    private static final int LONGEST_RUN = DMA_WORDS.mask() - 1;

    private final int[] tags;
    private final WordBuffer words = new WordBuffer();
    private final List<AddressSite> sites = new ArrayList<>();

    DmaPacker(RegisterWrites writes, DmaPacking packing) {
        tags = new int[writes.size()];
        for (int i = 0; i < tags.length; i++) {
            tags[i] = CoreRegisters.tagAt(writes.address(i));
        }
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
        int held = run(first, packing, DmaPacking.HOLD);
        int stepped = run(first, packing, DmaPacking.INCREMENT);
        int indexed = run(first, packing, DmaPacking.INDEXED);
        if (indexed > Math.max(held, stepped)) {
            int mask = 0;
            for (int i = first; i < first + indexed; i++) {
                mask |= 1 << tags[i] % 16;
            }
            return TAG.of(tags[first] & -16) | TAG_FORMAT.of(Packet.INDEXED) | TAG_EXTENT.of(mask);
        }
        return TAG.of(tags[first])
                | TAG_FORMAT.of(stepped > held ? Packet.INCREMENT : Packet.HOLD)
                | TAG_EXTENT.of(Math.max(held, stepped) - 1);
    }

    /** How many writes from one on a packet of some format can take; one, if the packing does not allow the format. */
    private int run(int first, DmaPacking packing, DmaPacking format) {
        int most = packing == format || packing == DmaPacking.SHORTEST ? Math.min(LONGEST_RUN, tags.length - first) : 1;
        int length = 1;
        while (length < most && follows(format, tags[first + length - 1], tags[first + length])) {
            length++;
        }
        return length;
    }

    private static boolean follows(DmaPacking format, int last, int tag) {
        if (format == DmaPacking.INDEXED) {
            return tag > last && tag >> 4 == last >> 4;
        }
        return tag == (format == DmaPacking.HOLD ? last : last + 1);
    }
}
