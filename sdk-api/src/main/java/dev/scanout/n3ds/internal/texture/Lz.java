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
    private static final int MOST_TRIES = 64;

    private final byte[] data;
    private final int longest;

    /** For each hash of three bytes, the last place that had it; and for each place in the window, the one before. */
    private final int[] latest = new int[1 << HASH_BITS];

    private final int[] earlier = new int[WINDOW];
    private int indexed;

    private record Copy(int length, int distance) {}

    private Lz(byte[] data, int longest) {
        this.data = data;
        this.longest = longest;
        Arrays.fill(latest, -WINDOW - 1);
    }

    static void pack(byte[] data, boolean lz11, ByteArrayOutputStream out) {
        Lz finder = new Lz(data, lz11 ? LONGEST_LZ11 : LONGEST_LZ10);
        ByteBuffer items = ByteBuffer.allocate(8 * 4);
        int at = 0;
        while (at < data.length) {
            int flags = 0;
            items.clear();
            for (int flag = 0x80; flag != 0 && at < data.length; flag >>= 1) {
                Copy copy = finder.find(at);
                if (copy.length < SHORTEST || finder.find(at + 1).length > copy.length + 1) {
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

    private Copy find(int at) {
        int most = Math.min(longest, data.length - at);
        int length = 0;
        int distance = 0;
        for (; most >= SHORTEST && indexed < at; indexed++) {
            earlier[indexed % WINDOW] = latest[hash(indexed)];
            latest[hash(indexed)] = indexed;
        }
        int from = most >= SHORTEST ? latest[hash(at)] : -WINDOW - 1;
        for (int tries = 0; tries < MOST_TRIES && at - from <= WINDOW && length < most; tries++) {
            int differs = Arrays.mismatch(data, from, from + most, data, at, at + most);
            int matched = differs < 0 ? most : differs;
            if (matched > length) {
                length = matched;
                distance = at - from;
            }
            from = earlier[from % WINDOW];
        }
        return new Copy(length, distance);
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
