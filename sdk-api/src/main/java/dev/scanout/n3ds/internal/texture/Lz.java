package dev.scanout.n3ds.internal.texture;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.file.ByteReader;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * LZ10 and LZ11. A byte of flags, top bit first, marks each of eight items as a plain byte or a copy. A copy is a length
 * and twelve bits of distance, big-endian; in LZ11 a first nibble of 0 or 1 brings one or two more bytes of length.
 */
final class Lz {
    private static final int WINDOW = 4096;
    private static final int SHORTEST = 3;
    private static final int LONGEST_LZ10 = 18;
    private static final int MEDIUM = 0x11;
    private static final int LONG = 0x111;
    private static final int LONGEST_LZ11 = LONG + 0xFFFF;
    private static final int HASH_BITS = 14;
    private static final int MOST_TRIES = 1024;

    /** The bytes that are planned at a time. */
    private static final int STRETCH = 1 << 18;

    private static final Copy NONE = new Copy(0, 0);

    private final byte[] data;
    private final boolean lz11;

    /** For each hash of three bytes, the last place that had it; and for each place in the window, the one before. */
    private final int[] latest = new int[1 << HASH_BITS];

    private final int[] earlier = new int[WINDOW];
    private int indexed;

    private record Copy(int length, int distance) {}

    private Lz(byte[] data, boolean lz11) {
        this.data = data;
        this.lz11 = lz11;
        Arrays.fill(latest, -WINDOW - 1);
    }

    static void pack(byte[] data, boolean lz11, ByteArrayOutputStream out) {
        Lz packer = new Lz(data, lz11);
        ByteBuffer items = ByteBuffer.allocate(8 * 4);
        Copy[] plan = {};
        int at = 0;
        while (at < data.length) {
            int flags = 0;
            items.clear();
            for (int flag = 0x80; flag != 0 && at < data.length; flag >>= 1) {
                plan = at % STRETCH == 0 ? packer.plan(at, Math.min(STRETCH, data.length - at)) : plan;
                Copy copy = plan[at % STRETCH];
                if (copy.length < SHORTEST) {
                    items.put(data[at++]);
                } else {
                    flags |= flag;
                    put(copy, lz11, items);
                    at += copy.length;
                }
            }
            out.write(flags);
            out.write(items.array(), 0, items.position());
        }
    }

    /** For each place of a stretch, the first item of the shortest way from there to its end. */
    private Copy[] plan(int start, int size) {
        Copy[] plan = longestCopies(start, size);
        int[] bits = new int[size + 1];
        for (int i = size - 1; i >= 0; i--) {
            int longest = plan[i].length;
            int chosen = 1;
            bits[i] = 9 + bits[i + 1];
            // Past the short lengths, only the longest of each size of item is tried.
            for (int length = longest;
                    length >= SHORTEST;
                    length = length >= LONG ? LONG - 1 : Math.min(length - 1, MEDIUM)) {
                int total = (!lz11 || length < MEDIUM ? 17 : length < LONG ? 25 : 33) + bits[i + length];
                if (total < bits[i] || (total == bits[i] && chosen == 1)) {
                    bits[i] = total;
                    chosen = length;
                }
            }
            plan[i] = chosen == longest ? plan[i] : chosen == 1 ? NONE : new Copy(chosen, plan[i].distance);
        }
        return plan;
    }

    private static void put(Copy copy, boolean lz11, ByteBuffer items) {
        int length;
        if (!lz11 || copy.length < MEDIUM) {
            length = copy.length - (lz11 ? 1 : SHORTEST);
        } else if (copy.length < LONG) {
            length = copy.length - MEDIUM;
            items.put((byte) (length >> 4));
        } else {
            length = copy.length - LONG;
            items.putShort((short) (0x1000 | length >> 4));
        }
        items.putShort((short) (length << 12 | (copy.distance - 1)));
    }

    /**
     * The longest copy from each place of a stretch. Where one ends, a copy that reaches further must match the three
     * bytes there, so one search for those, and for which matches furthest back, serves all the places between.
     */
    private Copy[] longestCopies(int start, int size) {
        Copy[] copies = new Copy[size];
        int limit = start + size;
        int floor = start;
        for (int end = start + SHORTEST; end <= limit; end++) {
            Copy back = findBackward(end, end - floor);
            if (back.length >= SHORTEST) {
                floor = end - back.length;
                int differs = Arrays.mismatch(data, end, limit, data, end - back.distance, limit - back.distance);
                end = differs < 0 ? limit : end + differs;
                copies[floor - start] = new Copy(end - floor, back.distance);
            }
        }
        int end = 0;
        int distance = 0;
        for (int i = 0; i < size; i++) {
            if (copies[i] != null) {
                end = i + copies[i].length;
                distance = copies[i].distance;
            }
            copies[i] = end - i < SHORTEST
                    ? NONE
                    : new Copy(Math.min(end - i, lz11 ? LONGEST_LZ11 : LONGEST_LZ10), distance);
        }
        return copies;
    }

    /** The longest copy, of at most that length, that ends just before a place. */
    private Copy findBackward(int end, int most) {
        int at = end - SHORTEST;
        for (; indexed < at; indexed++) {
            earlier[indexed % WINDOW] = latest[hash(indexed)];
            latest[hash(indexed)] = indexed;
        }
        Copy best = NONE;
        int from = latest[hash(at)];
        for (int tries = 0; tries < MOST_TRIES && at - from <= WINDOW && best.length < most; tries++) {
            int other = from + SHORTEST;
            int reach = Math.min(most, other);
            if (reach > best.length && data[other - 1 - best.length] == data[end - 1 - best.length]) {
                int length = 0;
                while (length < reach && data[other - 1 - length] == data[end - 1 - length]) {
                    length++;
                }
                best = length > best.length ? new Copy(length, at - from) : best;
            }
            from = earlier[from % WINDOW];
        }
        return best;
    }

    private int hash(int at) {
        return (data[at] << 16 ^ data[at + 1] << 8 ^ data[at + 2]) * 0x9E3779B1 >>> (32 - HASH_BITS);
    }

    /** Like libctru, this cuts short a last copy that is too long. */
    static byte[] unpack(ByteReader in, boolean lz11, int size) throws FormatException {
        byte[] data = new byte[size];
        int at = 0;
        while (at < size) {
            int flags = next(in);
            for (int flag = 0x80; flag != 0 && at < size; flag >>= 1) {
                if ((flags & flag) == 0) {
                    data[at++] = (byte) next(in);
                    continue;
                }
                int start = in.position();
                Copy copy = readCopy(in, lz11);
                if (copy.distance > at) {
                    throw new FormatException(
                            start, "a copy reaches " + copy.distance + " bytes back, but only " + at + " are unpacked");
                }
                for (int end = Math.min(size, at + copy.length); at < end; at++) {
                    data[at] = data[at - copy.distance];
                }
            }
        }
        return data;
    }

    private static Copy readCopy(ByteReader in, boolean lz11) throws FormatException {
        int bits = next(in) << 8 | next(in);
        int least = lz11 ? 1 : SHORTEST;
        if (lz11 && bits >> 12 == 0) {
            bits = bits << 8 | next(in);
            least = MEDIUM;
        } else if (lz11 && bits >> 12 == 1) {
            bits = (bits & 0xFFF) << 16 | next(in) << 8 | next(in);
            least = LONG;
        }
        return new Copy((bits >> 12) + least, (bits & 0xFFF) + 1);
    }

    private static int next(ByteReader in) throws FormatException {
        return in.u8("the LZ data");
    }
}
