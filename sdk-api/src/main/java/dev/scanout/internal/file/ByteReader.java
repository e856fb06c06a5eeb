package dev.scanout.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import java.util.function.Supplier;

/** Reads little-endian fields in turn from bytes that may be damaged. Each fault gets its offset. */
public final class ByteReader {
    private final byte[] bytes;
    private int position;
    private int lastField;

    public ByteReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public int position() {
        return position;
    }

    public int remaining() {
        return bytes.length - position;
    }

    /** Passes over a mark, if it comes next. */
    public boolean accept(String mark) {
        int end = position + mark.length();
        if (end > bytes.length || !Arrays.equals(bytes, position, end, mark.getBytes(ISO_8859_1), 0, mark.length())) {
            return false;
        }
        position = end;
        return true;
    }

    public int u8(String what) throws FormatException {
        return bytes[skip(1, what)] & 0xFF;
    }

    public int u16(String what) throws FormatException {
        return LittleEndian.get16(bytes, skip(2, what));
    }

    public long u32(String what) throws FormatException {
        return Integer.toUnsignedLong(LittleEndian.get32(bytes, skip(4, what)));
    }

    /** A number of one to four bytes. */
    public int number(int size, String what) throws FormatException {
        return LittleEndian.get(bytes, skip(size, what), size);
    }

    public byte[] bytes(long count, String what) throws FormatException {
        return Arrays.copyOfRange(bytes, skip(count, what), position);
    }

    /** Passes over a field, and returns its offset. */
    public int skip(long count, String what) throws FormatException {
        if (count > remaining()) {
            throw new FormatException(
                    bytes.length,
                    "the file is cut off in " + what + ": " + (count - remaining()) + " or more bytes are missing");
        }
        lastField = position;
        position += (int) count;
        return lastField;
    }

    /** A fault in the field that was read last. */
    public FormatException fault(String cause) {
        return new FormatException(lastField, cause);
    }

    /** Builds a value from fields at an offset, turning its refusal into a fault there. */
    public static <T> T checked(int offset, Supplier<T> value) throws FormatException {
        try {
            return value.get();
        } catch (IllegalArgumentException refusal) {
            FormatException fault = new FormatException(offset, String.valueOf(refusal.getMessage()));
            fault.initCause(refusal);
            throw fault;
        }
    }
}
