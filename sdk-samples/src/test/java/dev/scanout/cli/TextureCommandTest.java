package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.PvmFile;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextureCommandTest {
    private static final Image SQUARE = Image.generate(16, 16, (x, y) -> Color.rgb(16 * x, 16 * y, 99));
    private static final Image ODD = SQUARE.resize(21, 11);

    private Path folder = Path.of("");

    @BeforeEach
    void writePictures(@TempDir Path temporary) throws IOException {
        folder = temporary;
        SQUARE.writePng(folder.resolve("square.png"));
        ODD.writePng(folder.resolve("odd.png"));
    }

    /** Runs {@code scanout texture}; a word with a dot is a file in the folder. */
    private void expect(int status, String part, String line) {
        StringWriter output = new StringWriter();
        String[] args = Arrays.stream(("texture " + line).split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        int actual = Main.run(new PrintWriter(output), new PrintWriter(output), args);
        String printed = output.toString().replace(folder + File.separator, "");
        assertEquals(status, actual, printed);
        assertTrue(printed.contains(part), printed);
    }

    private Image picture(String name) throws IOException {
        return Image.read(folder.resolve(name));
    }

    @Test
    void theExtensionPicksTheMachine() throws IOException {
        expect(0, "a.dt: 16x16 PAL8, 288 bytes, PSNR inf dB (lossless)", "encode square.png -o a.dt --format pal8");
        expect(0, "a.png: 16x16 PAL8", "decode a.dt -o a.png");
        assertEquals(SQUARE, picture("a.png"));
        expect(
                0,
                "b.t3x: 16x16 RGB565, 533 bytes, PSNR 4",
                "encode square.png -o b.t3x -f RGB565 --compress none --preview p.png");
        expect(0, "b.png: 16x16 RGB565", "decode b.t3x -o b.png");
        assertEquals(picture("p.png"), picture("b.png"));
        expect(0, "c.bin: 16x16 ETC1, 128 bytes", "encode square.png -o c.bin --machine 3ds --format etc1");
    }

    @Test
    void thePcCardsGetBareTexels() throws IOException {
        expect(0, "a.bin: 16x16 PAL8, 512 bytes, PSNR inf", "encode square.png -o a.bin --machine permedia2 -f pal8");
        assertEquals(256, Palette.read(folder.resolve("a.bin.pal")).size());
        expect(0, "16x16 PAL4, 256 bytes", "encode square.png -o a.bin --machine permedia2 --colors 5");
        expect(2, "--mipmaps does not apply to permedia2", "encode square.png -o a.bin --machine permedia2 --mipmaps");
        expect(0, "512 bytes", "encode square.png -o n.bin --machine nv1 -f a1r5g5b5");
        expect(0, "1024 bytes, PSNR inf", "encode square.png -o n.bin --machine nv1 -f a8r8g8b8");
        assertEquals(SQUARE, PixelFormat.ARGB8888.decode(Files.readAllBytes(folder.resolve("n.bin")), 16, 16));
        expect(1, "--resize", "encode odd.png -o n.bin --machine nv1");
    }

    @Test
    void dreamcastMipmapsLieSideBySide() throws IOException {
        expect(0, "mipmaps, VQ with 256 codes", "encode square.png -o a.pvr --format yuv422 --vq --mipmaps --dither");
        expect(0, "", "decode a.pvr -o all.png");
        expect(0, "", "decode a.pvr -o one.png --level 2");
        assertEquals(31, picture("all.png").width());
        assertEquals(picture("one.png"), picture("all.png").crop(24, 0, 4, 4));
        expect(2, "--level is 5, but a.pvr has 0 to 4", "decode a.pvr -o one.png --level 5");
    }

    @Test
    void aWrongSizeNamesBothCures() throws IOException {
        expect(
                1,
                "odd.png: the picture is 21x11, but this texture needs sides that are powers of two from 8 to 1024; "
                        + "--resize scales it to 16x8, and --pad extends it to 32x16",
                "encode odd.png -o a.t3x --format rgba8");
        assertFalse(Files.exists(folder.resolve("a.t3x")));
        expect(0, "16x8 RGB565", "encode --resize odd.png -o a.dt");
        expect(0, "64x8 RGB565", "encode odd.png -o a.dt --resize 64x8");
        expect(1, "is resized to 0x8", "encode odd.png -o a.dt --resize=0x8");
        expect(0, "32x32 RGB565, mipmaps", "encode odd.png -o a.dt --pad --mipmaps");
        expect(0, "32x11 RGB565, untwiddled", "encode odd.png -o a.dt --pad --untwiddled");
        expect(0, "32x16 RGBA8", "encode odd.png -o a.t3x --pad");
        expect(0, "", "decode a.t3x -o a.png --sub 0");
        assertEquals(ODD, picture("a.png"));
    }

    @Test
    void makesAtlasesAndCubeMaps() throws IOException {
        expect(0, "32x32 RGBA8", "encode square.png odd.png --atlas -o a.t3x");
        expect(0, "2 pictures", "decode a.t3x -o a.png --sub 1");
        assertEquals(ODD, picture("a.png"));
        expect(0, "16x16 RGBA8, cube map", "encode" + " odd.png".repeat(5) + " square.png --cube --resize -o c.t3x");
        expect(0, "", "decode c.t3x -o c.png --face 5");
        assertEquals(SQUARE.flipVertically(), picture("c.png"));
        expect(0, "", "decode c.t3x -o c.png --face 5 --upright");
        assertEquals(SQUARE, picture("c.png"));
    }

    @Test
    void bareTexelsDecodeOnceTheirLayoutIsGiven() throws IOException {
        for (String layout : List.of(
                "--machine dreamcast -f pal4 --mipmaps --codebook 20",
                "--machine 3ds -f rgb565 --mipmaps",
                "--machine nv1 -f a1r5g5b5",
                "--machine permedia2 -f pal8")) {
            expect(0, "", "encode square.png -o a.bin --preview p.png " + layout);
            expect(0, "16x16", "decode a.bin -o a.png --level 0 --size 16x16 " + layout);
            assertEquals(picture("p.png"), picture("a.png"));
            expect(1, "a.bin: ", "decode a.bin -o a.png --size 64x64 " + layout);
        }
        expect(2, "give --format, --size and --machine", "decode a.bin -o a.png");
    }

    @Test
    void severalPicturesMakeAPvmFile() throws IOException {
        expect(
                0,
                "and 1 more",
                "encode odd.png square.png --resize --filter nearest --flip -f pal8 --palette square.png --gbix 7 -o a.pvm");
        assertEquals(8, PvmFile.read(folder.resolve("a.pvm")).entries().get(1).globalIndex());
        expect(0, "'square' of 2 textures", "decode a.pvm --sub 1 -o a.png");
        assertEquals(SQUARE.flipVertically(), picture("a.png"));
    }

    @Test
    void anIndexedPictureKeepsItsIndices() throws IOException {
        String tga = "000101" + "0000030018" + "00000000" + "080008000820" + "ff0000" + "000000" + "0000ff"
                + "02".repeat(64);
        Files.write(folder.resolve("own.tga"), HexFormat.of().parseHex(tga));
        expect(0, "a.bin.pal: its palette", "encode own.tga -o a.bin --machine dreamcast --format pal4");
        assertArrayEquals(HexFormat.of().parseHex("22".repeat(32)), Files.readAllBytes(folder.resolve("a.bin")));
        assertEquals(Palette.of(Color.BLUE, Color.BLACK, Color.RED), Palette.read(folder.resolve("a.bin.pal")));
    }

    @Test
    void texturesCanShareAPalette() throws IOException {
        expect(0, "shared.gpl: 12 colours", "palette square.png odd.png --colors 12 -o shared.gpl");
        expect(0, "jasc.pal: 12 colours", "palette shared.gpl -o jasc.pal --jasc");
        expect(0, "11 0xFF", "palette jasc.pal");
        expect(0, "PAL4", "encode square.png -o a.tex --format pal4bpp --palette jasc.pal");
        assertEquals(Palette.read(folder.resolve("shared.gpl")), Palette.read(folder.resolve("a.tex.pal")));
        expect(0, "PAL4", "encode square.png -o a.tex --format pal4 --palette a.tex.pal");
        Files.delete(folder.resolve("a.tex.pal"));
        expect(1, "a.tex: its palette, a.tex.pal, is missing", "decode a.tex -o a.png");
        expect(0, "", "decode a.tex -o a.png --palette shared.gpl");
    }

    @Test
    void warnsOfLostTransparency() throws IOException {
        ODD.pad(32, 16).writePng(folder.resolve("cut.png"));
        expect(0, "cut.png: warning: the picture has transparency", "encode cut.png -o a.dt --format rgb565");
    }

    @Test
    void wrongUsageIsRefused() {
        expect(2, "must end in .dt, .tex, .pvr, .kmg, .pvm, .t3x or .bin", "encode square.png -o a.png");
        expect(2, "--machine must be dreamcast, 3ds, nv1, permedia2", "encode square.png -o a.bin");
        expect(2, "--machine must be 3ds", "encode square.png -o a.t3x --machine nv1");
        expect(2, "--format is 'etc1', but dreamcast has argb1555, rgb565", "encode square.png -o a.dt --format etc1");
        expect(2, "--vq does not apply to 3ds", "encode square.png -o a.t3x --vq");
        expect(2, "give one picture", "encode square.png odd.png -o a.t3x");
        expect(2, "only pal4 and pal8 have a palette", "encode square.png -o a.dt --format rgb565 --colors 4");
        expect(2, "must end in .png", "decode a.dt -o a.dt");
        expect(2, "Missing required subcommand", "");
    }

    @Test
    void aDamagedFileGetsItsCauseAndOffset() throws IOException {
        Files.writeString(folder.resolve("a.dt"), "DcTx12");
        expect(1, "a.dt: offset 0x6: the file is cut off in the header", "decode a.dt -o a.png");
        expect(1, "none.png: no such file", "encode none.png -o a.dt");
    }
}
