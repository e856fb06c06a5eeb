package dev.scanout.register;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.register.Register.Access;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RegisterTableTest {
    private final RegisterTable.Builder t = RegisterTable.builder("Unit", 0xA0001000);
    private final Register control = t.register(0x10, "CONTROL", "Starts it.");
    private final Field enable = t.flag(0, "enable", "On.");
    private final Field count = t.unsigned(7, 4, "count", "How many.");
    private final Register colors = t.array(0x100, "COLORS", Access.WRITE_ONLY, 4, 8, "A table.");
    private final Layout header = t.word("HEADER", "A command.");

    @Test
    void aTableKeepsWhatWasDeclaredInOrder() {
        assertEquals(header, t.fieldsOf(control));
        RegisterTable table = t.build();
        assertEquals("Unit", table.name());
        assertEquals(List.of(control, colors, header), table.layouts());
        assertEquals(List.of(control, colors), table.registers());
        assertEquals(List.of(enable, count), header.fields());
        assertEquals(List.of("CONTROL", "Starts it."), List.of(control.name(), control.description()));
        assertEquals(List.of(Access.READ_WRITE, Access.WRITE_ONLY), List.of(control.access(), colors.access()));
        assertEquals(List.of(1, 4), List.of(control.count(), colors.count()));
        assertEquals(List.of(0xF1, -1), List.of(control.mask(), colors.mask()));
    }

    @Test
    void anAddressFindsItsRegisterOrArray() {
        RegisterTable table = t.build();
        assertEquals(Optional.of(control), table.find(0xA0001010));
        assertEquals(Optional.of(colors), table.find(0xA0001118));
        for (int between : new int[] {0xA00010F8, 0xA0001104, 0xA0001120, 0x10}) {
            assertEquals(Optional.empty(), table.find(between));
        }
        assertEquals(0xA0001118, colors.address(3));
        assertEquals(3, colors.indexOf(0xA0001118));
        assertRefused("COLORS index is 4, but must be 0 to 3", () -> colors.address(4));
    }

    @Test
    void aWordIsDescribedByItsFields() {
        assertEquals("CONTROL enable count=9", control.describe(0x91));
        assertEquals("CONTROL count=0 undefined=0x102", control.describe(0x102));
        assertEquals("COLORS=0x000000AB", colors.describe(0xAB));
        assertEquals("x=1.5", DecodedWord.ofFloat("x", 0x3FC00000).toString());
        assertEquals("color=0xFF00", DecodedWord.ofHex("color", 0xFF00).toString());
        assertEquals(List.of(count), new DecodedWord(control, 0x11).fieldsDifferingFrom(0x123));
    }

    @Test
    void aWrongDeclarationIsRefused() {
        assertRefused("HEADER.f has bits 32-0, but they must lie in 31-0", () -> t.unsigned(32, 0, "f", ""));
        assertRefused("HEADER.f has bits 3-4, but they must lie in 31-0", () -> t.unsigned(3, 4, "f", ""));
        assertRefused("HEADER.f has bits 3--1, but they must lie in 31-0", () -> t.unsigned(3, -1, "f", ""));
        assertThrows(IllegalArgumentException.class, () -> t.array(0, "A", Access.READ_ONLY, 0, 4, ""));
        assertThrows(IllegalArgumentException.class, () -> t.array(0, "A", Access.READ_ONLY, 1, 0, ""));
        t.register(0x10, "TWIN", "");
        assertRefused("CONTROL and TWIN have the same address", t::build);
    }

    @Test
    void aWrongOrderIsRefused() {
        assertThrows(
                IllegalStateException.class, () -> RegisterTable.builder("U", 0).flag(0, "f", ""));
        t.build();
        assertThrows(IllegalStateException.class, () -> t.flag(1, "late", ""));
        assertThrows(IllegalStateException.class, () -> t.word("LATE", ""));
    }
}
