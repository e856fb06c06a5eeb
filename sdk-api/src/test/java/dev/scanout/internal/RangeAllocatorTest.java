package dev.scanout.internal;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RangeAllocatorTest {
    @Property(seed = "8")
    void blocksNeverOverlapAndFreeingThemInAnyOrderRestoresTheWhole(
            @ForAll @Size(max = 30) List<@IntRange(min = 1, max = 200) Integer> sizes, @ForAll Random random) {
        RangeAllocator memory = new RangeAllocator("VRAM", 3, 10_000);
        BitSet used = new BitSet();
        List<Integer> blocks = new ArrayList<>();
        for (int size : sizes) {
            int alignment = 1 << random.nextInt(8);
            int block = memory.allocate(size, alignment);
            assertEquals(0, block % alignment);
            assertTrue(block >= 3 && used.get(block, block + size).isEmpty());
            used.set(block, block + size);
            blocks.add(block);
        }
        assertEquals(9997 - used.cardinality(), memory.freeBytes());
        Collections.shuffle(blocks, random);
        blocks.forEach(memory::free);
        assertEquals(3, memory.allocate(9997, 1));
    }

    @Test
    void theLowestGapThatFitsIsTaken() {
        RangeAllocator memory = new RangeAllocator("VRAM", 4, 64);
        assertEquals(32, memory.allocate(8, 32));
        assertEquals(
                "VRAM has no room for 29 bytes: 52 are free, the largest block being 28",
                assertThrows(IllegalStateException.class, () -> memory.allocate(29, 1))
                        .getMessage());
        assertEquals(8, memory.allocate(24, 8));
    }

    @Test
    void wrongRequestsAreRefused() {
        RangeAllocator memory = new RangeAllocator("VRAM", 0, 64);
        memory.free(memory.allocate(8, 8));
        assertRefused("VRAM has no allocation at 0x00000000", () -> memory.free(0));
        assertThrows(IllegalArgumentException.class, () -> memory.allocate(0, 1));
        assertThrows(IllegalArgumentException.class, () -> memory.allocate(1, 3));
        assertThrows(IllegalStateException.class, () -> memory.allocate(Integer.MAX_VALUE, 1 << 30));
    }
}
