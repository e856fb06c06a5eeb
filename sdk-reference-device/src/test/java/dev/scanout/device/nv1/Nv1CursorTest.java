package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.device.CursorCases;
import dev.scanout.device.Device;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.RamdacCursor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nv1CursorTest extends CursorCases {
    private final Nv1Device device = new Nv1Device();
    private final Nv1 card = Nv1.open(device, Nv1HazardTest.MODE);

    Nv1CursorTest() {
        card.present(DisplayList.builder().clear(UNDER).build());
    }

    /** Mode 3 and the indices are XFree86's; the other modes are read from envytools' names for them. */
    @ParameterizedTest
    @CsvSource({"0, ....", "1, .123", "2, 32.~", "3, ..23"})
    void eachModeGivesThePlanesTheirMeaning(int mode, String shown) {
        write(0x104, 0b1010);
        write(0x184, 0b1100);
        write(0x50, 1, 0x11, 0x21, 0, 2, 0x12, 0x22, 0, 3, 0x13, 0x23);
        write(0x22, 0x2C, 1, 5, 0);
        write(0x20, mode);
        Image frame = device.frame();
        assertEquals(
                colors(shown),
                IntStream.range(300, 304).mapToObj(x -> frame.color(x, 6)).toList());
        write(0x584);
        assertEquals(0b1100, device.read32(0x609018));
        assertEquals(List.of(), device.hazards());
    }

    private void write(int index, int... bytes) {
        device.write32(0x609010, index & 0xFF);
        device.write32(0x609014, index >> 8);
        device.stream(0x609018, LittleEndian.toBytes(bytes));
    }

    @Override
    protected Device device() {
        return device;
    }

    @Override
    protected int side() {
        return 32;
    }

    @Override
    protected void show(Image picture, Bitmask inverted, int x, int y) {
        RamdacCursor cursor = RamdacCursor.of(picture, inverted);
        assertEquals(cursor, RamdacCursor.fromBytes(cursor.toBytes()));
        assertThrows(
                IllegalArgumentException.class, () -> RamdacCursor.fromBytes(Arrays.copyOf(cursor.toBytes(), 800)));
        card.moveCursor(x, y);
        card.setCursor(cursor);
    }

    @Override
    protected void hide() {
        card.hideCursor();
    }
}
