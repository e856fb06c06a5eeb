package dev.scanout.image;

import static dev.scanout.image.PictureFiles.png;
import static dev.scanout.image.PictureFiles.tga;
import static dev.scanout.image.PictureFiles.written;
import static dev.scanout.image.TestImages.assertFault;
import static dev.scanout.image.TestImages.hex;
import static dev.scanout.image.TestImages.patched;
import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_USHORT_565_RGB;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageReadTest {
    private static final String MAPPED_TGA = "020101 0100 0200 18 00000000 0200 0100 0820 4142 0000ff 00ff00 0201";

    private static void assertReads(byte[] file, int... argb) throws IOException {
        assertArrayEquals(argb, Image.decode(file).toArgb());
    }

    @Test
    void greyStaysTheGreyThatTheFileHolds() throws IOException {
        assertReads(png(2, 1, 1, 0, 0, "00 40"), 0xFF000000, 0xFFFFFFFF);
        assertReads(png(2, 1, 2, 0, 0, "00 60"), 0xFF555555, 0xFFAAAAAA);
        assertReads(png(2, 1, 4, 0, 0, "00 3c"), 0xFF333333, 0xFFCCCCCC);
        assertReads(png(2, 1, 8, 0, 0, "00 1080", "gAMA 000186a0"), 0xFF101010, 0xFF808080);
        assertReads(png(2, 1, 16, 0, 0, "00 1010 80ff"), 0xFF101010, 0xFF808080);
        assertReads(png(1, 1, 8, 4, 0, "00 8040"), 0x40808080);
        assertReads(png(1, 1, 16, 4, 0, "00 8080 4040"), 0x40808080);
        assertReads(written("jpeg", new BufferedImage(1, 1, TYPE_BYTE_GRAY), 0x40), 0xFF404040);
        assertReads(written("bmp", new BufferedImage(1, 1, TYPE_BYTE_GRAY), 0x40), 0xFF404040);
    }

    @Test
    void readsColourPngOfEitherDepth() throws IOException {
        assertReads(png(1, 1, 8, 2, 0, "00 102030", "PLTE 000000"), 0xFF102030);
        assertReads(png(1, 1, 8, 6, 0, "00 10203000"), 0x00102030);
        assertReads(png(1, 1, 16, 2, 0, "00 1010 00ff ffff"), 0xFF1001FF);
        assertReads(png(1, 1, 16, 6, 0, "00 1010 2020 3030 4040"), 0x40102030);
    }

    @Test
    void readsInterlacedPng() throws IOException {
        assertReads(png(2, 2, 8, 0, 1, "00 01  00 02  00 0304"), 0xFF010101, 0xFF020202, 0xFF030303, 0xFF040404);
    }

    @Test
    void theTransparentColourIsMatchedAtTheFilesOwnDepth() throws IOException {
        assertReads(png(2, 1, 2, 0, 0, "00 60", "tRNS 0001"), 0x00555555, 0xFFAAAAAA);
        assertReads(png(2, 1, 8, 0, 0, "00 1080", "tRNS 0080"), 0xFF101010, 0x00808080);
        assertReads(png(2, 1, 16, 0, 0, "00 8080 8081", "tRNS 8081"), 0xFF808080, 0x00808080);
        assertReads(png(2, 1, 8, 2, 0, "00 010203 010204", "tRNS 000100020003"), 0x00010203, 0xFF010204);
    }

    @Test
    void anIndexedPictureKeepsItsOrder(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.png"), png(3, 1, 4, 3, 0, "00 2010", "PLTE ff0000 00ff00 0000ff", "tRNS ff80"));
        assertArrayEquals(
                new int[] {0xFF0000FF, 0xFFFF0000, 0x8000FF00}, Image.read(file).toArgb());
        assertArrayEquals(new byte[] {2, 0, 1}, IndexedImage.read(file).toBytes());
        assertEquals(Palette.of(Color.RED, Color.GREEN.withAlpha(128), Color.BLUE), Palette.read(file));
        Files.write(file, png(1, 1, 1, 0, 0, "00 00"));
        assertFault("a.png: the picture has no palette", () -> IndexedImage.read(file));
        assertEquals(Palette.of(Color.BLACK), Palette.read(file));
    }

    @Test
    void readsGifAndBmp() throws IOException {
        IndexColorModel map = new IndexColorModel(1, 2, hex("ff00"), hex("0000"), hex("00ff"), 1);
        assertReads(
                written("gif", new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_BINARY, map), 1, 0),
                0x000000FF,
                0xFFFF0000);
        assertReads(written("bmp", new BufferedImage(1, 2, TYPE_3BYTE_BGR), 1, 2, 3, 4, 5, 6), 0xFF010203, 0xFF040506);
        assertReads(written("bmp", new BufferedImage(1, 1, TYPE_USHORT_565_RGB), 31, 0, 16), 0xFFFF0084);
    }

    @Test
    void readsTgaFromAnyCorner() throws IOException {
        int[] grays = {0xFF010101, 0xFF020202, 0xFF030303, 0xFF040404};
        assertReads(tga(3, 8, 0x20, "01020304"), grays);
        assertReads(tga(3, 8, 0x00, "03040102"), grays);
        assertReads(tga(3, 8, 0x30, "02010403"), grays);
        assertReads(tga(3, 8, 0x10, "04030201"), grays);
    }

    @Test
    void readsTgaOfEveryDepth() throws IOException {
        assertReads(tga(10, 24, 0x20, "81 010203 01 040506 070809"), 0xFF030201, 0xFF030201, 0xFF060504, 0xFF090807);
        assertEquals(0x04030201, Image.decode(tga(10, 32, 0, "83 01020304")).argb(1, 1));
        assertEquals(0x00030201, Image.decode(tga(10, 32, 8, "83 01020300")).argb(1, 1));
        assertEquals(0xFF030201, Image.decode(tga(10, 32, 0, "83 01020300")).argb(1, 1));
        assertEquals(0xFFFF0000, Image.decode(tga(10, 16, 0, "83 007c")).argb(1, 1));
        assertEquals(0xFFFF0000, Image.decode(tga(10, 16, 1, "83 007c")).argb(1, 1));
        assertEquals(0x00FF0000, Image.decode(tga(10, 16, 1, "00 00fc 82 007c")).argb(1, 0));
        assertEquals(0xFFFF0000, Image.decode(tga(10, 15, 1, "83 007c")).argb(1, 1));
        assertEquals(0x40808080, Image.decode(tga(11, 16, 8, "83 8040")).argb(1, 1));
    }

    @Test
    void readsMappedTga() throws IOException {
        assertEquals(Palette.of(Color.BLACK, Color.RED, Color.GREEN), PaletteFile.parse(hex(MAPPED_TGA)));
        assertReads(hex(MAPPED_TGA), 0xFF00FF00, 0xFFFF0000);
        assertReads(hex("000101 ff00 0200 18 00000000 0200 0100 1020 0000ff 00ff00 0001 ff00"), 0xFF00FF00, 0xFFFF0000);
    }

    @Test
    void damagedTgaGetsItsCauseAndOffset() {
        assertFault("0x1a: a pixel names a colour", () -> Image.decode(patched(hex(MAPPED_TGA), 26, 3)));
        assertFault("0x1a: a pixel names a colour", () -> Image.decode(patched(hex(MAPPED_TGA), 26, 0)));
        assertFault("0x1: a mapped TGA picture needs a map", () -> Image.decode(tga(1, 8, 0, "00000000")));
        assertFault("0x10: a TGA picture of type 2 cannot have 8 bits", () -> Image.decode(tga(2, 8, 0, "00000000")));
        assertFault("0x12: a run goes past the last pixel", () -> Image.decode(tga(11, 8, 0, "84 00")));
        assertFault("0x15: the file is cut off in the pixels: 1 or more", () -> Image.decode(tga(3, 8, 0, "010203")));
    }

    @Test
    void damagedPicturesGetTheirCauseAndOffset() throws IOException {
        byte[] png = png(1, 1, 8, 0, 0, "00 10");
        assertFault("0x21: chunk IDAT fails its checksum", () -> Image.decode(patched(png, 44, 0x55)));
        assertFault("0x2b: the file is cut off in chunk 'IDAT'", () -> Image.decode(Arrays.copyOf(png, 43)));
        assertFault("0x0: the PNG signature is damaged", () -> Image.decode(patched(png, 4, 10)));
        assertFault("0x8: the first chunk is not an IHDR", () -> Image.decode(patched(png, 12, 'x')));
        assertFault(
                "PNG picture cannot be decoded past here: it is cut off", () -> Image.decode(png(9, 9, 8, 0, 0, "00")));
        assertFault("0x0: not a PNG, JPEG, GIF, BMP or TGA picture", () -> Image.decode(new byte[40]));
        byte[] jpeg = written(
                "jpeg",
                new BufferedImage(32, 32, TYPE_BYTE_GRAY),
                IntStream.range(0, 1024).map(i -> i * i % 251).toArray());
        assertFault("JPEG picture cannot be decoded", () -> Image.decode(Arrays.copyOf(jpeg, jpeg.length - 100)));
    }

    @Test
    void anOversizedPictureIsRefusedByItsHeader() throws IOException {
        assertFault("is 5001x5000, but", () -> Image.decode(png(5001, 5000, 8, 6, 0, "")));
        assertFault("is 16385x1, but", () -> Image.decode(png(16385, 1, 8, 6, 0, "")));
        assertFault("is 1x16385, but", () -> Image.decode(png(1, 16385, 8, 6, 0, "")));
        assertFault("is 0x1, but", () -> Image.decode(png(0, 1, 8, 6, 0, "")));
        assertFault("is 65535x65535, but", () -> Image.decode(patched(tga(2, 32, 0, ""), 12, 255, 255, 255, 255)));
        assertFault(
                "cut off in the pixels", () -> Image.decode(patched(tga(10, 32, 0, ""), 12, 0x88, 0x13, 0x88, 0x13)));
        byte[] gif = hex("474946383961 0100 0100 80 0000 000000 ffffff 2c 00000000 ffff ffff 00 02 02 4401 00 3b");
        assertFault("is 65535x65535, but", () -> Image.decode(gif));
    }

    @Test
    void aFaultNamesItsFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("empty.png"), new byte[0]);
        assertFault("empty.png: is empty", () -> Image.read(file));
        Files.writeString(file, "<html>");
        assertFault("empty.png: offset 0x0: not a PNG", () -> Image.read(file));
    }
}
