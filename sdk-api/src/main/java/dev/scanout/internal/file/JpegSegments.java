package dev.scanout.internal.file;

import java.nio.ByteBuffer;

/** ImageIO converts a JPEG's colours through its profile, so it is not shown the segments that hold one. */
final class JpegSegments {
    private static final byte MARKER = (byte) 0xFF;
    private static final byte START_OF_SCAN = (byte) 0xDA;
    private static final byte APP2 = (byte) 0xE2;

    private JpegSegments() {}

    /** From the first scan on all is kept, and damage is left for the decoder to name. */
    static KeptBytes withoutProfile(byte[] bytes) {
        KeptBytes kept = new KeptBytes(bytes).keep(0, 2);
        int at = 2;
        while (at + 4 <= bytes.length && !(bytes[at] == MARKER && bytes[at + 1] == START_OF_SCAN)) {
            boolean segment = bytes[at] == MARKER && bytes[at + 1] != MARKER && bytes[at + 1] != 0;
            int end = Math.min(
                    bytes.length, at + (segment ? 2 + ByteBuffer.wrap(bytes).getChar(at + 2) : 1));
            if (!segment || bytes[at + 1] != APP2) {
                kept.keep(at, end);
            }
            at = end;
        }
        return kept.keep(at, bytes.length);
    }
}
