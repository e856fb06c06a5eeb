package dev.scanout.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Little-endian access to byte arrays, at any alignment. */
public final class LittleEndian {
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private LittleEndian() {}

    public static int get16(byte[] bytes, int offset) {
        return (short) SHORTS.get(bytes, offset) & 0xFFFF;
    }

    public static int get32(byte[] bytes, int offset) {
        return (int) INTS.get(bytes, offset);
    }

    /** Reads an unsigned value of one to four bytes. */
    public static int get(byte[] bytes, int offset, int size) {
        return switch (size) {
            case 1 -> bytes[offset] & 0xFF;
            case 2 -> get16(bytes, offset);
            case 3 -> get16(bytes, offset) | (bytes[offset + 2] & 0xFF) << 16;
            default -> get32(bytes, offset);
        };
    }

    public static void put16(byte[] bytes, int offset, int value) {
        SHORTS.set(bytes, offset, (short) value);
    }

    public static void put32(byte[] bytes, int offset, int value) {
        INTS.set(bytes, offset, value);
    }

    /** Writes the low one to four bytes of a value. */
    public static void put(byte[] bytes, int offset, int size, int value) {
        switch (size) {
            case 1 -> bytes[offset] = (byte) value;
            case 2 -> put16(bytes, offset, value);
            case 3 -> {
                put16(bytes, offset, value);
                bytes[offset + 2] = (byte) (value >> 16);
            }
            default -> put32(bytes, offset, value);
        }
    }

    public static byte[] toBytes(int... words) {
        return toBytes(words, words.length);
    }

    /** The first {@code count} words. */
    public static byte[] toBytes(int[] words, int count) {
        byte[] bytes = new byte[count * 4];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(words, 0, count);
        return bytes;
    }

    public static int[] toWords(byte[] bytes) {
        checkArgument(bytes.length % 4 == 0, "%s bytes are not a whole number of 32-bit words", bytes.length);
        int[] words = new int[bytes.length / 4];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
        return words;
    }
}
