package dev.scanout.dreamcast;

import static dev.scanout.image.TestImages.assertFault;
import static dev.scanout.image.TestImages.assertRefused;
import static dev.scanout.image.TestImages.hex;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.primitives.Bytes;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.TestImages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sega's files and KallistiOS's older ones. */
class OtherTextureFilesTest {
    private static final PvrTexture PLAIN = PvrTexture.encode(TestImages.noise(8, 8, 1))
            .format(TextureFormat.RGB565)
            .build();

    @Test
    void theLengthsInAPvrFileMayBeLoose() throws IOException {
        for (String start : List.of(
                "50565254 80000000",
                "47424958 00000000 0000000000000000 50565254 00000000",
                "47424958 04000000 07000000 50565254 ffffff7f")) {
            assertEquals(PLAIN, TextureFile.parse(Bytes.concat(hex(start + "01010000 0800 0800"), PLAIN.toBytes())));
        }
    }

    @Test
    void aGlobalIndexGoesFirst() {
        assertArrayEquals(
                Bytes.concat(hex("47424958 08000000 39300000 00000000"), TextureFile.PVR.toBytes(PLAIN)),
                TextureFile.PVR.toBytes(PLAIN, 12_345));
        assertRefused("only a .pvr file", () -> TextureFile.DT.toBytes(PLAIN, 1));
    }

    @Test
    void aKmgFileHasKmgencsHeader() {
        assertArrayEquals(
                Bytes.concat(
                        hex("4b4d4700 01000000 01000000 03020000 08000000 08000000 80000000"),
                        new byte[36],
                        PLAIN.toBytes()),
                TextureFile.KMG.toBytes(PLAIN));
    }

    @Test
    void vqencsIndicesInRowsAreTwiddled() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(64 + 2048 + 16)
                .put(hex("4b4d4700 01000000 01000000 03010000 08000000 08000000 10080000"))
                .putLong(64 + 8, -1)
                .put(64 + 2048 + 3, (byte) 1);
        assertEquals(
                Image.generate(8, 8, (x, y) -> x >= 6 && y < 2 ? Color.WHITE : Color.BLACK),
                TextureFile.parse(file.array()).toImage());
    }

    @Test
    void aPvmFileListsItsTextures() throws IOException {
        byte[] list = hex("50564d48 2a000000 0f01 0100 0000 736b79" + "00".repeat(25) + "0101 1100 09000000");
        byte[] other = hex("4d444c4e 04000000 41424300");
        PvmFile read = PvmFile.fromBytes(Bytes.concat(list, other, TextureFile.PVR.toBytes(PLAIN)));
        assertEquals(List.of(new PvmFile.Entry("sky", 9, PLAIN)), read.entries());
        PvmFile two = PvmFile.of(List.of(
                new PvmFile.Entry(
                        "a".repeat(28),
                        -1,
                        PvrTexture.encode(PLAIN.toImage()).mipmaps().build()),
                read.entries().get(0)));
        assertEquals(two, PvmFile.fromBytes(two.toBytes()));
        assertFault("cut off in a chunk", () -> PvmFile.fromBytes(Bytes.concat(list, other)));
        assertRefused("up to 28 characters", () -> new PvmFile.Entry("a".repeat(29), 0, PLAIN));
    }

    @Test
    void segasPaletteIsFoundBesideItsTexture(@TempDir Path folder) throws IOException {
        PvrTexture zeros = PvrTexture.fromBytes(TextureLayout.twiddled(TextureFormat.PAL4, 8, 8), new byte[32]);
        TextureFile.write(zeros, folder.resolve("a.pvr"));
        Files.write(folder.resolve("a.pvp"), hex("5056504c 0a000000 0100 0000 0000 0100 00f8"));
        assertEquals(
                Image.filled(8, 8, Color.RED),
                TextureFile.read(folder.resolve("a.pvr")).toImage());
    }
}
