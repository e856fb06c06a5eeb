package dev.scanout.register;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.AddressSite;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class RegisterWritesTest {
    private final Register base = RegisterTable.builder("Unit", 0).register(0x50, "BASE", "");
    private final RegisterWrites writes = RegisterWrites.builder()
            .write(base, 1)
            .writePointer(base, 0x20, 0x100, 3, 0xFFFF)
            .build();

    @Test
    void eachWriteIsItsAddressAndThenItsValue() {
        assertArrayEquals(HexFormat.of().parseHex("50000000010000005000000020000000"), writes.toBytes());
        assertEquals(4, writes.alignment());
        assertEquals(writes, RegisterWrites.fromBytes(writes.toBytes()));
        assertEquals("[0x00000050=0x00000001, 0x00000050=0x00000020]", writes.toString());
        assertRefused("12 bytes are not a whole number of 8-byte writes", () -> RegisterWrites.fromBytes(new byte[12]));
    }

    @Test
    void theLastWriteToARegisterCounts() {
        assertEquals(0x20, writes.get(base));
        assertEquals(7, RegisterWrites.builder().write(base, 7).build().get(base));
        assertEquals(OptionalInt.empty(), writes.find(0x54));
        assertRefused(
                "BASE is not written", () -> RegisterWrites.builder().build().get(base));
    }

    @Test
    void addressSitesMoveWithAppendedWrites() {
        RegisterWrites longer =
                RegisterWrites.builder().write(4, 4).append(writes).build();
        assertEquals(3, longer.size());
        assertEquals(List.of(AddressSite.of(20, 0x100, 3, 0xFFFF)), longer.addressSites());
    }

    @Test
    void anAddressSitePatchesItsBitsAlone() {
        assertEquals(0xAB000040, AddressSite.of(0, 0, 3, 0xFFFF).patch(0xAB001234, 0x80000200));
        assertEquals(0x00000205, AddressSite.of(0, 0, -4, 0xFF0).patch(0x00000FF5, 0x20));
        assertEquals(1, AddressSite.of(0, 0, 31, 1).patch(0, -1));
        assertEquals(0x80000000, AddressSite.of(0, 0, -31, -1).patch(0, 1));
        assertEquals(
                0x105,
                AddressSite.of(0, 0, 0, 0xFF).withBase(100).withDivisor(3).patch(0x1FF, 115));
        assertRefused(
                "divisor is 0, but must be at least 1",
                () -> AddressSite.of(0, 0, 0, 0).withDivisor(0));
        assertRefused("offset is 2, but must be a multiple of 4 from 0", () -> AddressSite.of(2, 0, 0, 0));
        assertRefused("offset is -4, but must be a multiple of 4 from 0", () -> AddressSite.of(-4, 0, 0, 0));
        assertRefused("shift is 32, but must be -31 to 31", () -> AddressSite.of(0, 0, 32, 0));
        assertRefused("shift is -32, but must be -31 to 31", () -> AddressSite.of(0, 0, -32, 0));
    }
}
