package dev.scanout.n3ds.pica;

import static dev.scanout.image.TestImages.assertPsnrAtLeast;
import static dev.scanout.image.TestImages.assertRefused;
import static dev.scanout.image.TestImages.assertStartsWith;
import static dev.scanout.image.TestImages.hex;
import static dev.scanout.n3ds.pica.TextureFormat.ETC1;
import static dev.scanout.n3ds.pica.TextureFormat.ETC1A4;
import static dev.scanout.n3ds.pica.TextureFormat.L8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.TestImages;
import dev.scanout.internal.image.Argb;
import dev.scanout.n3ds.internal.PicaTexels;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PicaTextureTest {
    private static PicaTexture flat(int argb, TextureFormat format) {
        return PicaTexture.encode(Image.filled(8, 8, new Color(argb)))
                .format(format)
                .build();
    }

    private static void assertTexel(TextureFormat format, String bytes, int shown) {
        PicaTexture texture = flat(0x99FF4400, format);
        assertStartsWith(bytes, texture.toBytes());
        assertEquals(shown, texture.toImage().argb(7, 7), format.name());
        assertEquals(8 * format.bitsPerTexel(), texture.toBytes().length);
    }

    @Test
    void encodesAndDecodesEachFormat() {
        assertTexel(TextureFormat.RGBA8, "990044ff", 0x99FF4400);
        assertTexel(TextureFormat.RGB8, "0044ff00", 0xFFFF4400);
        assertTexel(TextureFormat.RGBA5551, "01fa", 0xFFFF4200);
        assertTexel(TextureFormat.RGB565, "20fa", 0xFFFF4500);
        assertTexel(TextureFormat.RGBA4, "09f4", 0x99FF4400);
        assertTexel(TextureFormat.LA8, "998a", 0x998A8A8A);
        assertTexel(TextureFormat.HILO8, "44ff", 0xFFFF4400);
        assertTexel(TextureFormat.L8, "8a", 0xFF8A8A8A);
        assertTexel(TextureFormat.A8, "99", 0x99000000);
        assertTexel(TextureFormat.LA4, "89", 0x99888888);
        assertTexel(TextureFormat.L4, "88", 0xFF888888);
        assertTexel(TextureFormat.A4, "99", 0x99000000);
    }

    @Test
    void everyGreyKeepsItsLevel() {
        Image grays = Image.generate(16, 16, (x, y) -> new Color(Argb.gray(255, 16 * y + x)));
        assertEquals(grays, PicaTexture.encode(grays).format(L8).build().toImage());
    }

    @Test
    void texelsLieInTilesTopRowFirst() {
        byte[] rows = new byte[128];
        IntStream.range(0, rows.length).forEach(i -> rows[i] = (byte) i);
        PicaTexture texture = PicaTexture.pack(TextureLayout.of(L8, 16, 8), rows);
        assertStartsWith("00011011 02031213 20213031", texture.toBytes());
        assertEquals(8, texture.toBytes()[64]);
        assertEquals(0xFF797979, texture.toImage().argb(9, 7));
        assertStartsWith(
                "2100",
                PicaTexture.pack(TextureLayout.of(TextureFormat.L4, 8, 8), hex("21" + "00".repeat(31)))
                        .toBytes());
    }

    @Test
    void decodesEtc1Blocks() {
        // Bases 0x11, 0x33, 0x55 and 0x22, 0x44, 0x66 with tables 0 and 7; then 0x84 and, flipped, 0x63 with table 1.
        byte[] blocks = hex("0201 0600 1c 563412" + "0000 0000 27 848484" + "00".repeat(16));
        Image image =
                PicaTexture.fromBytes(TextureLayout.of(ETC1, 8, 8), blocks).toImage();
        assertArrayEquals(
                new int[] {0xFF133557, 0xFF092B4D, 0xFF0F3153},
                image.crop(0, 0, 1, 3).toArgb());
        assertArrayEquals(
                new int[] {0xFFD9FBFF, 0xFF517395, 0xFF898989},
                image.crop(2, 0, 3, 1).toArgb());
        assertEquals(0xFF686868, image.argb(4, 2));
        Image alpha = PicaTexture.fromBytes(TextureLayout.of(ETC1A4, 8, 8), hex("2100030000000090" + "00".repeat(56)))
                .toImage();
        assertEquals(
                List.of(0x11, 0x22, 0x33, 0x99),
                List.of(
                        alpha.color(0, 0).alpha(),
                        alpha.color(0, 1).alpha(),
                        alpha.color(1, 0).alpha(),
                        alpha.color(3, 3).alpha()));
    }

    @Property(seed = "5", tries = 15)
    void etc1NeverOverflowsADifference(@ForAll long seed) {
        byte[] blocks = PicaTexture.encode(TestImages.noise(8, 8, seed).resize(16, 16))
                .format(ETC1)
                .build()
                .toBytes();
        for (int at = 0; at < blocks.length; at += 8) {
            for (int channel = 5; channel < 8 && (blocks[at + 4] & 2) != 0; channel++) {
                int second = (blocks[at + channel] >> 3 & 31) + (blocks[at + channel] << 29 >> 29);
                assertTrue(second >= 0 && second < 32);
            }
        }
    }

    @Test
    void etc1FindsExactBlocks() {
        for (int argb : new int[] {0xFF000000, 0xFFFFFFFF, 0xFF133557}) {
            assertEquals(argb, flat(argb, ETC1).toImage().argb(5, 2));
        }
        Image stripes = Image.generate(8, 8, (x, y) -> Color.rgb(y % 4 < 2 ? 0xF00202 : 0x0202F0));
        assertEquals(stripes, PicaTexture.encode(stripes).format(ETC1).build().toImage());
    }

    @Test
    void etc1SpendsNothingOnClearTexels() {
        Image image = TestImages.redOnHiddenGreen(8);
        assertPsnrAtLeast(
                50, image, PicaTexture.encode(image).format(ETC1A4).build().toImage(), "ETC1A4");
    }

    @Test
    void dithersWhenAsked() {
        Image gray = Image.filled(32, 32, Color.rgb(24, 24, 24));
        assertEquals(
                24,
                TestImages.mean(
                        PicaTexture.encode(gray)
                                .format(TextureFormat.L4)
                                .dither()
                                .build()
                                .toImage(),
                        Argb::red),
                0.5);
    }

    @Test
    void levelsAndFacesFollowOneAnother() {
        List<Image> faces = IntStream.range(0, 6)
                .mapToObj(i -> Image.filled(16, 16, Color.rgb(i, i, i)))
                .toList();
        PicaTexture cube = PicaTexture.encodeCube(faces).format(L8).mipmaps().build();
        assertEquals("16x16 L8, cube map, 2 levels", cube.toString());
        assertEquals(1920, cube.toBytes().length);
        assertEquals(128, cube.alignment());
        assertEquals(896, cube.layout().offset(2, 1));
        assertEquals(Image.filled(8, 8, Color.rgb(5, 5, 5)), cube.toImage(5, 1));
        assertEquals(
                "64x32 RGBA8, 2 levels",
                PicaTexture.encode(TestImages.scene(64, 32)).levels(2).build().toString());
        assertEquals(
                cube.toImage(1, 1),
                PicaTexture.pack(TextureLayout.of(L8, 16, 16).withMipmaps(), new byte[256], hex("01".repeat(64)))
                        .toImage(0, 1));
    }

    @Test
    void aHiddenColourCountsInMipmapsOnlyIfTheFormatShowsIt() {
        PicaTexture.Builder builder =
                PicaTexture.encode(TestImages.redOnHiddenGreen(16)).mipmaps();
        assertEquals(0x80FF0000, builder.build().toImage(0, 1).argb(0, 0));
        assertEquals(
                0xFF808000,
                builder.format(TextureFormat.RGB8).build().toImage(0, 1).argb(0, 0));
    }

    @Property(seed = "6", tries = 100)
    void bytesPastTheEndAreZeros(
            @ForAll TextureFormat format,
            @ForAll @IntRange(max = 300) int length,
            @ForAll @IntRange(min = 1, max = 20) int width) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        int rounded = (width + 7) & ~7;
        Image whole = Image.ofArgb(rounded, 8, PicaTexels.decode(format, Arrays.copyOf(bytes, 1000), 5, rounded, 8));
        assertArrayEquals(whole.crop(0, 0, width, 3).toArgb(), PicaTexels.decode(format, bytes, 5, width, 3));
    }

    @Test
    void refusesWhatTheChipLacks() {
        TextureLayout layout = TextureLayout.of(L8, 16, 32);
        Image small = TestImages.scene(8, 8);
        assertRefused("texture width is 4", () -> layout.withWidth(4));
        assertRefused("texture height is 2048", () -> layout.withHeight(2048));
        assertRefused("levels at 16x32 is 3, but must be 1 to 2", () -> layout.withLevels(3));
        assertRefused("must be square", () -> layout.withCubeMap(true));
        assertRefused("face is 1", () -> layout.offset(1, 0));
        assertRefused("level is 1", () -> layout.offset(0, 1));
        assertRefused("512 bytes, not 511", () -> PicaTexture.fromBytes(layout, new byte[511]));
        assertRefused("512 bytes, not 511", () -> PicaTexture.pack(layout, new byte[511]));
        assertRefused("1 levels in all, not 0", () -> PicaTexture.pack(layout));
        assertRefused("ETC1 has blocks", () -> PicaTexture.pack(layout.withFormat(ETC1), new byte[256]));
        assertRefused("6 faces, not 5", () -> PicaTexture.encodeCube(Collections.nCopies(5, small)));
        assertRefused(
                "not 8x8 and 8x16",
                () -> PicaTexture.encodeCube(List.of(small, small, small, small, small, small.pad(8, 16))));
    }
}
