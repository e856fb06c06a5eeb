package dev.scanout.cli.inspect;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Numbers packed small for the page, which has the matching reader. */
final class Packed {
    /** A multiple of 3, so that the pieces' Base64 can be joined. */
    private static final int PIECE_BYTES = 3 << 14;

    private final List<String> fullPieces = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Seven bits a byte, lowest first; the top bit says that more follow. */
    Packed number(int unsigned) {
        int rest = unsigned;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            write(rest | 0x80);
        }
        write(rest);
        return this;
    }

    /** A number near zero, with its sign in the lowest bit. */
    Packed signed(int value) {
        return number((value << 1) ^ (value >> 31));
    }

    /** The text in pieces, which spares a long one its copies. */
    List<String> pieces() {
        List<String> pieces = new ArrayList<>(fullPieces);
        pieces.add(lastPiece());
        return pieces;
    }

    @Override
    public String toString() {
        return String.join("", pieces());
    }

    private void write(int value) {
        bytes.write(value);
        if (bytes.size() == PIECE_BYTES) {
            fullPieces.add(lastPiece());
            bytes.reset();
        }
    }

    private String lastPiece() {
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
