package dev.scanout.n3ds.internal.texture;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.file.ByteReader;
import java.io.ByteArrayOutputStream;

/** A count byte, then 1 to 128 plain bytes or, if its top bit is set, one byte to repeat 3 to 130 times. */
final class RunLength {
    private static final int RUN = 0x80;
    private static final int SHORTEST_RUN = 3;
    private static final int MOST_COUNTS = 128;

    private RunLength() {}

    static void pack(byte[] data, ByteArrayOutputStream out) {
        int at = 0;
        while (at < data.length) {
            int length = runAt(data, at, MOST_COUNTS + SHORTEST_RUN - 1);
            if (length >= SHORTEST_RUN) {
                out.write(RUN | (length - SHORTEST_RUN));
                out.write(data[at]);
            } else {
                while (length < MOST_COUNTS
                        && at + length < data.length
                        && runAt(data, at + length, SHORTEST_RUN) < SHORTEST_RUN) {
                    length++;
                }
                out.write(length - 1);
                out.write(data, at, length);
            }
            at += length;
        }
    }

    private static int runAt(byte[] data, int at, int longest) {
        int length = 1;
        while (length < longest && at + length < data.length && data[at + length] == data[at]) {
            length++;
        }
        return length;
    }

    /** Like libctru, this cuts short a last run that is too long. */
    static byte[] unpack(ByteReader in, int size) throws FormatException {
        byte[] data = new byte[size];
        int at = 0;
        while (at < size) {
            int count = in.u8("the RLE data");
            int end = Math.min(size, at + (count >= RUN ? count - RUN + SHORTEST_RUN : count + 1));
            data[at++] = (byte) in.u8("the RLE data");
            for (; at < end; at++) {
                data[at] = count >= RUN ? data[at - 1] : (byte) in.u8("the RLE data");
            }
        }
        return data;
    }
}
