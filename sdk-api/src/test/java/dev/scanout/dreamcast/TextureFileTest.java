package dev.scanout.dreamcast;

import static dev.scanout.dreamcast.TextureFile.DT;
import static dev.scanout.dreamcast.TextureFile.PVR;
import static dev.scanout.dreamcast.TextureFile.TEX;
import static dev.scanout.dreamcast.TextureFormat.PAL4;
import static dev.scanout.dreamcast.TextureFormat.PAL8;
import static dev.scanout.dreamcast.TextureFormat.RGB565;
import static dev.scanout.image.TestImages.assertFault;
import static dev.scanout.image.TestImages.assertPixels;
import static dev.scanout.image.TestImages.assertRefused;
import static dev.scanout.image.TestImages.assertStartsWith;
import static dev.scanout.image.TestImages.hex;
import static dev.scanout.image.TestImages.patched;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.primitives.Bytes;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.PaletteFile;
import dev.scanout.image.TestImages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextureFileTest {
    private static PvrTexture.Builder white(int width, int height) {
        return PvrTexture.encode(Image.filled(width, height, Color.WHITE));
    }

    @Test
    void readsPvrtexFilesAsPvrtexDoes() throws IOException {
        for (JsonObject row : SharedVectors.read("dreamcast/texture-files.jsonl")) {
            String name = row.get("file").getAsString();
            PvrTexture texture = TextureFile.read(SharedVectors.path("dreamcast/" + name));
            Image reference =
                    TestImages.shared("dreamcast/" + row.get("decoded").getAsString());
            assertEquals(row.get("mipmaps").getAsBoolean(), texture.mipmaps(), name);
            assertEquals(
                    row.get("codebook_entries").getAsInt(), texture.layout().codebookSize(), name);
            int left = 0;
            for (int level = 0; level < texture.layout().levels(); level++) {
                Image image = texture.toImage(level);
                Image expected = reference.crop(left, 0, image.width(), image.height());
                if (texture.layout().format() == TextureFormat.YUV422) {
                    // pvrtex multiplies where the chip shifts and adds, which differs by up to 3.
                    TestImages.assertPsnrAtLeast(40, expected, image, name + " level " + level);
                } else {
                    assertPixels(expected, image, name + " level " + level);
                }
                left += image.width();
            }
        }
    }

    @Test
    void writesPvrtexFilesAgainButForTheirWrongLength() throws IOException {
        for (JsonObject row : SharedVectors.read("dreamcast/texture-files.jsonl")) {
            Path file = SharedVectors.path("dreamcast/" + row.get("file").getAsString());
            TextureFile kind = TextureFile.of(file).orElseThrow();
            byte[] original = Files.readAllBytes(file);
            if (kind == PVR) {
                original = Arrays.copyOfRange(original, row.get("data_offset").getAsInt() - 16, original.length);
                original = patched(original, 4, original.length - 8, (original.length - 8) >> 8);
            }
            assertArrayEquals(original, kind.toBytes(TextureFile.read(file)), file.toString());
        }
    }

    @Test
    void writesTheHeaders() {
        PvrTexture strided = white(96, 20).untwiddled().build();
        assertStartsWith(
                "44635478 200f0000 00000000 6000 1400 e208000e" + "00".repeat(12) + "ffff", DT.toBytes(strided));
        assertStartsWith("44544558 8000 1400 0300000e 000f0000 ffff", TEX.toBytes(strided));
        assertStartsWith("50565254 080f0000 010b0000 6000 1400 ffff", PVR.toBytes(strided));
        PvrTexture small = white(32, 32).mipmaps().vq(20).build();
        assertStartsWith("44635478 20020000 00001300 2000 2000 520000c8", DT.toBytes(small));
        assertStartsWith("44544558 2000 2000 010000c8 60090000", TEX.toBytes(small));
        assertStartsWith("50565254 5e030000 01110000", PVR.toBytes(small));
        assertStartsWith(
                "44635478 40000000 0000000f 0800 0800 00000028",
                DT.toBytes(white(8, 8)
                        .palette(Palette.gradient(16, Color.RED, Color.BLUE))
                        .build()));
    }

    @Test
    void namesEachPvrLayout() {
        assertStartsWith("50565254 88000000 0101", PVR.toBytes(white(8, 8).build()));
        assertStartsWith(
                "50565254 b4000000 0102", PVR.toBytes(white(8, 8).mipmaps().build()));
        assertStartsWith(
                "50565254 18080000 0103", PVR.toBytes(white(8, 8).vq(17).build()));
        assertStartsWith(
                "50565254 28000000 0505", PVR.toBytes(white(8, 8).format(PAL4).build()));
        assertStartsWith(
                "50565254 60000000 0608",
                PVR.toBytes(white(8, 8).format(PAL8).mipmaps().build()));
        assertStartsWith(
                "50565254 88000000 0109", PVR.toBytes(white(8, 8).untwiddled().build()));
        assertStartsWith("50565254 08010000 010d", PVR.toBytes(white(16, 8).build()));
        assertStartsWith(
                "50565254 98000000 0110", PVR.toBytes(white(8, 8).vq(16).build()));
        assertStartsWith(
                "50565254 08020000 0110", PVR.toBytes(white(32, 32).vq(1).build()));
        assertStartsWith(
                "50565254 08080000 0110", PVR.toBytes(white(64, 64).vq(1).build()));
        assertStartsWith(
                "50565254 5e0d0000 0104",
                PVR.toBytes(white(64, 64).vq(1).mipmaps().build()));
        assertRefused(
                "VQ only for twiddled squares",
                () -> PVR.toBytes(white(16, 8).vq().build()));
        assertRefused(
                "VQ only for twiddled squares",
                () -> PVR.toBytes(white(8, 8).format(PAL8).vq().build()));
        assertRefused(
                "VQ only for twiddled squares",
                () -> PVR.toBytes(white(8, 8).untwiddled().vq().build()));
    }

    @Test
    void readsTheVariantsOfPvr() throws IOException {
        PvrTexture texture = PvrTexture.encode(TestImages.scene(8, 8)).mipmaps().build();
        byte[] file = PVR.toBytes(texture);
        assertEquals(texture, TextureFile.parse(patched(file, 4, 0xBC)));
        assertEquals(texture, TextureFile.parse(Bytes.concat(hex("47424958 04000000 d2040000"), file)));
        assertEquals(
                texture,
                TextureFile.parse(Bytes.concat(hex("50565254 c8000000 01120000 08000800"), texture.toBytes())));
        assertEquals(
                PAL4,
                TextureFile.parse(hex("50565254 28000000 01050000 08000800" + "00".repeat(32)))
                        .format());
        assertEquals(
                PAL8,
                TextureFile.parse(hex("50565254 48000000 01070000 08000800" + "00".repeat(64)))
                        .format());
        PvrTexture cut = TextureFile.parse(hex("50565254 64000000 06060000 08000800 11111111" + "00".repeat(80)));
        assertEquals(0xFF111111, cut.toImage(2).argb(1, 1));
    }

    @Property(seed = "4", tries = 120)
    void everyKindShowsWhatWasWritten(
            @ForAll TextureFile kind,
            @ForAll TextureFormat format,
            @ForAll boolean mipmaps,
            @ForAll boolean vq,
            @ForAll @IntRange(min = 1, max = 256) int codes)
            throws IOException {
        Assume.that(!(kind == PVR && vq && format.isPaletted()));
        PvrTexture.Builder builder =
                PvrTexture.encode(TestImages.noise(8, 8, codes)).format(format);
        PvrTexture built = (mipmaps ? builder.mipmaps() : builder).build();
        PvrTexture texture = PvrTexture.fromBytes(
                built.layout().withCodebookSize(vq ? codes : 0),
                (vq ? builder.vq(codes).build() : built).toBytes());
        PvrTexture read = TextureFile.parse(kind.toBytes(texture));
        for (int level = 0; level < texture.layout().levels(); level++) {
            assertEquals(texture.toImage(level), read.toImage(level));
        }
    }

    @Test
    void thePaletteLiesBesideTheTexture(@TempDir Path folder) throws IOException {
        PvrTexture texture = white(8, 8).format(PAL4).build();
        Path file = folder.resolve("A.DT");
        TextureFile.write(texture, file);
        assertEquals(texture, TextureFile.read(file));
        assertArrayEquals(hex("4450414c 01000000 ffffffff"), Files.readAllBytes(folder.resolve("A.DT.pal")));
        Palette.generate(17, i -> Color.RED).write(folder.resolve("A.DT.pal"), PaletteFile.JASC);
        assertFault("A.DT.pal: has 17 colours, too many for PAL4", () -> TextureFile.read(file));
        Files.delete(folder.resolve("A.DT.pal"));
        assertEquals(Optional.empty(), TextureFile.read(file).palette());
        assertRefused("must end in .dt, .tex, .pvr or .kmg", () -> TextureFile.write(texture, folder.resolve("dt")));
    }

    @Test
    void damageGetsItsCauseAndOffset() {
        PvrTexture texture = white(8, 8).format(RGB565).vq(16).build();
        byte[] dt = DT.toBytes(texture);
        assertFault("0x0: not a Dreamcast texture", () -> TextureFile.parse(patched(dt, 0, 0)));
        assertFault(
                "0x4: the file's size is given as 175, but its texture needs 176",
                () -> TextureFile.parse(patched(dt, 4, 175)));
        assertFault("0x8: the version is 1", () -> TextureFile.parse(patched(dt, 8, 1)));
        assertFault("0xc: texture width is 9", () -> TextureFile.parse(patched(dt, 12, 9)));
        assertFault(
                "0xa1: an index names an entry that the codebook of 16 lacks",
                () -> TextureFile.parse(patched(dt, 0xA1, 239)));
        assertFault("0x64: the file is cut off in the texels: 76", () -> TextureFile.parse(Arrays.copyOf(dt, 100)));
        assertFault("0xbf: the file is cut off in the padding", () -> TextureFile.parse(Arrays.copyOf(dt, 191)));
        assertFault(
                "0xc: the data's size is given as 2063",
                () -> TextureFile.parse(patched(TEX.toBytes(texture), 12, 15)));
        byte[] pvr = PVR.toBytes(texture);
        assertFault("cut off in the texels", () -> TextureFile.parse(Arrays.copyOf(pvr, pvr.length - 1)));
        assertFault("0x8: the format is 7", () -> TextureFile.parse(patched(pvr, 8, 7)));
        assertFault("0x8: layout 10 is not", () -> TextureFile.parse(patched(pvr, 9, 10)));
        assertFault("0x90: an index names", () -> TextureFile.parse(patched(pvr, 0x90, 16)));
    }
}
