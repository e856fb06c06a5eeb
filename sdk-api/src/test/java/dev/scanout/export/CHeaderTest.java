package dev.scanout.export;

import static dev.scanout.Refusals.assertRefused;
import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.bus.AddressSpace.DREAMCAST_32;
import static dev.scanout.bus.AddressSpace.DREAMCAST_64;
import static dev.scanout.bus.AddressSpace.N3DS_PHYSICAL;
import static dev.scanout.bus.AddressSpace.N3DS_VIRTUAL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.register.RegisterWrites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CHeaderTest {
    private static final AddressSite TEXTURE =
            AddressSite.of(0, 0x1010, 3, 0x1FFFFF).withSpace(DREAMCAST_64);

    private record Bytes(int alignment, int length) implements Encoded {
        @Override
        public byte[] toBytes() {
            byte[] bytes = new byte[length];
            for (int i = 0; i < length; i++) {
                bytes[i] = (byte) (i + 1);
            }
            return bytes;
        }
    }

    @Test
    void theWordsAreLittleEndianAndPaddedToTheAlignment() {
        String c = CHeader.of("tile", new Bytes(32, 37)).toString();
        assertTrue(c.contains("""
                #define tile_size 37u
                #define tile_alignment 32u

                SCANOUT_ALIGNED(32) static const uint32_t tile_words[16] = {
                    0x04030201, 0x08070605, 0x0C0B0A09, 0x100F0E0D, 0x14131211, 0x18171615, 0x1C1B1A19, 0x201F1E1D,
                    0x24232221, 0x00000025,
                };
                """), c);
        assertFalse(c.contains("patch"));
        assertTrue(CHeader.of("a", new Bytes(1, 0))
                .toString()
                .contains("(4) static const uint32_t a_words[1] = {\n    0x00000000,\n}"));
        assertTrue(CHeader.of("a", new Bytes(8, 16)).toString().contains("a_words[4]"));
    }

    @Test
    void twoValuesOfOneNameHaveDifferentGuards() {
        assertNotEquals(guard(new Bytes(4, 4)), guard(new Bytes(4, 8)));
    }

    @Test
    void bothFormsAreWritten(@TempDir Path folder) throws IOException {
        CHeader header = CHeader.of("a", new Bytes(32, 3));
        header.write(folder.resolve("a.h"));
        BinFile.write(folder.resolve("a.bin"), new Bytes(32, 3));
        assertEquals(header.toString(), Files.readString(folder.resolve("a.h")));
        assertArrayEquals(new byte[] {1, 2, 3}, Files.readAllBytes(folder.resolve("a.bin")));
    }

    @Test
    void aNameIsAnIdentifierOrRefused() {
        for (String name : List.of("", "1a", "_a", "a b", "a*/", "é", "a\n", "a".repeat(49))) {
            assertRefusedWith("the header's name is '", () -> CHeader.of(name, new Bytes(4, 4)));
            assertRefusedWith("a buffer's name is '", () -> header(TEXTURE).buffer(name, 0, 1));
        }
        assertRefused(
                "there is already a buffer named a",
                () -> header().buffer("a", 0, 1).buffer("a", 8, 1));
        assertRefusedWith("the length of buffer a is 0", () -> header().buffer("a", 0, 0));
    }

    @Test
    void anAddressIsMovedOrKeptOnPurpose() {
        assertRefused(
                "byte 4 holds dreamcast-64 address 0x00001010, which is in no buffer; name its buffer, or call"
                        + " keepOtherAddresses()",
                () -> header(TEXTURE).build());
        assertTrue(header(TEXTURE)
                .keepOtherAddresses()
                .build()
                .toString()
                .contains("/* Not relocated: byte 4 holds dreamcast-64 address 0x00001010. */"));
    }

    @Test
    void aBufferThatNothingPointsIntoIsAMistake() {
        String holds = ": byte 4 holds dreamcast-64 address 0x00001010";
        assertRefused("nothing points into buffer a at 0xA5001000" + holds, () -> moving(0xA5001000, 0x20, TEXTURE));
        assertRefused("nothing points into buffer a at 0xA4001000" + holds, () -> moving(0xA4001000, 0x10, TEXTURE));
        assertRefused("nothing points into buffer a at 0xA4001011" + holds, () -> moving(0xA4001011, 0x10, TEXTURE));
        assertRefused(
                "nothing points into buffer a at 0x00000000: the value knows of no address in it", () -> moving(0, 8));
    }

    @Test
    void aBufferIsUnambiguousAndFitsItsMemory() {
        assertRefused(
                "byte 4 holds dreamcast-64 address 0x00001010, which is in more than one buffer: a, b",
                () -> header(TEXTURE)
                        .buffer("a", 0xA4001000, 0x11)
                        .buffer("b", 0x04001010, 1)
                        .build());
        assertRefused(
                "buffer a is 8388609 bytes, more than dreamcast-64 holds", () -> moving(0xA4000000, 0x800001, TEXTURE));
        assertEquals(3, rows(moving(0xA4000000, 0x800000, TEXTURE), "places").size());
        assertRefusedWith(
                "buffer a is named by both physical and virtual addresses",
                () -> moving(
                        0x20000000,
                        16,
                        AddressSite.of(0, 0x20000000, 0, -1).withSpace(N3DS_PHYSICAL),
                        AddressSite.of(0, 0x30000000, 0, -1).withSpace(N3DS_VIRTUAL)));
    }

    @Test
    void dreamcastTables() {
        String c = moving(0xA4001000, 0x100, TEXTURE);
        assertTrue(c.contains("uint32_t a_at; /* 1: 256 bytes of dreamcast-64, built at 0xA4001000 */"), c);
        assertTrue(c.contains("at[0] = buffers->a_at;"), c);
        assertEquals(List.of("1, 0, 16, 1, 3, 0, 0x001FFFFFu"), rows(c, "relocations"));
        assertEquals(
                List.of(
                        "0, 256, 0xA4000000u, 0xA47FFF00u, 8, 0x5C000000u, 0",
                        "0, 256, 0x84000000u, 0x847FFF00u, 8, 0x7C000000u, 0",
                        "0, 256, 0x04000000u, 0x047FFF00u, 8, 0xFC000000u, 0"),
                rows(c, "places"));
        assertEquals(
                "0, 16, 0xA5000004u, 0xA57FFFF0u, 32, 0x5B000000u, 0",
                rows(moving(0xA5000024, 16, AddressSite.of(0, 0x24, 0, 0xFFFFFC).withSpace(DREAMCAST_32)), "places")
                        .get(0));
    }

    @Test
    void texelsOf24BitsMoveBy24BytesAndThoseOf4BitsShiftLeft() {
        String c = moving(0x01000030, 48, AddressSite.of(0, 0x30, 0, 0xFFFF).withDivisor(3));
        assertEquals(List.of("1, 0, 0, 3, 0, 0, 65535"), rows(c, "relocations"));
        assertEquals(
                List.of("0, 48, 0, 0x0002FFFFu, 24, 0, 0", "0, 48, 0x01000000u, 0x0102FFFFu, 24, 0xFF000000u, 0"),
                rows(c, "places"));
        String nibbles = moving(0, 8, AddressSite.of(0, 0, -1, 0xFFFF));
        assertEquals(List.of("1, 0, 0, 1, 0, 1, 65535"), rows(nibbles, "relocations"));
        assertEquals("0, 8, 0, 32767, 8, 0, 0", rows(nibbles, "places").get(0));
    }

    @Test
    void anOffsetFromABaseLimitsWhereItsBufferGoes() {
        AddressSite vertices = AddressSite.of(0, 0x20000020, 0, 0xFFFFFF)
                .withSpace(N3DS_PHYSICAL)
                .withBase(0x1FFFFF00);
        String c = moving(0x30000000, 64, vertices);
        assertEquals(List.of("1, 0, 0xE0000120u, 1, 0, 0, 0x00FFFFFFu"), rows(c, "relocations"));
        assertEquals(
                List.of(
                        "0, 64, 0x14000000u, 0x14FFFEDFu, 16, 0x0C000000u, 0",
                        "0, 64, 0x30000000u, 0x30FFFEDFu, 16, 0xF0000000u, 0",
                        "0, 64, 0x20000000u, 0x20FFFEDFu, 16, 0, 0"),
                rows(c, "places"));
    }

    @Test
    void wordsWithOnlyTheLowBitsSetABoundary() {
        AddressSite face = AddressSite.of(0, 0x20000000, 3, 0x3FFFFF).withSpace(N3DS_PHYSICAL);
        assertEquals(
                "0, 64, 0x1F000000u, 0x1F5FFFC0u, 16, 0xF9000000u, 0x02000000u",
                rows(moving(0x20000000, 64, face.withMask(0x7FFFFF), face, face.withMask(0x3FFFFFF)), "places")
                        .get(0));
    }

    @Test
    void anEndBelongsToTheBufferBeforeIt() {
        AddressSite start = AddressSite.of(0, 0x1F000100, 0, -1).withSpace(N3DS_VIRTUAL);
        String c = header(start.withEnd(true), start)
                .buffer("low", 0x18000000, 0x100)
                .buffer("high", 0x1F000100, 0x100)
                .build()
                .toString();
        assertEquals(
                List.of("1, 0, 256, 1, 0, 0, 0xFFFFFFFFu", "3, 1, 0, 1, 0, 0, 0xFFFFFFFFu"), rows(c, "relocations"));
        assertEquals(
                "1, 256, 0x1F000000u, 0x1F5FFF00u, 16, 0, 0", rows(c, "places").get(3));
        assertTrue(c.contains("high_at; /* 2: "), c);
    }

    private static String guard(Encoded value) {
        return CHeader.of("a", value).toString().lines().toList().get(1);
    }

    private static CHeader.Builder header(AddressSite... sites) {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        for (AddressSite site : sites) {
            writes.writePointer(0, site.patch(0, site.address()), site);
        }
        return CHeader.builder("value", writes.build());
    }

    private static String moving(int address, int length, AddressSite... sites) {
        return header(sites).buffer("a", address, length).build().toString();
    }

    private static List<String> rows(String c, String table) {
        return c.lines()
                .dropWhile(line -> !line.endsWith("value_" + table + "[] = {"))
                .skip(1)
                .takeWhile(line -> line.startsWith("    {"))
                .map(line -> line.substring(5, line.length() - 2))
                .toList();
    }
}
