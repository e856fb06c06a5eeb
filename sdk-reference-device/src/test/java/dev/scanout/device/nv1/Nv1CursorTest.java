package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.RamdacCursor;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nv1CursorTest {
    private static final Color UNDER = Color.BLUE;
    private static final Color INVERSE = Color.rgb(0xFFFF00);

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

    @ParameterizedTest
    @CsvSource({"2, false, 5, 3", "3, false, -7, -9", "2, true, 636, 27", "1, true, -31, 0"})
    void theDriverShowsAPictureWhereItIsPut(int colors, boolean inverts, int left, int top) {
        Random random = new Random(left);
        List<Color> inks = List.of(new Color(0), Color.rgb(0x123456), Color.BLACK, Color.rgb(0xFEDCBA));
        Image picture = Image.generate(32, 30, (x, y) -> inks.get(random.nextInt(colors + 1)));
        Bitmask inverted = Bitmask.generate(9, 32, (x, y) -> inverts && random.nextBoolean());
        RamdacCursor cursor = RamdacCursor.of(picture, inverted);
        assertEquals(cursor, RamdacCursor.fromBytes(cursor.toBytes()));

        Image plain = device.frame();
        card.moveCursor(left, top);
        card.setCursor(cursor);
        Image padded = picture.pad(32, 32);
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
        assertRefused("width is 33", () -> RamdacCursor.of(Image.filled(33, 1, Color.RED)));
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
