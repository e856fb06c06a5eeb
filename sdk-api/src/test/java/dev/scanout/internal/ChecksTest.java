package dev.scanout.internal;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.internal.bus.BusChecks;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChecksTest {
    @Test
    void whatIsLegalIsReturned() {
        assertEquals(List.of(-2, 5), List.of(Checks.range("n", -2, -2, 5), Checks.range("n", 5, -2, 5)));
        assertEquals(List.of(8, 64), List.of(Checks.powerOfTwo("n", 8, 8, 64), Checks.powerOfTwo("n", 64, 8, 64)));
        assertEquals(9, Checks.multiple("n", 9, 3));
        assertEquals(0x80000020, Checks.aligned("n", 0x80000020, 32));
        assertEquals(Float.MAX_VALUE, Checks.finite("n", Float.MAX_VALUE));
    }

    @Test
    void aRefusalNamesTheThingItsValueAndWhatIsLegal() {
        assertRefused("n is -3, but must be -2 to 5", () -> Checks.range("n", -3, -2, 5));
        assertRefused("n is 4294967296, but must be -2 to 5", () -> Checks.range("n", 1L << 32, -2, 5));
        assertRefused("n is 10, but must be a multiple of 3", () -> Checks.multiple("n", 10, 3));
        assertRefused("n is 0x00000030, but must be aligned to 32 bytes", () -> Checks.aligned("n", 48, 32));
        assertRefused("n is NaN, but must be a finite number", () -> Checks.finite("n", Float.NaN));
        for (int n : new int[] {4, 24, 128}) {
            assertRefused(
                    "n is " + n + ", but must be a power of two from 8 to 64", () -> Checks.powerOfTwo("n", n, 8, 64));
        }
        assertRefused("nv1 has no event p3d; it has idle, vblank", () -> BusChecks.event(Machine.NV1, Event.P3D));
        assertRefused(
                "nv1 has no screen top-right; it has main", () -> BusChecks.screen(Machine.NV1, Screen.TOP_RIGHT));
        assertRefused("a GX command is 32 bytes, not 28", () -> BusChecks.gxCommand(Machine.N3DS, new byte[28]));
    }

    @Test
    void aUsersTextIsQuotedShortAndOnOneLine() {
        assertEquals("'a?b??'", Names.quote("a\nb\u001B\u202E"));
        assertEquals("'" + "x".repeat(80) + "'", Names.quote("x".repeat(80)));
        assertEquals("'" + "x".repeat(80) + "...'", Names.quote("x".repeat(81)));
    }
}
