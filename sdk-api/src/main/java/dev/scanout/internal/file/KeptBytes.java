package dev.scanout.internal.file;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.imageio.stream.ImageInputStreamImpl;

/** Chosen parts of a file as one stream for ImageIO, without a copy. */
final class KeptBytes extends ImageInputStreamImpl {
    private final byte[] bytes;

    /** By their place in the stream. */
    private final NavigableMap<Long, Part> parts = new TreeMap<>();

    private long length;

    private record Part(int from, int to) {}

    KeptBytes(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Adds a part, at the end. */
    KeptBytes keep(int from, int to) {
        Map.Entry<Long, Part> last = parts.lastEntry();
        if (last != null && last.getValue().to == from) {
            parts.put(last.getKey(), new Part(last.getValue().from, to));
        } else {
            parts.put(length, new Part(from, to));
        }
        length += to - from;
        return this;
    }

    /** How far the reading has come, as an offset in the file. */
    long fileOffset() {
        Map.Entry<Long, Part> part = parts.floorEntry(streamPos);
        return part == null ? 0 : part.getValue().from + streamPos - part.getKey();
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** Fills the buffer across parts, since ImageIO takes a short read of a number for the file's end. */
    @Override
    public int read(byte[] buffer, int offset, int count) {
        bitOffset = 0;
        int done = 0;
        while (done < count && streamPos < length) {
            int from = (int) fileOffset();
            int step = Math.min(count - done, parts.floorEntry(streamPos).getValue().to - from);
            System.arraycopy(bytes, from, buffer, offset + done, step);
            done += step;
            streamPos += step;
        }
        return done == 0 && count > 0 ? -1 : done;
    }
}
