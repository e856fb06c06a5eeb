package dev.scanout.device.n3ds.memory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private static final int PAGE_EDGE = 0x20040000;

    private final Memory memory = new Memory();

    @Test
    void rangesMayCrossPages() {
        memory.writeWords(PAGE_EDGE - 6, new int[] {9, 0x04030201, 0x08070605}, 1, 2);
        assertEquals(0x08070605, memory.read32(PAGE_EDGE - 2));
        assertEquals(7, memory.read8(PAGE_EDGE));
        memory.copy(PAGE_EDGE - 6, 0x18000000, 12);
        int[] words = {-1, -1, -1};
        memory.readWords(0x18000000, words, 0, 3);
        assertArrayEquals(new int[] {0x04030201, 0x08070605, 0}, words);
    }

    @Test
    void holesReadAsZeroAndDropWrites() {
        memory.write(0x185FFFFE, 4, -1);
        assertEquals(0xFFFF, memory.read32(0x185FFFFE));
        assertTrue(Memory.contains(0x185FFFFE, 2));
        assertFalse(Memory.contains(0x185FFFFE, 3));
    }

    @Test
    void stampsTellWhichBlocksWereWritten() {
        memory.write(0x18000000, 1, 1);
        long stamp = memory.stamp();
        Window window = memory.edit(0x18001FFF, 2);
        assertFalse(memory.writtenSince(0x18000000, 0x600000, stamp));
        memory.commit(window);
        assertEquals(
                List.of(false, true, true, false),
                IntStream.range(0, 4)
                        .mapToObj(block -> memory.writtenSince(0x18000000 + (block << 12), 0x1000, stamp))
                        .toList());
    }
}
