package dev.scanout.dreamcast.internal.texture;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** VQ data: the last entries of a book of 256, then an index byte for every eight bytes of the plain texture. */
public final class Codebook {
    /** The entries that an index byte can name. */
    public static final int FULL = 256;

    /** The size of an entry. */
    public static final int CODE_BYTES = 8;

    private Codebook() {}

    /** Whether plain data has few enough distinct codes to be compressed without loss. */
    public static boolean holds(byte[] plain, int entries) {
        return Arrays.stream(codes(plain)).distinct().limit(entries + 1L).count() <= entries;
    }

    public static byte[] compress(byte[] plain, int entries) {
        long[] codes = codes(plain);
        ByteBuffer data = ByteBuffer.allocate(entries * CODE_BYTES + codes.length);
        Map<Long, Integer> book = new HashMap<>();
        for (int i = 0; i < codes.length; i++) {
            int entry = book.computeIfAbsent(codes[i], unused -> book.size());
            checkArgument(entry < entries, "the texels need more than the codebook's %s entries", entries);
            data.putLong(entry * CODE_BYTES, codes[i]);
            data.put(entries * CODE_BYTES + i, (byte) (FULL - entries + entry));
        }
        return data.array();
    }

    private static long[] codes(byte[] plain) {
        long[] codes = new long[(plain.length + CODE_BYTES - 1) / CODE_BYTES];
        ByteBuffer.wrap(Arrays.copyOf(plain, codes.length * CODE_BYTES))
                .asLongBuffer()
                .get(codes);
        return codes;
    }

    public static byte[] expand(byte[] data, int entries) {
        int start = entries * CODE_BYTES;
        byte[] plain = new byte[(data.length - start) * CODE_BYTES];
        for (int i = start; i < data.length; i++) {
            int entry = (data[i] & 0xFF) - (FULL - entries);
            System.arraycopy(data, entry * CODE_BYTES, plain, (i - start) * CODE_BYTES, CODE_BYTES);
        }
        return plain;
    }

    /** The offset of the first index that names an entry which the book lacks; -1 if there is none. */
    public static int strayIndex(byte[] data, int entries) {
        for (int i = entries * CODE_BYTES; entries > 0 && i < data.length; i++) {
            if ((data[i] & 0xFF) < FULL - entries) {
                return i;
            }
        }
        return -1;
    }

    /** The same data with a book of that many entries, no fewer than its own, whose indices count from 0. */
    public static byte[] withFirstEntries(byte[] own, int ownEntries, int entries) {
        int indices = own.length - ownEntries * CODE_BYTES;
        byte[] data = new byte[entries * CODE_BYTES + indices];
        System.arraycopy(own, 0, data, 0, ownEntries * CODE_BYTES);
        System.arraycopy(own, ownEntries * CODE_BYTES, data, entries * CODE_BYTES, indices);
        addToIndices(data, entries, ownEntries - FULL);
        return data;
    }

    public static void addToIndices(byte[] data, int entries, int amount) {
        for (int i = entries * CODE_BYTES; i < data.length; i++) {
            data[i] = (byte) (data[i] + amount);
        }
    }

    /** The entries of a .pvr file's small VQ, which its size fixes. */
    public static int smallInPvr(int side, boolean mipmaps) {
        return switch (side) {
            case 8, 16 -> 16;
            case 32 -> mipmaps ? 64 : 32;
            case 64 -> mipmaps ? FULL : 128;
            default -> FULL;
        };
    }
}
