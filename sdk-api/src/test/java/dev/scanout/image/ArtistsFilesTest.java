package dev.scanout.image;

import static dev.scanout.image.PictureFiles.tga;
import static dev.scanout.image.TestImages.assertFault;
import static dev.scanout.image.TestImages.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

/** Ordinary files whose fields are easy to misread. */
class ArtistsFilesTest {
    private static final Palette THREE = Palette.of(Color.RED, Color.GREEN, Color.BLUE);

    /** A TGA 2.0 file, whose extension area gives that type of attributes. */
    static byte[] withAttributes(byte[] tga, int type) {
        return ByteBuffer.allocate(tga.length + 495 + 26)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(tga)
                .putShort((short) 495)
                .position(tga.length + 494)
                .put((byte) type)
                .putLong(tga.length)
                .put("TRUEVISION-XFILE.\0".getBytes(US_ASCII))
                .array();
    }

    /** A BMP of 1x2 and 16 bits, bottom row first, with masks for red, green, blue and alpha. */
    static byte[] maskedBmp(String masks, String rows) {
        return hex("424d 4e000000 00000000 46000000 38000000 01000000 02000000 0100 1000 03000000" + "00".repeat(20)
                + masks + rows);
    }

    @Test
    void aTgasExtensionAreaSaysWhetherItHasAlpha() throws IOException {
        int[] expected = {0xFF402010, 0xFF402010, 0xFF402010, 0x80402010, 0x80804020};
        for (int type = 0; type < expected.length; type++) {
            assertEquals(
                    expected[type],
                    Image.decode(withAttributes(tga(10, 32, 8, "83 10204080"), type))
                            .argb(0, 0));
        }
        assertEquals(
                0x00FF0000,
                Image.decode(withAttributes(tga(10, 16, 1, "83 007c"), 3)).argb(0, 0));
    }

    @Test
    void aBmpsAlphaMaskCountsAtSixteenBits() throws IOException {
        assertArrayEquals(
                new int[] {0x00FFFFFF, 0x88112233},
                Image.decode(maskedBmp("000f0000 f0000000 0f000000 00f00000", "2381 0000 ff0f 0000"))
                        .toArgb());
        assertArrayEquals(
                new int[] {0xFF0000FF, 0x00FF0000},
                Image.decode(maskedBmp("007c0000 e0030000 1f000000 00800000", "007c 0000 1f80 0000"))
                        .toArgb());
        assertFault("cut off in the pixels", () -> Image.decode(maskedBmp("00".repeat(16), "0000")));
    }

    @Test
    void aJpegsProfileIsIgnored() throws IOException {
        byte[] plain = PictureFiles.written("jpeg", new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR), 40, 90, 160);
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        ByteBuffer tagged = ByteBuffer.allocate(plain.length + 18 + profile.length)
                .put(plain, 0, 20)
                .put(hex("ffe2"))
                .putShort((short) (16 + profile.length))
                .put("ICC_PROFILE\0\1\1".getBytes(US_ASCII))
                .put(profile)
                .put(plain, 20, plain.length - 20);
        assertEquals(Image.decode(plain), Image.decode(tagged.array()));
    }

    @Test
    void readsSegasPhotoshopsAndHexPalettes() throws IOException {
        assertEquals(THREE, PaletteFile.parse(hex("5056504c 0e000000 0100 0000 0000 0300 00f8 e007 1f00")));
        assertEquals(
                Palette.of(new Color(0x80010203)),
                PaletteFile.parse(hex("5056504c 0c000000 0600 00000000 0100 03020180")));
        assertFault("0x8: the format of the colours is 3", () -> PaletteFile.parse(hex("5056504c 00000000 03")));
        String table = "ff0000 00ff00 0000ff" + "00".repeat(759);
        assertEquals(256, PaletteFile.parse(hex(table)).size());
        assertEquals(THREE, PaletteFile.parse(hex(table + "0003 ffff")));
        assertEquals(THREE.with(1, Color.GREEN.withAlpha(0)), PaletteFile.parse(hex(table + "0003 0001")));
        assertEquals(
                Color.rgb(0x424D00),
                PaletteFile.parse(hex("424d" + "00".repeat(766))).get(0));
        assertEquals(THREE, PaletteFile.parse("# sky\r\n#FF0000\r\n\r\n 00ff00\r\n0000FF".getBytes(UTF_16)));
        // Of Photoshop's size, but text.
        assertEquals(
                96,
                PaletteFile.parse("123456\r\n".repeat(96).getBytes(US_ASCII)).size());
        assertFault(
                "line 96: a line must be one colour",
                () -> PaletteFile.parse(("123456\r\n".repeat(95) + "12345x\r\n").getBytes(US_ASCII)));
    }

    @Test
    void aStripKeepsItsRepeatsAndAnyOtherPictureGivesEachColourOnce() throws IOException {
        Palette repeats = Palette.of(Color.RED, Color.RED, Color.BLUE);
        assertEquals(
                repeats,
                PaletteFile.parse(
                        Image.generate(24, 8, (x, y) -> repeats.get(x / 8)).toPng()));
        assertEquals(
                repeats,
                PaletteFile.parse(Image.generate(1, 3, (x, y) -> repeats.get(y)).toPng()));
        assertEquals(
                THREE,
                PaletteFile.parse(
                        Image.generate(4, 2, (x, y) -> THREE.get((x + y) % 3)).toPng()));
        assertFault(
                "more than 256 colours",
                () -> PaletteFile.parse(TestImages.noise(20, 20, 1).toPng()));
    }
}
