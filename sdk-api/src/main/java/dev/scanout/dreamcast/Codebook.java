package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.dreamcast.TextureLayout.CODE_BYTES;
import static dev.scanout.dreamcast.TextureLayout.FULL_CODEBOOK;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** VQ data: the last entries of a book of 256, then an index byte for every eight bytes of the plain texture. */
final class Codebook {
    private Codebook() {}

    /** Loses nothing, so the plain data must have no more distinct codes than the book has entries. */
    static byte[] compress(byte[] plain, int entries) {
        long[] codes = codes(plain);
        ByteBuffer data = ByteBuffer.allocate(entries * CODE_BYTES + codes.length);
        Map<Long, Integer> book = new HashMap<>();
        for (int i = 0; i < codes.length; i++) {
            long code = codes[i];
            int entry = book.computeIfAbsent(code, unused -> book.size());
            checkArgument(entry < entries, "the texels need more than the codebook's %s entries", entries);
            data.putLong(entry * CODE_BYTES, code);
            data.put(entries * CODE_BYTES + i, (byte) (FULL_CODEBOOK - entries + entry));
        }
        return data.array();
    }

    static boolean holds(byte[] plain, int entries) {
        return Arrays.stream(codes(plain)).distinct().count() <= entries;
    }

    private static long[] codes(byte[] plain) {
        long[] codes = new long[(plain.length + CODE_BYTES - 1) / CODE_BYTES];
        ByteBuffer.wrap(Arrays.copyOf(plain, codes.length * CODE_BYTES))
                .asLongBuffer()
                .get(codes);
        return codes;
    }

    static byte[] expand(byte[] data, int entries) {
        int start = entries * CODE_BYTES;
        byte[] plain = new byte[(data.length - start) * CODE_BYTES];
        for (int i = start; i < data.length; i++) {
            int entry = (data[i] & 0xFF) - (FULL_CODEBOOK - entries);
            System.arraycopy(data, entry * CODE_BYTES, plain, (i - start) * CODE_BYTES, CODE_BYTES);
        }
        return plain;
    }

    static void checkIndices(byte[] data, int entries) {
        int first = FULL_CODEBOOK - entries;
        for (int i = entries * CODE_BYTES; i < data.length; i++) {
            int index = data[i] & 0xFF;
            checkArgument(
                    index >= first, "the index at byte %s is %s, but the codebook holds %s to 255", i, index, first);
        }
    }
}
