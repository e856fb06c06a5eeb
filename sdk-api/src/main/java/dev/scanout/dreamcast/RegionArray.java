package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** The tiles that a render draws, in order, as six-word entries. {@link BinLayout#regionArray()} makes the usual one. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class RegionArray implements Encoded {
    static final int ENTRY_BYTES = 24;

    /** The entries. Drivers begin with one that draws nothing, as the chip can spoil the first. */
    List<Region> regions;

    /** An array of at least one entry. The last is marked as such. */
    public static RegionArray of(List<Region> regions) {
        checkArgument(!regions.isEmpty(), "a region array needs at least one entry");
        return new RegionArray(List.copyOf(regions));
    }

    /** The array of {@link #toBytes()}. */
    public static RegionArray fromBytes(byte[] bytes) {
        checkArgument(bytes.length % ENTRY_BYTES == 0, "%s bytes are not a whole number of entries", bytes.length);
        List<Region> regions = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += ENTRY_BYTES) {
            int control = LittleEndian.get32(bytes, at);
            checkArgument(
                    RenderWords.LAST_REGION.isSet(control) == (at + ENTRY_BYTES == bytes.length),
                    "the last entry, and no other, must be marked as last; see the one at byte %s",
                    at);
            Region region = Region.at(RenderWords.REGION_X.get(control), RenderWords.REGION_Y.get(control))
                    .withKeep(RenderWords.KEEP_TILE.isSet(control))
                    .withPresorted(RenderWords.PRESORTED.isSet(control))
                    .withWriteOut(!RenderWords.NO_WRITE_OUT.isSet(control));
            int next = at + 4;
            for (ListType list : ListType.values()) {
                int word = LittleEndian.get32(bytes, next);
                next += 4;
                if (!RenderWords.NO_LIST.isSet(word)) {
                    region = region.withList(list, new Address32(RenderWords.LIST_ADDRESS.get(word)));
                }
            }
            regions.add(region);
        }
        return of(regions);
    }

    @Override
    public byte[] toBytes() {
        WordBuffer words = new WordBuffer();
        int left = regions.size();
        for (Region region : regions) {
            words.add(RenderWords.LAST_REGION.of(--left == 0)
                    | RenderWords.KEEP_TILE.of(region.keep())
                    | RenderWords.PRESORTED.of(region.presorted())
                    | RenderWords.NO_WRITE_OUT.of(!region.writeOut())
                    | RenderWords.REGION_Y.of(region.tileY())
                    | RenderWords.REGION_X.of(region.tileX()));
            for (ListType list : ListType.values()) {
                Address32 block = region.lists().get(list);
                words.add(block == null ? RenderWords.NO_LIST.of(true) : RenderWords.LIST_ADDRESS.of(block.offset()));
            }
        }
        return words.toBytes();
    }

    /** The list pointers, which are offsets in the 32-bit path. */
    @Override
    public List<AddressSite> addressSites() {
        int[] words = LittleEndian.toWords(toBytes());
        List<AddressSite> sites = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            if (i * 4 % ENTRY_BYTES != 0 && !RenderWords.NO_LIST.isSet(words[i])) {
                sites.add(Sites.of(new Address32(words[i]), RenderWords.LIST_ADDRESS)
                        .withOffset(i * 4));
            }
        }
        return List.copyOf(sites);
    }
}
