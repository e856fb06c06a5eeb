package dev.scanout.dreamcast;

import static dev.scanout.dreamcast.TextureFormat.ARGB1555;
import static dev.scanout.dreamcast.TextureFormat.ARGB4444;
import static dev.scanout.dreamcast.TextureFormat.BUMP;
import static dev.scanout.dreamcast.TextureFormat.PAL4;
import static dev.scanout.dreamcast.TextureFormat.PAL8;
import static dev.scanout.dreamcast.TextureFormat.RGB565;
import static dev.scanout.dreamcast.TextureFormat.YUV422;
import static dev.scanout.image.TestImages.assertPsnrAtLeast;
import static dev.scanout.image.TestImages.assertRefused;
import static dev.scanout.image.TestImages.assertStartsWith;
import static dev.scanout.image.TestImages.hex;
import static dev.scanout.image.TestImages.scene;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.dreamcast.internal.Twiddle;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import dev.scanout.image.TestImages;
import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Precision;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PvrTextureTest {
    private static final Palette GRAYS = Palette.gradient(16, Color.BLACK, Color.WHITE);

    private static PvrTexture.Builder flat(int argb) {
        return PvrTexture.encode(Image.filled(8, 8, new Color(argb)));
    }

    @Test
    void twiddlesAsKallistiOsDoes() {
        for (JsonObject row : SharedVectors.read("dreamcast/twiddle.jsonl")) {
            TextureFormat format =
                    Map.of(4, PAL4, 8, PAL8, 16, RGB565).get(row.get("bits").getAsInt());
            int width = row.get("width").getAsInt();
            int height = row.get("height").getAsInt();
            byte[] rows = hex(row.get("linear").getAsString());
            if (row.get("flip_vertically").getAsBoolean()) {
                rows = PixelFormat.RGB565.encode(
                        PixelFormat.RGB565.decode(rows, width, height).flipVertically());
            }
            PvrTexture texture = PvrTexture.pack(TextureLayout.twiddled(format, width, height), rows);
            assertArrayEquals(hex(row.get("twiddled").getAsString()), texture.toBytes(), texture.toString());
        }
    }

    @Test
    void yIsTheLowestBitAndTheLongerSideGoesOnTop() {
        assertEquals(1, Twiddle.index(0, 1, 8, 8));
        assertEquals(0xAAAAA, Twiddle.index(1023, 0, 1024, 1024));
        assertEquals(0xC2, Twiddle.index(25, 0, 32, 8));
        assertEquals(0xC1, Twiddle.index(0, 25, 8, 32));
        assertEquals(0x55558, Twiddle.levelStart(1024));
    }

    @Test
    void roundsToTheNearestTexel() {
        assertStartsWith("2108", flat(0xFF060306).format(RGB565).build().toBytes());
        assertStartsWith("10fc", flat(0x80FF0080).format(ARGB1555).build().toBytes());
        assertStartsWith("107c", flat(0x7FFF0080).format(ARGB1555).build().toBytes());
        assertStartsWith("3412", flat(0x0A223344).format(ARGB4444).build().toBytes());
    }

    @Test
    void choosesAFormatThatHoldsTheAlpha() {
        assertEquals(RGB565, flat(0xFF000000).build().format());
        assertEquals(ARGB1555, flat(0).build().format());
        assertEquals(ARGB4444, flat(0xFE000000).build().format());
        assertEquals(PAL4, flat(0).palette(GRAYS).build().format());
        assertEquals(PAL8, flat(0).colors(17).build().format());
    }

    @Test
    void aYuvPairLiesTwoTexelsApartWhenTwiddled() {
        assertStartsWith(
                "554d 554d ff4d ff4d", flat(0xFFFB0402).format(YUV422).build().toBytes());
        assertStartsWith(
                "554d ff4d",
                flat(0xFFFB0402).format(YUV422).untwiddled().build().toBytes());
        PvrTexture pairs = PvrTexture.pack(TextureLayout.untwiddled(YUV422, 8, 1), hex("a064 6078".repeat(4)));
        assertArrayEquals(
                new int[] {0xFF386F9B, 0xFF4C83AF},
                pairs.toImage().crop(0, 0, 2, 1).toArgb());
        assertPsnrAtLeast(
                42.5,
                scene(32, 32),
                PvrTexture.encode(scene(32, 32)).format(YUV422).build().toImage(),
                "YUV");
    }

    @Test
    void theSmallestYuvLevelIsRgb565() {
        assertStartsWith(
                "00f8 00f8 00f8 00f8",
                flat(0xFFFF0000).format(YUV422).mipmaps().build().toBytes());
        assertEquals(
                Color.RED,
                flat(0xFFFF0000)
                        .format(YUV422)
                        .mipmaps()
                        .vq(2)
                        .build()
                        .toImage(3)
                        .color(0, 0));
    }

    @Test
    void aBumpMapTakesNormalsOrHeights() {
        PvrTexture tilted = flat(0xFF80DADA).format(BUMP).build();
        assertStartsWith("4080", tilted.toBytes());
        assertEquals(0xFF80DADA, tilted.toImage().argb(0, 0));
        Image slope = Image.generate(8, 8, (x, y) -> Color.rgb(32 * x, 32 * x, 32 * x));
        byte[] texels =
                PvrTexture.encode(slope).format(BUMP).untwiddled().build().toBytes();
        assertStartsWith("80b4", Arrays.copyOfRange(texels, 6, 8));
    }

    @Test
    void mipmapsLieSmallestFirstAfterPadding() {
        TextureLayout layout = TextureLayout.twiddled(PAL8, 8, 8).withMipmaps(true);
        PvrTexture texture =
                PvrTexture.pack(layout, hex("08".repeat(64)), hex("04".repeat(16)), hex("21222324"), hex("01"));
        assertArrayEquals(
                hex("01010101 21232224" + "04".repeat(16) + "08".repeat(64) + "00".repeat(8)), texture.toBytes());
        assertEquals(0xFF222222, texture.toImage(2).argb(1, 0));
        assertEquals(32, texture.alignment());
        assertEquals(
                0x2AAAB0,
                TextureLayout.twiddled(RGB565, 1024, 1024).withMipmaps(true).byteSize());
        assertRefused("level is 4", () -> texture.toImage(4));
    }

    @Test
    void aHiddenColourStaysOutOfMipmaps() {
        for (TextureFormat format : new TextureFormat[] {ARGB1555, ARGB4444, PAL8}) {
            PvrTexture texture = PvrTexture.encode(TestImages.redOnHiddenGreen(16))
                    .format(format)
                    .mipmaps()
                    .build();
            for (int level = 1; level < 5; level++) {
                assertEquals(0, TestImages.mean(texture.toImage(level), Argb::green), format + " level " + level);
            }
        }
    }

    @Test
    void aShortCodebookHoldsTheLastEntries() {
        Image halves = Image.generate(8, 8, (x, y) -> x < 4 ? Color.RED : Color.BLUE);
        PvrTexture texture = PvrTexture.encode(halves).vq(2).build();
        assertArrayEquals(
                hex("00f8".repeat(4) + "1f00".repeat(4) + "fe".repeat(8) + "ff".repeat(8)), texture.toBytes());
        assertEquals(2032, texture.addressBias());
        assertEquals(0, PvrTexture.encode(halves).vq().build().addressBias());
        assertEquals(0, PvrTexture.encode(halves).build().addressBias());
        assertEquals(halves, texture.toImage());
        assertRefused(
                "byte 16 names an entry",
                () -> PvrTexture.fromBytes(texture.layout(), TestImages.patched(texture.toBytes(), 16, 0xFD)));
        assertRefused(
                "more than the codebook's 1",
                () -> PvrTexture.pack(texture.layout().withCodebookSize(1), PixelFormat.RGB565.encode(halves)));
    }

    @Test
    void everyFormatCompressesInEveryLayout() {
        Image image = TestImages.fading(32);
        for (TextureFormat format : new TextureFormat[] {ARGB1555, RGB565, ARGB4444, YUV422, BUMP, PAL4, PAL8}) {
            PvrTexture plain = PvrTexture.encode(image).format(format).mipmaps().build();
            PvrTexture small =
                    PvrTexture.encode(image).format(format).mipmaps().vq(64).build();
            assertPsnrAtLeast(23, plain.toImage(), small.toImage(), small.toString());
            assertPsnrAtLeast(20, plain.toImage(2), small.toImage(2), small.toString());
        }
        Image strip = scene(96, 5);
        assertPsnrAtLeast(
                36,
                strip,
                PvrTexture.encode(strip)
                        .format(YUV422)
                        .untwiddled()
                        .vq()
                        .build()
                        .toImage(),
                "rows");
    }

    @Property(seed = "9", tries = 100)
    void noiseFitsAnyCodebook(
            @ForAll TextureFormat format,
            @ForAll boolean mipmaps,
            @ForAll @IntRange(min = 1, max = 20) int codes,
            @ForAll long seed) {
        PvrTexture.Builder builder =
                PvrTexture.encode(TestImages.noise(32, 32, seed)).format(format).vq(codes);
        PvrTexture texture = (mipmaps ? builder.mipmaps() : builder).build();
        assertEquals(texture, builder.build());
        assertArrayEquals(
                texture.toBytes(),
                PvrTexture.fromBytes(texture.layout(), texture.toBytes()).toBytes());
    }

    @Test
    void dithersWhenAsked() {
        for (TextureFormat format : new TextureFormat[] {RGB565, PAL4}) {
            PvrTexture.Builder builder = PvrTexture.encode(scene(16, 16)).format(format);
            assertNotEquals(builder.build(), builder.dither().build());
            assertNotEquals(
                    PvrTexture.encode(scene(16, 16)).format(format).vq().build(),
                    builder.vq().build());
        }
    }

    @Test
    void indicesAreKeptEvenWhereColoursRepeat() {
        IndexedImage indices = IndexedImage.generate(8, 8, (x, y) -> (x + 4 * y) % 16);
        Palette black = Palette.generate(16, i -> Color.BLACK);
        assertStartsWith("4051 c8d9", PvrTexture.encode(indices, black).build().toBytes());
        assertStartsWith(
                "4051 c8d9", PvrTexture.encode(indices, black).vq(2).build().toBytes());
        assertStartsWith(
                "4051 c8d9",
                Arrays.copyOfRange(
                        PvrTexture.encode(indices, black).mipmaps().build().toBytes(), 12, 16));
        assertEquals(
                Optional.of(GRAYS),
                PvrTexture.encode(indices, GRAYS).vq(1).build().palette());
        assertEquals(
                Optional.empty(),
                PvrTexture.encode(indices, GRAYS).format(RGB565).build().palette());
    }

    @Test
    void aChosenPaletteFitsItsEntries() {
        Palette palette = PvrTexture.encode(scene(32, 32))
                .colors(9)
                .paletteFormat(PaletteFormat.RGB565)
                .build()
                .palette()
                .orElseThrow();
        assertEquals(9, palette.size());
        assertTrue(palette.colors().stream()
                .allMatch(color -> Precision.of(PixelFormat.RGB565::pack).nearest(color.argb()) == color.argb()));
    }

    @Test
    void anIndexPastThePaletteIsClear() {
        PvrTexture texture = PvrTexture.pack(TextureLayout.twiddled(PAL4, 8, 8), hex("10".repeat(32)))
                .withPalette(Palette.of(Color.RED));
        assertArrayEquals(
                new int[] {0xFFFF0000, 0}, texture.toImage().crop(0, 0, 2, 1).toArgb());
    }

    @Test
    void describesItself() {
        assertEquals(
                "8x8 RGB565, mipmaps, VQ with 3 codes",
                flat(-1).mipmaps().vq(3).build().toString());
        assertEquals("8x8 RGB565, untwiddled", flat(-1).untwiddled().build().toString());
        assertEquals(
                "96x1 RGB565, strided",
                PvrTexture.encode(scene(96, 1)).untwiddled().build().toString());
    }

    @Test
    void refusesLayoutsThatTheChipLacks() {
        assertArrayEquals(
                IntStream.concat(
                                IntStream.of(8, 16),
                                IntStream.rangeClosed(1, 32).map(n -> 32 * n))
                        .toArray(),
                IntStream.rangeClosed(0, 1056)
                        .filter(PvrTextureTest::isRowLength)
                        .toArray());
        assertRefused("texture width is 96", () -> TextureLayout.twiddled(RGB565, 96, 8));
        assertRefused("texture height is 2048", () -> TextureLayout.twiddled(RGB565, 8, 2048));
        assertRefused("texture height is 1025", () -> TextureLayout.untwiddled(RGB565, 8, 1025));
        assertRefused("PAL8 texture is always twiddled", () -> TextureLayout.untwiddled(PAL8, 8, 8));
        assertRefused(
                "mipmaps is always twiddled",
                () -> flat(0).untwiddled().mipmaps().build());
        assertRefused(
                "must be square, not 16x8",
                () -> PvrTexture.encode(scene(16, 8)).mipmaps().build());
        assertRefused("codebook size is 0", () -> flat(0).vq(0));
        assertRefused(
                "codebook size is 257",
                () -> TextureLayout.twiddled(RGB565, 8, 8).withCodebookSize(257));
    }

    private static boolean isRowLength(int width) {
        try {
            return TextureLayout.untwiddled(RGB565, width, 1).width() == width;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    @Test
    void refusesWhatDoesNotFitItsLayout() {
        TextureLayout layout = TextureLayout.twiddled(PAL4, 8, 8);
        assertRefused("has 1 levels, not 0", () -> PvrTexture.pack(layout));
        assertRefused("level 0 is 32 bytes, not 33", () -> PvrTexture.pack(layout, new byte[33]));
        assertRefused("data is 31", () -> PvrTexture.fromBytes(layout, new byte[31]));
        assertRefused("data is 33", () -> PvrTexture.fromBytes(layout, new byte[33]));
        assertRefused(
                "colors in PAL4 is 17", () -> flat(0).format(PAL4).colors(17).build());
        assertRefused(
                "RGB565 texture has no palette",
                () -> flat(0).format(RGB565).colors(2).build());
        assertRefused("RGB565 texture has no palette", () -> flat(-1).build().withPalette(GRAYS));
        assertRefused(
                "palette size for PAL4 is 17",
                () -> flat(0).format(PAL4)
                        .palette(Palette.generate(17, i -> Color.RED))
                        .build());
    }
}
