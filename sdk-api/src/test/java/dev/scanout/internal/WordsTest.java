package dev.scanout.internal;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void valuesOfEachSizeAreLittleEndianAndUnsigned() {
        for (int size = 1; size <= 4; size++) {
            byte[] bytes = new byte[6];
            LittleEndian.put(bytes, 1, size, 0x84838281);
            for (int at = 0; at < bytes.length; at++) {
                assertEquals(at >= 1 && at <= size ? 0x80 + at : 0, bytes[at] & 0xFF);
            }
            assertEquals(0x84838281 & (-1 >>> (32 - 8 * size)), LittleEndian.get(bytes, 1, size));
        }
    }

    @Test
    void onlyWholeWordsAreConverted() {
        assertArrayEquals(new int[] {0x04030201}, LittleEndian.toWords(new byte[] {1, 2, 3, 4}));
        assertRefused("5 bytes are not a whole number of 32-bit words", () -> LittleEndian.toWords(new byte[5]));
    }

    @Test
    void aBufferGrowsAndKeepsItsWords() {
        WordBuffer buffer = new WordBuffer();
        IntStream.range(0, 65).forEach(buffer::add);
        buffer.addAll(IntStream.range(65, 1000).toArray());
        assertArrayEquals(IntStream.range(0, 1000).toArray(), buffer.toArray());
        assertEquals(1000, buffer.extend(2));
        assertEquals(1002, buffer.size());
        assertEquals(999, buffer.get(999));
        assertThrows(IndexOutOfBoundsException.class, () -> buffer.get(1002));
    }

    @Test
    void aBufferGivesOnlyWhatWasAdded() {
        WordBuffer buffer = new WordBuffer();
        buffer.add(0);
        buffer.addFloat(-2f);
        buffer.set(0, 0x0102);
        assertArrayEquals(new byte[] {2, 1, 0, 0, 0, 0, 0, (byte) 0xC0}, buffer.toBytes());
        assertThrows(IndexOutOfBoundsException.class, () -> buffer.set(2, 0));
    }
}
