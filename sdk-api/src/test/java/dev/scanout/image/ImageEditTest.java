package dev.scanout.image;

import static dev.scanout.image.TestImages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.internal.image.Argb;
import dev.scanout.internal.texture.Mipmaps;
import dev.scanout.internal.texture.Psnr;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImageEditTest {
    @Test
    void padsWithClearPixels() {
        Image two = Image.ofArgb(1, 2, new int[] {1, 2});
        assertArrayEquals(new int[] {1, 0, 2, 0, 0, 0}, two.pad(2, 3).toArgb());
        assertArrayEquals(new int[] {2, 1}, two.flipVertically().toArgb());
        assertRefused("padded height is 1", () -> two.pad(1, 1));
        assertRefused("image width is 0", () -> two.resize(0, 1));
    }

    @Test
    void resizingKeepsARampStraight() {
        Image ramp = Image.generate(16, 16, (x, y) -> Color.rgb(16 * x, 16 * y, 7));
        assertEquals(Color.rgb(104, 136, 7), ramp.resize(8, 8).color(3, 4));
        assertEquals(Color.rgb(76, 164, 7), ramp.resize(32, 32).color(10, 21));
        assertEquals(Color.rgb(120, 80, 7), ramp.resize(1, 16).color(0, 5));
    }

    @Test
    void shrinkingAveragesRatherThanSkips() {
        Image stripes = Image.generate(63, 1, (x, y) -> x % 3 == 0 ? Color.WHITE : Color.BLACK);
        assertEquals(Color.rgb(85, 85, 85), stripes.resize(7, 1).color(3, 0));
    }

    @Test
    void aHiddenColourDoesNotSpread() {
        Image resized = TestImages.redOnHiddenGreen(16).resize(5, 5);
        assertEquals(0xFF0000, resized.color(1, 1).rgb());
        assertArrayEquals(
                new int[] {0},
                Arrays.stream(resized.toArgb())
                        .filter(p -> Argb.alpha(p) > 0)
                        .map(Argb::green)
                        .distinct()
                        .toArray());
    }

    @Test
    void mipmapsWeighColourByAlpha() {
        Image image = Image.ofArgb(2, 2, new int[] {0xFFF01000, 0x550010F0, 0x0000FF00, 0x0000FF00});
        assertEquals(List.of(image, Image.filled(1, 1, new Color(0x55B4103C))), Mipmaps.chain(image, 2));
    }

    @Test
    void clearTexelsOfAMipmapTakeTheVisibleColour() {
        List<Image> chain = Mipmaps.chain(TestImages.redOnHiddenGreen(8), 3);
        assertEquals("[Image(8x8), Image(4x4), Image(2x2)]", chain.toString());
        assertEquals(0x80FF0000, chain.get(1).argb(1, 3));
        assertEquals(0x00FF0000, chain.get(1).argb(3, 3));
        assertEquals(0x00FF0000, chain.get(2).argb(1, 0));
    }

    @Test
    void aSideStopsHalvingAtOne() {
        List<Image> chain = Mipmaps.chain(Image.generate(4, 1, (x, y) -> Color.rgb(40 * x, 0, 0)), 3);
        assertArrayEquals(new int[] {0xFF140000, 0xFF640000}, chain.get(1).toArgb());
        assertArrayEquals(new int[] {0xFF3C0000}, chain.get(2).toArgb());
    }

    @Test
    void psnrIsOverWhatCanBeSeen() {
        Image black = Image.filled(2, 1, Color.BLACK);
        assertEquals(48.1308, Psnr.between(black, Image.filled(2, 1, Color.rgb(1, 1, 1))), 1e-4);
        assertEquals(6.0206, Psnr.between(black, Image.filled(2, 1, Color.WHITE.withAlpha(0))), 1e-4);
        assertEquals(Double.POSITIVE_INFINITY, Psnr.between(black, black));
    }
}
