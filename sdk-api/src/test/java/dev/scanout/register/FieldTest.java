package dev.scanout.register;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FieldTest {
    private enum Size {
        SMALL,
        LARGE,
        HUGE
    }

    private final RegisterTable.Builder t = RegisterTable.builder("Unit", 0);

    FieldTest() {
        t.word("W", "");
    }

    @Property(seed = "32")
    void settingAFieldChangesItsBitsAlone(
            @ForAll @IntRange(max = 31) int one,
            @ForAll @IntRange(max = 31) int other,
            @ForAll boolean signed,
            @ForAll int word,
            @ForAll int source) {
        int high = Math.max(one, other);
        int low = Math.min(one, other);
        Field field = signed ? t.signed(high, low, "f", "") : t.unsigned(high, low, "f", "");
        int mask = (int) ((2L << high) - (1L << low));
        assertEquals(mask, field.mask());
        assertEquals((word & ~mask) | (source & mask), field.set(word, field.get(source)));
    }

    @Test
    void unsigned() {
        Field field = t.unsigned(11, 8, "f", "Four bits.");
        assertEquals(0xF00, field.of(15));
        assertEquals("10", field.format(0xFAFF));
        assertRefused("W.f is 16, but must be 0 to 15", () -> field.of(16));
        assertRefused("W.f is -1, but must be 0 to 15", () -> field.of(-1));
        assertEquals("4294967295", t.unsigned(31, 0, "whole", "").format(-1));
        assertEquals(
                List.of("f", "Four bits.", Field.Kind.UNSIGNED, 11, 8, Map.of()),
                List.of(
                        field.name(),
                        field.description(),
                        field.kind(),
                        field.highBit(),
                        field.lowBit(),
                        field.choices()));
    }

    @Test
    void signed() {
        Field field = t.signed(11, 8, "f", "");
        assertEquals(List.of(0x800, 0x700), List.of(field.of(-8), field.of(7)));
        assertEquals("-2", field.format(0x0E00));
        assertRefused("W.f is 8, but must be -8 to 7", () -> field.of(8));
        assertRefused("W.f is -9, but must be -8 to 7", () -> field.of(-9));
    }

    @Test
    void flag() {
        Field field = t.flag(31, "f", "");
        assertEquals(List.of(0x80000000, 0), List.of(field.of(true), field.of(false)));
        assertTrue(field.isSet(0x80000000));
        assertFalse(field.isSet(0x7FFFFFFF));
    }

    @Test
    void addressesAndFloatsStayInPlace() {
        Field address = t.address(23, 5, "a", "");
        assertEquals(0xFFFFE0, address.of(0xFFFFE0));
        assertRefused("W.a is 0x10, but must be a multiple of 32 up to 0xFFFFE0", () -> address.of(0x10));
        assertThrows(IllegalArgumentException.class, () -> address.of(0x1000000));
        Field depth = t.floatBits(31, 4, "z", "");
        assertEquals("1.0", depth.format(0x3F80000F));
        assertRefused(
                "W.z is 1.0000001, but must be a float with only the bits 0xFFFFFFF0", () -> depth.of(0x3F800001));
        assertRefused(
                "W.c is 0x100, but must be 0 to 0xFF",
                () -> t.hex(15, 8, "c", "").of(256));
    }

    @Test
    void choices() {
        EnumField<Size> field = t.choice(5, 4, "f", Size.class, "");
        assertEquals(0x20, field.of(Size.HUGE));
        assertEquals(0xDF, field.set(0xFF, Size.LARGE));
        assertEquals(Size.LARGE, field.decode(0xDF));
        assertEquals(List.of("SMALL", "3"), List.of(field.format(0), field.format(0x30)));
        assertEquals(Optional.empty(), field.find(0x30));
        assertRefused("W.f is 3, but must be one of {0=SMALL, 1=LARGE, 2=HUGE}", () -> field.decode(0x30));
        assertThrows(NullPointerException.class, () -> field.of((Size) null));
        assertThrows(IllegalArgumentException.class, () -> t.choice(0, 0, "narrow", Size.class, ""));
    }

    @Test
    void ofConstantsThatShareACodeTheFirstIsDecoded() {
        EnumField<Size> field = t.choice(2, 0, "f", Size.class, size -> size == Size.SMALL ? 1 : 6, "");
        assertEquals(6, field.of(Size.HUGE));
        assertEquals(Size.LARGE, field.decode(6));
        assertEquals(Map.of(1, "SMALL", 6, "LARGE"), field.choices());
    }
}
