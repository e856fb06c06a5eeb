package dev.scanout.internal.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A zlib stream of blocks with their own codes (RFC 1950 and 1951). A block's items are counted, and then put. */
final class DeflateBlocks {
    static final int WINDOW = 32_768;

    /** 258 is allowed too, but breaks the pattern of the lengths' symbols. */
    static final int LONGEST_COPY = 257;

    private static final int ZLIB_HEADER = 0x0178;
    private static final int END = 256;
    private static final int DISTANCES = 286;
    private static final int SYMBOLS = DISTANCES + 30;
    private static final int LONGEST_CODE = 15;

    private final int[] counts = new int[SYMBOLS];
    private final int[] lengths = new int[SYMBOLS];
    private final int[] codes = new int[SYMBOLS];
    private int[] words = new int[1];
    private int wordCount;
    private long pending = ZLIB_HEADER;
    private int pendingBits = 16;

    void countByte(int value) {
        counts[value]++;
    }

    void countPixel(int argb, int channels) {
        counts[argb >> 16 & 0xFF]++;
        counts[argb >> 8 & 0xFF]++;
        counts[argb & 0xFF]++;
        counts[argb >>> 24] += channels - 3;
    }

    void countCopy(int length, int distance) {
        counts[END + 1 + group(length - 3, 2)]++;
        counts[DISTANCES + group(distance - 1, 1)]++;
    }

    /** Starts a block of that many bytes, with codes for what was counted. */
    void open(boolean last, int bytes) {
        int needed = wordCount + bytes / 2 + SYMBOLS;
        if (words.length < needed) {
            words = Arrays.copyOf(words, Math.max(needed, 2 * words.length));
        }
        // A code needs two symbols to be complete.
        counts[END]++;
        counts[DISTANCES]++;
        counts[DISTANCES + 1]++;
        assignCodes(0, DISTANCES);
        assignCodes(DISTANCES, SYMBOLS);
        put(last ? 0b101 : 0b100, 3);
        put(DISTANCES - 257, 5);
        put(SYMBOLS - DISTANCES - 1, 5);
        // The lengths are sent plainly: the three symbols for runs get no code, and the other sixteen get four bits.
        put(15, 4);
        for (int symbol = 0; symbol < 19; symbol++) {
            put(symbol < 3 ? 0 : 4, 3);
        }
        for (int length : lengths) {
            put(Integer.reverse(length) >>> 28, 4);
        }
        Arrays.fill(counts, 0);
    }

    void putByte(int value) {
        put(codes[value], lengths[value]);
    }

    void putPixel(int argb, int channels) {
        int red = argb >> 16 & 0xFF;
        int green = argb >> 8 & 0xFF;
        put(codes[red] | codes[green] << lengths[red], lengths[red] + lengths[green]);
        putByte(argb & 0xFF);
        if (channels == 4) {
            putByte(argb >>> 24);
        }
    }

    void putCopy(int length, int distance) {
        putNumber(END + 1, length - 3, 2);
        putNumber(DISTANCES, distance - 1, 1);
    }

    void close() {
        putByte(END);
    }

    byte[] finish(int checksum) {
        int size = 4 * wordCount + (pendingBits + 7) / 8;
        ByteBuffer stream = ByteBuffer.allocate(size + 4).order(ByteOrder.LITTLE_ENDIAN);
        stream.asIntBuffer().put(words, 0, wordCount).put((int) pending);
        return stream.putInt(size, Integer.reverseBytes(checksum)).array();
    }

    /** A number's symbol holds its magnitude and that many bits below its top one; the rest follow as they are. */
    private static int group(int number, int keptBits) {
        int extra = extraBits(number, keptBits);
        return (extra << keptBits) + (number >> extra);
    }

    private static int extraBits(int number, int keptBits) {
        return Math.max(0, 31 - keptBits - Integer.numberOfLeadingZeros(number));
    }

    private void putNumber(int firstSymbol, int number, int keptBits) {
        int symbol = firstSymbol + group(number, keptBits);
        int extra = extraBits(number, keptBits);
        put(codes[symbol] | (number & ((1 << extra) - 1)) << lengths[symbol], lengths[symbol] + extra);
    }

    private void put(int bits, int count) {
        pending |= (long) bits << pendingBits;
        pendingBits += count;
        words[wordCount] = (int) pending;
        wordCount += pendingBits >> 5;
        pending >>>= pendingBits & 32;
        pendingBits &= 31;
    }

    private void assignCodes(int from, int to) {
        while (measureTree(from, to) > LONGEST_CODE) {
            for (int symbol = from; symbol < to; symbol++) {
                counts[symbol] = (counts[symbol] + 3) / 4;
            }
        }
        int code = 0;
        for (int length = 1; length <= LONGEST_CODE; length++, code *= 2) {
            for (int symbol = from; symbol < to; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(code++) >>> (32 - length);
                }
            }
        }
    }

    /** Gives each symbol its depth in Huffman's tree, and returns the greatest. Branches arise in order of weight. */
    private int measureTree(int from, int to) {
        int[] sorted = new int[to - from];
        int leaves = 0;
        for (int symbol = from; symbol < to; symbol++) {
            lengths[symbol] = 0;
            if (counts[symbol] > 0) {
                sorted[leaves++] = counts[symbol] << 9 | symbol;
            }
        }
        Arrays.sort(sorted, 0, leaves);
        int[] weights = new int[2 * leaves - 1];
        int[] parents = new int[weights.length];
        for (int leaf = 0; leaf < leaves; leaf++) {
            weights[leaf] = sorted[leaf] >> 9;
        }
        for (int leaf = 0, branch = leaves, joined = 2 * leaves; joined < 2 * weights.length; joined++) {
            int parent = joined / 2;
            int child = leaf < leaves && (branch == parent || weights[leaf] <= weights[branch]) ? leaf++ : branch++;
            weights[parent] += weights[child];
            parents[child] = parent;
        }
        int[] depths = new int[weights.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            if (node < leaves) {
                lengths[sorted[node] & 511] = depths[node];
            }
        }
        return depths[0];
    }
}
