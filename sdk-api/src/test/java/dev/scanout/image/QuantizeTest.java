package dev.scanout.image;

import static dev.scanout.image.TestImages.assertPsnrAtLeast;
import static dev.scanout.image.TestImages.assertRefused;
import static dev.scanout.image.TestImages.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.texture.Mipmaps;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantizeTest {
    @Property(seed = "1", tries = 30)
    void fewEnoughColoursAreKeptExactly(@ForAll long seed, @ForAll @IntRange(min = 1, max = 16) int side) {
        Image image = TestImages.noise(side, side, seed);
        Palette palette = Palette.quantize(side * side, image);
        assertEquals(image, IndexedImage.nearest(image, palette).toImage(palette));
    }

    @Property(seed = "2", tries = 20)
    void theSearchFindsWhatTryingEveryEntryDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 256) int size) {
        Image entries = Mipmaps.opaque(TestImages.noise(size, 1, ~seed));
        Palette palette = Palette.generate(size, i -> entries.color(i, 0));
        Image image = Mipmaps.opaque(TestImages.noise(100, 1, seed));
        Image shown = IndexedImage.nearest(image, palette).toImage(palette);
        for (int x = 0; x < image.width(); x++) {
            Color wanted = image.color(x, 0);
            int least = palette.colors().stream()
                    .mapToInt(entry -> distance(wanted, entry))
                    .min()
                    .orElseThrow();
            assertEquals(least, distance(wanted, shown.color(x, 0)));
        }
    }

    private static int distance(Color one, Color other) {
        return IntStream.of(one.red() - other.red(), one.green() - other.green(), one.blue() - other.blue())
                .map(d -> d * d)
                .sum();
    }

    @Test
    void entriesAreTheMeansOfWhatTheyStandFor() {
        Image reds = Image.ofArgb(4, 1, new int[] {0xFFF00000, 0xFFF00000, 0xFFF00000, 0xFFF80000});
        Image blues = Image.ofArgb(2, 1, new int[] {0xFF000010, 0xFF000020});
        assertEquals(Palette.of(Color.rgb(0x000018), Color.rgb(0xF20000)), Palette.quantize(2, reds, blues));
    }

    @Test
    void anEvenRampIsCutEvenly() {
        Palette thirds = Palette.quantize(3, Image.generate(255, 1, (x, y) -> Color.rgb(x, 0, 0)));
        for (int i = 0; i < 3; i++) {
            assertEquals(42 + 85 * i, thirds.get(i).red(), 2);
        }
    }

    @Test
    void clearStaysClearAndOpaqueStaysOpaque() {
        Image image = TestImages.fading(32);
        Palette palette = Palette.quantize(16, image);
        Image shown = IndexedImage.dithered(image, palette).toImage(palette);
        assertEquals(Color.TRANSPARENT, palette.get(0));
        assertEquals(0, mean(shown.crop(0, 0, 8, 32), Argb::alpha));
        assertTrue(shown.crop(24, 0, 8, 32).isOpaque());
        assertPsnrAtLeast(22, image, shown, "16 colours");
    }

    @Test
    void ditheringKeepsTheMean() {
        Image gray = Image.filled(32, 32, Color.rgb(64, 64, 64));
        Palette two = Palette.of(Color.BLACK, Color.BLACK, Color.WHITE, Color.WHITE);
        assertEquals(0, mean(IndexedImage.nearest(gray, two).toImage(two), Argb::red));
        assertEquals(64, mean(IndexedImage.dithered(gray, two).toImage(two), Argb::red), 3);
        Image dithered = dithered(PixelFormat.ARGB4444, Color.rgba(22, 42, 62, 125));
        assertEquals(22, mean(dithered, Argb::red), 0.5);
        assertEquals(42, mean(dithered, Argb::green), 0.5);
        assertEquals(62, mean(dithered, Argb::blue), 0.5);
        assertEquals(125, mean(dithered, Argb::alpha), 0.5);
        assertTrue(dithered(PixelFormat.ARGB1555, Color.RED.withAlpha(128)).isOpaque());
    }

    @Test
    void aColourBeyondThePaletteLeavesNoSpecks() {
        Palette palette =
                Palette.of(Color.rgb(0x205040), Color.rgb(0x286050), Color.rgb(0xE0A090), Color.rgb(0xF0B0A0));
        Image shown = IndexedImage.dithered(Image.filled(32, 32, Color.rgb(0x287060)), palette)
                .toImage(palette);
        assertEquals(Image.filled(32, 32, palette.get(1)), shown);
    }

    @Test
    void roundingGoesToTheNearestLevelAndSurvivesPacking() {
        for (PixelFormat format : PixelFormat.values()) {
            int most = format.pack(0xFF) >>> Integer.numberOfTrailingZeros(format.pack(0xFF));
            for (int level = 0; level < 256; level++) {
                int rounded = Precision.of(format::pack).nearest(level * 0x01010101);
                assertEquals(rounded, format.unpack(format.pack(rounded)));
                assertEquals(level, Argb.blue(rounded), Math.ceil(255.0 / most) / 2);
            }
        }
    }

    @Test
    void refusesSizesThatNoIndexReaches() {
        Image image = TestImages.scene(8, 8);
        assertRefused("number of colors is 0", () -> Palette.quantize(0, image));
        assertRefused("number of colors is 257", () -> Palette.quantize(257, image));
        assertRefused("number of pictures is 0", () -> Palette.quantize(2));
        assertRefused("palette size is 257", () -> IndexedImage.nearest(image, Palette.generate(257, i -> Color.RED)));
    }

    private static Image dithered(PixelFormat format, Color color) {
        return Image.ofArgb(
                32,
                32,
                Precision.of(format::pack).reduce(Image.filled(32, 32, color).toArgb(), 32, true));
    }

    @Test
    void aHugePictureOfFewColoursKeepsEvenItsRarest() {
        int[] argb = new int[4096 * 2048];
        Arrays.fill(argb, Color.RED.argb());
        argb[1] = Color.BLUE.argb();
        assertEquals(
                Set.of(Color.BLUE, Color.RED),
                Set.copyOf(Palette.quantize(16, Image.ofArgb(4096, 2048, argb)).colors()));
    }
}
