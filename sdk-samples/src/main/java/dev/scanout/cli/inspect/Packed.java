package dev.scanout.cli.inspect;

import java.io.ByteArrayOutputStream;
import java.util.Base64;

/** Numbers packed small for the page, which has the matching reader. */
final class Packed {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Seven bits a byte, lowest first; the top bit says that more follow. */
    Packed number(int unsigned) {
        int rest = unsigned;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes.write(rest | 0x80);
        }
        bytes.write(rest);
        return this;
    }

    /** A number near zero, with its sign in the lowest bit. */
    Packed signed(int value) {
        return number((value << 1) ^ (value >> 31));
    }

    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Runs of equal values: each is a length, and the difference from the run before. */
    static String runs(int[] values) {
        Packed packed = new Packed();
        int previous = 0;
        for (int start = 0, end = 0; start < values.length; start = end) {
            while (end < values.length && values[end] == values[start]) {
                end++;
            }
            packed.number(end - start).signed(values[start] - previous);
            previous = values[start];
        }
        return packed.toString();
    }
}
