package dev.scanout.device.dreamcast.memory;

import dev.scanout.internal.LittleEndian;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The 8 MiB of video memory, kept in the order of the 32-bit path: one bank after the other. The 64-bit path takes
 * words from the two banks in turn. An <i>index</i> counts words and an <i>offset</i> bytes; both wrap at the end.
 */
public final class Vram {
    public static final int BYTES = 8 << 20;
    public static final int WORDS = BYTES / 4;
    public static final int BANK_WORDS = WORDS / 2;

    private static final int BURST_WORDS = 8;

    private final int[] words = new int[WORDS];
    private final WordSet written = new WordSet();

    /** The 32-bit path's index of a word of the 64-bit path. */
    public static int fromWide(int wideIndex) {
        return (wideIndex >> 1 & BANK_WORDS - 1) | (wideIndex & 1) * BANK_WORDS;
    }

    /** The 32-bit path's offset of a byte of either path. */
    public static int narrowOffset(int offset, boolean wide) {
        return wide ? fromWide(offset >> 2) << 2 | offset & 3 : offset & BYTES - 1;
    }

    /** The one bus address by which tools know a byte of either path. */
    public static int busAddress(int offset, boolean wide) {
        return 0xA5000000 | narrowOffset(offset, wide);
    }

    public int word(int index) {
        return words[index & WORDS - 1];
    }

    public float floatAt(int index) {
        return Float.intBitsToFloat(word(index));
    }

    /** The bits from a byte up to the end of its word, in the low end of the result. */
    public int bitsAt(int offset, boolean wide) {
        return word(wide ? fromWide(offset >> 2) : offset >> 2) >>> 8 * (offset & 3);
    }

    public void setWord(int index, int value) {
        int wrapped = index & WORDS - 1;
        words[wrapped] = value;
        written.add(wrapped, wrapped + 1);
    }

    public void setWords(int index, int[] source, int from, int count) {
        if (index + count > WORDS) {
            for (int i = 0; i < count; i++) {
                setWord(index + i, source[from + i]);
            }
        } else if (count > 0) {
            System.arraycopy(source, from, words, index, count);
            written.add(index, index + count);
        }
    }

    public void setByte(int offset, boolean wide, int value) {
        int index = narrowOffset(offset, wide) >> 2;
        int shift = 8 * (offset & 3);
        setWord(index, word(index) & ~(0xFF << shift) | (value & 0xFF) << shift);
    }

    /** Copies bytes in; they must not pass the end of memory. */
    public void write(int offset, boolean wide, byte[] data, int from, int length) {
        int done = 0;
        for (; done < length && (offset + done & 3) != 0; done++) {
            setByte(offset + done, wide, data[from + done]);
        }
        int index = offset + done >> 2;
        int count = (length - done) / 4;
        if (wide || count <= BURST_WORDS) {
            for (int i = 0; i < count; i++) {
                // A texture that is loaded again unchanged stays decoded.
                int value = LittleEndian.get32(data, from + done + 4 * i);
                int at = wide ? fromWide(index + i) : index + i;
                if (word(at) != value) {
                    setWord(at, value);
                }
            }
        } else {
            ByteBuffer.wrap(data, from + done, 4 * count)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer()
                    .get(words, index, count);
            written.add(index, index + count);
        }
        for (done += 4 * count; done < length; done++) {
            setByte(offset + done, wide, data[from + done]);
        }
    }

    /** Whether writing these bytes would change anything. */
    public boolean differs(int offset, boolean wide, byte[] data, int from, int length) {
        for (int done = 0, size; done < length; done += size) {
            size = (offset + done & 3) == 0 && length - done >= 4 ? 4 : 1;
            int stored = bitsAt(offset + done, wide);
            if (size == 4 ? stored != LittleEndian.get32(data, from + done) : (byte) stored != data[from + done]) {
                return true;
            }
        }
        return false;
    }

    public void read(int offset, boolean wide, byte[] data, int from, int length) {
        int done = 0;
        while (done < length) {
            int size = (offset + done & 3) == 0 && length - done >= 4 ? 4 : 1;
            LittleEndian.put(data, from + done, size, bitsAt(offset + done, wide));
            done += size;
        }
    }

    /** Whether any of these bytes of the 64-bit path was written since {@link #forgetWrites}. */
    public boolean wasWritten(int wideOffset, int length) {
        for (Extent extent : Extent.of(wideOffset, length, true)) {
            if (written.firstIn(extent) != WordSet.NONE) {
                return true;
            }
        }
        int wrapped = wideOffset + length - BYTES;
        return wrapped > 0 && wasWritten(0, wrapped);
    }

    public void forgetWrites() {
        written.clear();
    }
}
