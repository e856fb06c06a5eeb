package dev.scanout.runner.dreamcast;

import java.util.stream.IntStream;

/** The order in which a disc's bootstrap reads the 32-byte slices of {@code 1ST_READ.BIN}. */
public final class Scrambler {
    private static final int SLICE = 32;
    private static final int LARGEST_CHUNK = 2 << 20;

    private Scrambler() {}

    public static byte[] scramble(byte[] flat) {
        return permute(flat, true);
    }

    public static byte[] unscramble(byte[] scrambled) {
        return permute(scrambled, false);
    }

    private static byte[] permute(byte[] from, boolean scramble) {
        byte[] to = from.clone();
        int seed = from.length & 0xFFFF;
        int start = 0;
        for (int chunk = LARGEST_CHUNK; chunk >= SLICE; chunk /= 2) {
            for (; from.length - start >= chunk; start += chunk) {
                int[] places = IntStream.range(0, chunk / SLICE).toArray();
                for (int i = places.length - 1, inFile = start; i >= 0; i--, inFile += SLICE) {
                    seed = seed * 2109 + 9273 & 0x7FFF;
                    int other = (seed + 0xC000 & 0xFFFF) * i >>> 16;
                    int inMemory = start + places[other] * SLICE;
                    places[other] = places[i];
                    System.arraycopy(from, scramble ? inMemory : inFile, to, scramble ? inFile : inMemory, SLICE);
                }
            }
        }
        return to;
    }
}
