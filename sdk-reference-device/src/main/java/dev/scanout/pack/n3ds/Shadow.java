package dev.scanout.pack.n3ds;

import dev.scanout.internal.LittleEndian;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What a trace has put in memory, from which its command lists are read. */
final class Shadow {
    private static final int PAGE = 0x1000;

    private final Map<Integer, byte[]> pages = new HashMap<>();

    void write(int physical, byte[] data) {
        for (int at = 0, length; at < data.length; at += length) {
            int within = physical + at & PAGE - 1;
            length = Math.min(data.length - at, PAGE - within);
            System.arraycopy(
                    data, at, pages.computeIfAbsent((physical + at) / PAGE, page -> new byte[PAGE]), within, length);
        }
    }

    boolean isWritten(int physical) {
        return pages.containsKey(physical / PAGE);
    }

    int word(int physical) {
        byte[] page = pages.get(physical / PAGE);
        return page == null ? 0 : LittleEndian.get32(page, physical & PAGE - 4);
    }

    void copy(int from, int to, int length) {
        if (isWritten(from)) {
            write(
                    to,
                    LittleEndian.toBytes(IntStream.range(0, length / 4)
                            .map(i -> word(from + 4 * i))
                            .toArray()));
        }
    }
}
