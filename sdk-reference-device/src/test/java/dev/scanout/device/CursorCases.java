package dev.scanout.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for both cards' cursors, over a screen of one colour. */
public abstract class CursorCases {
    protected static final Color UNDER = Color.BLUE;
    private static final Color INVERSE = Color.rgb(0xFFFF00);

    protected abstract Device device();

    protected abstract int side();

    /** Encodes a cursor, checks that it decodes again, and shows it through the driver. */
    protected abstract void show(Image picture, Bitmask inverted, int x, int y);

    protected abstract void hide();

    @ParameterizedTest
    @CsvSource({"2, false, 5, 3", "3, false, -7, -9", "2, true, 60, 27", "1, true, -20, 0"})
    void theDriverShowsAPictureWhereItIsPut(int colors, boolean inverts, int left, int top) {
        Random random = new Random(left);
        List<Color> inks = List.of(Color.TRANSPARENT, Color.rgb(0x123456), Color.BLACK, Color.rgb(0xFEDCBA));
        Image picture = Image.generate(side(), side() - 2, (x, y) -> inks.get(random.nextInt(colors + 1)));
        Bitmask inverted = Bitmask.generate(9, side(), (x, y) -> inverts && random.nextBoolean());
        Image plain = device().frame();
        show(picture, inverted, left, top);

        Image padded = picture.pad(side(), side());
        Image expected = Image.generate(plain.width(), plain.height(), (x, y) -> {
            int u = x - left;
            int v = y - top;
            if (u < 0 || v < 0 || u >= side() || v >= side()) {
                return UNDER;
            }
            Color ink = padded.color(u, v).alpha() == 0 ? UNDER : padded.color(u, v);
            return u < inverted.width() && inverted.covers(u, v) ? INVERSE : ink;
        });
        assertEquals(expected, device().frame());
        hide();
        assertEquals(plain, device().frame());
        assertEquals(List.of(), device().hazards());
    }

    @Test
    void whatTheRamdacCannotShowIsRefused() {
        Bitmask none = Bitmask.of(".");
        assertRefused("width is " + (side() + 1), () -> show(Image.filled(side() + 1, 1, Color.RED), none, 0, 0));
        assertRefused("has 4 colours", () -> show(Image.generate(4, 1, (x, y) -> Color.rgb(x)), none, 0, 0));
        assertRefused(
                "has 3 colours", () -> show(Image.generate(3, 1, (x, y) -> Color.rgb(x)), Bitmask.of("...#"), 0, 0));
        assertRefused("alpha at 0, 0 is 128", () -> show(Image.filled(1, 1, new Color(0x80000000)), none, 0, 0));
        assertRefused("x is 40000", () -> show(Image.filled(1, 1, Color.RED), none, 40_000, 0));
    }

    private static void assertRefused(String words, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }

    /** A digit is the colour of that number, a dot the screen, and a tilde its inverse. */
    protected static List<Color> colors(String letters) {
        return letters.chars()
                .mapToObj(
                        c -> c == '.' ? UNDER : c == '~' ? INVERSE : Color.rgb(c - '0', 0x10 + c - '0', 0x20 + c - '0'))
                .toList();
    }
}
