package dev.scanout.permedia2;

import static dev.scanout.permedia2.Listing.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.permedia2.internal.ColorFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class Permedia2TextureTest {
    private static final Image PAIR = Image.ofArgb(2, 1, new int[] {0xFFFF0000, 0x000000FF});

    private static Permedia2Texture encode(Image image, TextureFormat format) {
        return Permedia2Texture.encode(image).format(format).build();
    }

    private static String firstWords(TextureFormat format) {
        return Listing.words(Arrays.copyOf(encode(PAIR, format).toBytes(), 8));
    }

    @Test
    void opaqueRedAndClearBlueInEachFormat() {
        assertEquals("FFFF0000 FF", firstWords(TextureFormat.ARGB8888));
        assertEquals("FFFF0000 0", firstWords(TextureFormat.RGB888));
        assertEquals("1FF800 0", firstWords(TextureFormat.RGB565));
        assertEquals("1FFC00 0", firstWords(TextureFormat.ARGB1555));
        assertEquals("FFF00 0", firstWords(TextureFormat.ARGB4444));
        assertEquals("3E0 0", firstWords(TextureFormat.RGB332));
        assertEquals("3E0 0", firstWords(TextureFormat.ARGB1232));
        assertEquals("43A0 0", firstWords(TextureFormat.RGB232));
        assertEquals("FFF05A52 6EF029", firstWords(TextureFormat.YUV444));
        assertEquals("AF29A552 0", firstWords(TextureFormat.YUV422));
    }

    @Test
    void everyFormatDecodesCloseToItsPicture() {
        Image picture = Image.generate(4, 4, (x, y) -> Color.rgb(40 + 50 * y, 220 - 60 * y, 90 + 8 * (x / 2)));
        for (TextureFormat format : TextureFormat.values()) {
            Permedia2Texture texture = encode(picture, format);
            int slack =
                    format.isPaletted() ? 0 : format.name().startsWith("YUV") ? 2 : format.bitsPerTexel() == 8 ? 43 : 8;
            int[] decoded = texture.toImage().toArgb();
            for (int i = 0; i < 4 * decoded.length; i++) {
                int shift = i % 4 * 8;
                assertEquals(
                        picture.toArgb()[i / 4] >>> shift & 0xFF,
                        decoded[i / 4] >>> shift & 0xFF,
                        slack,
                        format.name());
            }
            Permedia2Texture bare = Permedia2Texture.fromBytes(format, 4, 4, texture.toBytes());
            assertEquals(texture, texture.palette().map(bare::withPalette).orElse(bare));
            assertEquals(16 * format.bitsPerTexel(), texture.toBytes().length);
        }
    }

    @Test
    void givenIndicesAreKeptInRowsOf32() {
        IndexedImage indices = IndexedImage.generate(2, 2, (x, y) -> 1 + x + 2 * y);
        Permedia2Texture texture = Permedia2Texture.encode(indices, Palette.generate(16, i -> Color.RED))
                .build();
        assertEquals("21 0 0 0 43 0 0 0", Listing.words(texture.toBytes()));
        assertEquals("2x2 PAL4", texture.toString());
        assertEquals(8, texture.alignment());
        assertEquals(
                TextureFormat.PAL8,
                Permedia2Texture.encode(indices, Palette.generate(17, i -> Color.RED))
                        .build()
                        .format());
        assertEquals(
                0xFF444444,
                Permedia2Texture.fromBytes(TextureFormat.PAL4, 2, 2, texture.toBytes())
                        .toImage()
                        .argb(1, 1));
        Image shortened =
                texture.withPalette(Palette.generate(4, i -> Color.RED)).toImage();
        assertEquals(List.of(Color.RED, Color.TRANSPARENT), List.of(shortened.color(0, 1), shortened.color(1, 1)));
    }

    @Test
    void theDefaultFormatFollowsAlpha() {
        assertEquals(
                TextureFormat.RGB565,
                Permedia2Texture.encode(Image.filled(1, 1, Color.RED)).build().format());
        assertEquals(
                TextureFormat.ARGB1555, Permedia2Texture.encode(PAIR).build().format());
        assertEquals(
                TextureFormat.ARGB4444,
                Permedia2Texture.encode(Image.filled(1, 1, Color.RED.withAlpha(9)))
                        .build()
                        .format());
    }

    @Test
    void ditherKeepsTheMeanThatRoundingLoses() {
        Image gray = Image.filled(32, 32, Color.rgb(0x707070));
        Permedia2Texture.Builder direct = Permedia2Texture.encode(gray).format(TextureFormat.RGB332);
        Permedia2Texture.Builder mapped = Permedia2Texture.encode(gray).palette(Palette.of(Color.BLACK, Color.WHITE));
        assertEquals(0x55, meanBlue(direct));
        assertEquals(0, meanBlue(mapped));
        assertEquals(0x70, meanBlue(direct.dither()), 2);
        assertEquals(0x70, meanBlue(mapped.dither()), 3);
    }

    private static double meanBlue(Permedia2Texture.Builder texture) {
        return Arrays.stream(texture.build().toImage().toArgb())
                .map(argb -> argb & 0xFF)
                .average()
                .orElseThrow();
    }

    @Test
    void theCoresOtherLayoutsPackAndUnpack() {
        assertEquals(0x1F1F1F1F, ColorFormat.RGB332.pack(0x0060E0, false));
        assertEquals(0x00C060E0, ColorFormat.RGB332_BACK.unpack(0xDF00, false) & 0xFFFFFF);
        assertEquals(0x80F80008, ColorFormat.ARGB1555_BACK.unpack(0x841F0000, true));
        assertEquals(0x55555555, ColorFormat.INDEX4.pack(0x1235, true));
        assertEquals(0x07E007E0, ColorFormat.RGB565.pack(0xFF00, true));
        assertEquals(0xFF353535, ColorFormat.INDEX8.scaleColor(ColorFormat.INDEX8.unpack(0x1235, true)));
        assertEquals(
                Optional.of(ColorFormat.RGB565_BACK), ColorFormat.find(1, true).filter(ColorFormat::isBack));
        assertEquals(Optional.empty(), ColorFormat.find(0, true).filter(ColorFormat::isBack));
        assertEquals(Optional.empty(), ColorFormat.find(3, false));
    }

    @Test
    void whatTheChipCannotTakeIsRefused() {
        assertEquals(
                2048,
                encode(Image.filled(2048, 1, Color.RED), TextureFormat.RGB332).width());
        assertRefused("texture width is 3", () -> encode(Image.filled(3, 1, Color.RED), TextureFormat.RGB565));
        assertRefused("texture height is 4096", () -> encode(Image.filled(1, 4096, Color.RED), TextureFormat.RGB565));
        assertRefused("from 2 to 2048", () -> encode(Image.filled(1, 1, Color.RED), TextureFormat.YUV422));
        assertRefused("is 64 bytes, not 2", () -> Permedia2Texture.fromBytes(TextureFormat.RGB565, 1, 1, new byte[2]));
        Palette large = Palette.generate(17, i -> Color.RED);
        assertRefused("has no palette", () -> encode(PAIR, TextureFormat.RGB565).withPalette(large));
        assertRefused(
                "palette size for PAL4 is 17",
                () -> encode(PAIR, TextureFormat.PAL4).withPalette(large));
        VramTexture placed = VramTexture.of(encode(PAIR, TextureFormat.PAL4), new VramAddress(0x7FFFF0));
        assertEquals("2x1 PAL4 at video memory +0x7FFFF0", placed.toString());
        assertRefused("needs a palette", () -> placed.withPalette(null));
        assertRefused("palette size for PAL4 is 17", () -> placed.withPalette(large));
        assertRefused("end of the buffer", () -> placed.withHeight(2));
        assertRefused("needs an address", () -> VramTexture.builder().build());
    }
}
