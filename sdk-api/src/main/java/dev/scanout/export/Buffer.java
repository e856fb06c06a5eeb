package dev.scanout.export;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Memory that a value points into, and that the C program will allocate somewhere else. */
record Buffer(String name, int address, int length) {
    /**
     * Where the C program may put a buffer.
     *
     * @param first the lowest of the program's addresses; the others follow at multiples of the step
     * @param toChip what turns the program's address into the one that the value holds
     * @param boundary the buffer must not cross a multiple of this; 0 for no such rule
     */
    record Place(long first, long last, long step, long toChip, long boundary) {}

    /** How far into the buffer a site points, if it does. */
    OptionalLong offsetOf(AddressSite site) {
        int lastByte = site.end() ? 1 : 0;
        OptionalLong start = Window.resolve(site.space(), address);
        OptionalLong target = site.space() == AddressSpace.N3DS_VIRTUAL
                ? Window.resolve(site.space(), site.address() - lastByte)
                : OptionalLong.of(Integer.toUnsignedLong(site.address() - lastByte));
        if (start.isEmpty() || target.isEmpty()) {
            return OptionalLong.empty();
        }
        long offset = target.getAsLong() - start.getAsLong();
        return offset >= 0 && offset < length ? OptionalLong.of(offset + lastByte) : OptionalLong.empty();
    }

    /** The addresses at which every one of its sites can still be expressed, as well aligned as it is now. */
    List<Place> places(List<AddressSite> sites) {
        AddressSpace space = sites.get(0).space();
        long step = granule(space);
        long lowest = 0;
        long highest = 1L << 32;
        long boundary = 0;
        for (AddressSite site : sites) {
            checkArgument(
                    site.space() == space,
                    "buffer %s is named by both physical and virtual addresses; export them as two values",
                    name);
            long unit = Math.max(granule(space), bytes(Integer.lowestOneBit(site.mask()), site)) * site.divisor();
            step = step / LongMath.gcd(step, unit) * unit;
            long reach = 2 * bytes(Integer.highestOneBit(site.mask()), site) * site.divisor();
            if (Integer.toUnsignedLong(site.address() - site.base()) < reach) {
                long zero = site.base() - offsetOf(site).orElseThrow();
                lowest = Math.max(lowest, zero);
                highest = Math.min(highest, zero + reach - 1);
            } else {
                // The word has only the low bits, as for a cube map's faces: the rest come from another word.
                boundary = boundary == 0 ? reach : Math.min(boundary, reach);
            }
        }
        long now = Window.resolve(space, address).orElseThrow();
        List<Place> places = new ArrayList<>();
        for (Window window : Window.onto(space)) {
            long toChip = space == AddressSpace.N3DS_VIRTUAL ? 0 : window.target() - window.start();
            long first = Math.max(window.start(), lowest - toChip);
            first += Math.floorMod(now - (first - window.start() + window.target()), step);
            long last = Math.min(window.start() + window.size() - length, highest - toChip);
            if (first <= last) {
                places.add(new Place(first, last, step, toChip, boundary));
            }
        }
        checkArgument(!places.isEmpty(), "buffer %s is %s bytes, more than %s holds", name, length, Names.id(space));
        return places;
    }

    /** The alignment that a space's textures, bins and lists need, whatever their words could express. */
    private static long granule(AddressSpace space) {
        return switch (space) {
            case VIDEO_MEMORY, DREAMCAST_64 -> 8;
            case N3DS_PHYSICAL, N3DS_VIRTUAL -> 16;
            case DREAMCAST_32 -> 32;
        };
    }

    /** What one bit of a site's word is worth. */
    private static long bytes(int bit, AddressSite site) {
        long value = Integer.toUnsignedLong(bit);
        return site.shift() >= 0 ? value << site.shift() : value >> -site.shift();
    }
}
