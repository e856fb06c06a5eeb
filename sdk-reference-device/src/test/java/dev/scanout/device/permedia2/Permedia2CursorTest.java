package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_COLOR_DATA;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_RAM_DATA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.RamdacCursor;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Permedia2CursorTest {
    private static final Color UNDER = Color.BLUE;
    private static final Color INVERSE = Color.rgb(0xFFFF00);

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

    @ParameterizedTest
    @CsvSource({"2, false, 5, 3", "3, false, -7, -9", "2, true, 60, 43", "1, true, -63, 0"})
    void theDriverShowsAPictureWhereItIsPut(int colors, boolean inverts, int left, int top) {
        Random random = new Random(left);
        List<Color> inks = List.of(new Color(0), Color.rgb(0x123456), Color.BLACK, Color.rgb(0xFEDCBA));
        Image picture = Image.generate(64, 62, (x, y) -> inks.get(random.nextInt(colors + 1)));
        Bitmask inverted = Bitmask.generate(9, 64, (x, y) -> inverts && random.nextBoolean());
        RamdacCursor cursor = RamdacCursor.of(picture, inverted);
        assertEquals(cursor, RamdacCursor.fromBytes(cursor.toBytes()));

        Image plain = device.frame();
        card.moveCursor(left, top);
        card.setCursor(cursor);
        Image padded = picture.pad(64, 64);
        Image expected = Image.generate(plain.width(), plain.height(), (x, y) -> {
            int u = x - left;
            int v = y - top;
            if (u < 0 || v < 0 || u >= padded.width() || v >= padded.height()) {
                return UNDER;
            }
            Color ink = padded.color(u, v).alpha() == 0 ? UNDER : padded.color(u, v);
            return u < inverted.width() && inverted.covers(u, v) ? INVERSE : ink;
        });
        assertEquals(expected, device.frame());
        card.hideCursor();
        assertEquals(plain, device.frame());
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void whatTheRamdacCannotShowIsRefused() {
        Image three = Image.generate(3, 1, (x, y) -> Color.rgb(x));
        assertRefused("width is 65", () -> RamdacCursor.of(Image.filled(65, 1, Color.RED)));
        assertRefused("has 4 colours", () -> RamdacCursor.of(Image.generate(4, 1, (x, y) -> Color.rgb(x))));
        assertRefused("has 3 colours", () -> RamdacCursor.of(three, Bitmask.of("...#")));
        assertRefused("alpha at 0, 0 is 128", () -> RamdacCursor.of(Image.filled(1, 1, new Color(0x80000000))));
        assertRefused("x is 40000", () -> card.moveCursor(40_000, 0));
        assertThrows(IllegalArgumentException.class, () -> RamdacCursor.fromBytes(new byte[8]));
    }

    private static void assertRefused(String words, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static List<Color> colors(String letters) {
        return letters.chars()
                .mapToObj(
                        c -> c == '.' ? UNDER : c == '~' ? INVERSE : Color.rgb(c - '0', 0x10 + c - '0', 0x20 + c - '0'))
                .toList();
    }
}
