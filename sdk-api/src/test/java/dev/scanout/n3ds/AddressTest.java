package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Tiling;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AddressTest {
    @Test
    void eachAliasTranslatesFromItsFirstByteToItsLast() {
        int[][] aliases = {
            {0x1F000000, 0x18000000, 0x600000},
            {0x14000000, 0x20000000, 0x8000000},
            {0x30000000, 0x20000000, 0x10000000}
        };
        for (int[] alias : aliases) {
            VirtualAddress first = new VirtualAddress(alias[0]);
            assertEquals(alias[1], first.toPhysical().value());
            assertEquals(
                    alias[1] + alias[2] - 1,
                    first.plus(alias[2] - 1).toPhysical().value());
            assertRefused("cannot reach", () -> first.plus(-1).toPhysical());
            assertRefused("cannot reach", () -> first.plus(alias[2]).toPhysical());
        }
    }

    @Test
    void physicalAddressesKnowTheirMemory() {
        assertEquals("0x1F5FFFFF", PhysicalAddress.vram(0x5FFFFF).toVirtual().toString());
        assertEquals("0x3FFFFFFF", PhysicalAddress.fcram(0xFFFFFFF).toVirtual().toString());
        assertEquals("0x18000010", PhysicalAddress.vram(0).plus(16).toString());
        assertRefused("VRAM offset", () -> PhysicalAddress.vram(0x600000));
        assertRefused("FCRAM offset", () -> PhysicalAddress.fcram(0x10000000));
        assertRefused("neither", () -> new PhysicalAddress(0x18600000).toVirtual());
    }

    @Test
    void theBusTakesBothKindsAndPhysicalVramWins() {
        assertEquals(0x10401FFC, AddressMap.resolve(0x1EF01FFC));
        assertEquals(0x1EF02000, AddressMap.resolve(0x1EF02000));
        assertEquals(0x18000004, AddressMap.resolve(0x18000004));
        assertEquals(0x24600000, AddressMap.resolve(0x18600000));
        assertTrue(AddressMap.isRegister(0x10401FFF));
        assertFalse(AddressMap.isRegister(0x10402000));
        assertEquals(16, AddressMap.room(0x2FFFFFF0));
        assertEquals(0, AddressMap.room(0x30000000));
    }

    @Test
    void tilesInterleaveTheBitsOfXAndY() {
        assertArrayEquals(
                new int[] {2, 3, 6, 7, 18, 19, 22, 23, 66},
                IntStream.range(0, 9).map(x -> Tiling.index(x, 1, 16)).toArray());
        assertArrayEquals(
                new int[] {0, 2, 8, 10, 32, 34, 40, 42, 128},
                IntStream.range(0, 9).map(y -> Tiling.index(0, y, 16)).toArray());
    }
}
