package dev.scanout.pack.script;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The data of a boot file, each distinct block once, and the room that it and the scripts have. */
public final class Pool {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<ByteBuffer, Integer> offsets = new HashMap<>();
    private final int capacity;
    private long used;

    /** There is no room for more. */
    static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;

        Full(int capacity) {
            super("it needs more than the " + (capacity >> 10) + " KiB that the console has for it");
        }
    }

    public Pool(int capacity) {
        this.capacity = capacity;
    }

    /** The offset of a block, which is aligned to a word. */
    int add(byte[] block) {
        return offsets.computeIfAbsent(ByteBuffer.wrap(block), key -> {
            int offset = bytes.size();
            reserve(block.length + 3 & ~3);
            bytes.writeBytes(block);
            bytes.writeBytes(new byte[-block.length & 3]);
            return offset;
        });
    }

    /** Counts memory that is needed besides. */
    public void reserve(long length) {
        used += length;
        if (used > capacity) {
            throw new Full(capacity);
        }
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }
}
