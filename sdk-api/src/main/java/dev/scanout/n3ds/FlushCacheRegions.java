package dev.scanout.n3ds;

import com.google.common.collect.ImmutableList;
import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.Value;

/** GX command 5: writes the CPU's cached data out to memory, where the GPU can see it. It signals nothing. */
@Value
public class FlushCacheRegions implements GxCommand {
    private static final int MAX_REGIONS = 3;

    /** One to three regions. */
    List<Region> regions;

    /**
     * A range to flush.
     *
     * @param address its first byte
     * @param bytes its size; not 0, at which GSP would stop
     */
    public record Region(VirtualAddress address, int bytes) {
        /** Checks the size. */
        public Region {
            Checks.range("bytes", bytes, 1, Integer.MAX_VALUE);
        }
    }

    private FlushCacheRegions(List<Region> regions) {
        Checks.range("number of regions", regions.size(), 1, MAX_REGIONS);
        this.regions = ImmutableList.copyOf(regions);
    }

    /** Flushes one region. */
    public static FlushCacheRegions of(VirtualAddress address, int bytes) {
        return new FlushCacheRegions(List.of(new Region(address, bytes)));
    }

    /** The command that {@link #toBytes()} gave. */
    public static FlushCacheRegions fromBytes(byte[] command) {
        int[] words = Commands.decode(GxCommandId.FLUSH_CACHE_REGIONS, command);
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < MAX_REGIONS && words[2 + 2 * i] != 0; i++) {
            regions.add(new Region(new VirtualAddress(words[1 + 2 * i]), words[2 + 2 * i]));
        }
        return new FlushCacheRegions(regions);
    }

    /** This command with one more region. */
    public FlushCacheRegions and(VirtualAddress address, int bytes) {
        List<Region> more = new ArrayList<>(regions);
        more.add(new Region(address, bytes));
        return new FlushCacheRegions(more);
    }

    @Override
    public Optional<Event> event() {
        return Optional.empty();
    }

    @Override
    public byte[] toBytes() {
        return Commands.encode(
                GxCommandId.FLUSH_CACHE_REGIONS,
                regions.stream()
                        .flatMapToInt(region -> IntStream.of(region.address().value(), region.bytes()))
                        .toArray());
    }

    @Override
    public List<AddressSite> addressSites() {
        return IntStream.range(0, regions.size())
                .mapToObj(i -> Commands.site(1 + 2 * i, regions.get(i).address()))
                .toList();
    }
}
