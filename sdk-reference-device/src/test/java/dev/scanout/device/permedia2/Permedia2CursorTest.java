package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_COLOR_DATA;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_RAM_DATA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.device.CursorCases;
import dev.scanout.device.Device;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Image;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.RamdacCursor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Permedia2CursorTest extends CursorCases {
    private final Rig rig = new Rig();
    private final Permedia2Device device = rig.device;
    private final Permedia2 card = rig.card;

    Permedia2CursorTest() {
        card.present(rig.list().clear(UNDER).build());
    }

    /** Raw writes in the order of X.org's driver; the meanings are WinUAE's. */
    @ParameterizedTest
    @CsvSource({"0x41, 8, .123", "0x42, 8, 12.~", "0x43, 8, ..12", "0x40, 8, ....", "0x01, 4, .123", "0x23, 260, ..12"})
    void eachModeGivesThePlanesTheirMeaning(int control, int secondRow, String shown) {
        int[] planes = new int[1024];
        planes[secondRow] = 0b0101_0000;
        planes[512 + secondRow] = 0b0011_0000;
        rig.ramdac(CURSOR_CONTROL, control).set(0x4000, 0).send(CURSOR_RAM_DATA, planes);
        rig.set(0x4020, 1).send(CURSOR_COLOR_DATA, 1, 0x11, 0x21, 2, 0x12, 0x22, 3, 0x13, 0x23);
        rig.set(0x4060, 64 + 10).set(0x4068, 0).set(0x4070, 64 + 5).set(0x4078, 0xF8);
        Image frame = device.frame();
        assertEquals(
                colors(shown),
                IntStream.range(10, 14).mapToObj(x -> frame.color(x, 6)).toList());
        assertEquals(UNDER, frame.color(9, 6));
        assertEquals(List.of(), device.hazards());
    }

    @Override
    protected Device device() {
        return device;
    }

    @Override
    protected int side() {
        return 64;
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
