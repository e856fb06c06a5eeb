package dev.scanout.n3ds.pica;

import static dev.scanout.image.TestImages.assertFault;
import static dev.scanout.image.TestImages.assertPixels;
import static dev.scanout.image.TestImages.assertRefused;
import static dev.scanout.image.TestImages.assertStartsWith;
import static dev.scanout.image.TestImages.hex;
import static dev.scanout.image.TestImages.patched;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.TestImages;
import dev.scanout.internal.file.ByteReader;
import dev.scanout.n3ds.internal.texture.Compressor;
import dev.scanout.n3ds.pica.T3xFile.Compression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class T3xFileTest {
    private static final String VECTORS = "3ds/textures/";

    private static byte[] unpack(byte[] stream, int size) throws IOException {
        return Compressor.unpack(new ByteReader(stream), size).bytes();
    }

    private static void assertStream(Compression kind, String data, String stream) throws IOException {
        assertArrayEquals(hex(stream), kind.pack(hex(data)));
        assertArrayEquals(hex(data), unpack(hex(stream), hex(data).length));
    }

    @Test
    void readsTex3dsFilesAsLibctruAndAzaharDo() throws IOException {
        for (JsonObject row : SharedVectors.read(VECTORS + "samples.jsonl")) {
            Path path = SharedVectors.path(VECTORS + row.get("file").getAsString());
            T3xFile file = T3xFile.read(path);
            for (JsonElement element : row.getAsJsonArray("images")) {
                JsonObject image = element.getAsJsonObject();
                assertPixels(
                        TestImages.shared(VECTORS + image.get("png").getAsString()),
                        file.texture()
                                .toImage(
                                        image.get("face").getAsInt(),
                                        image.get("level").getAsInt()),
                        path.toString());
            }
            if (file.compression() == Compression.NONE) {
                assertArrayEquals(Files.readAllBytes(path), file.toBytes(), path.toString());
            }
            assertTrue(
                    file.toBytes().length <= Files.size(path) * 1.02,
                    path + " grows to " + file.toBytes().length + " from " + Files.size(path));
        }
    }

    @Test
    void writesTheHeader() throws IOException {
        PicaTexture texture = PicaTexture.encode(Image.filled(32, 16, Color.RED))
                .format(TextureFormat.RGB565)
                .mipmaps()
                .build();
        T3xFile file = T3xFile.of(texture).withSubTextures(List.of(SubTexture.of(texture.layout(), 1, 2, 21, 11)));
        assertStartsWith("0100 0a 03 01  1500 0b00 2000 8003 c002 c000  00000500 00f8", file.toBytes());
        assertEquals(file, T3xFile.fromBytes(file.toBytes()));
        assertEquals(
                List.of(new SubTexture(32, 16, 0, 1024, 1024, 0)),
                T3xFile.of(texture).subTextures());
        assertEquals(Compression.LZ11, file.withBestCompression().compression());
        T3xFile cube = T3xFile.of(PicaTexture.encodeCube(Collections.nCopies(6, TestImages.noise(8, 8, 1)))
                .build());
        assertStartsWith("0000 40 00 00 00000600", cube.toBytes());
        assertEquals(cube, T3xFile.fromBytes(cube.toBytes()));
    }

    @Test
    void writesEachCompression() throws IOException {
        assertStream(Compression.NONE, "010203", "00030000 010203 00");
        assertStream(Compression.RLE, "0102" + "03".repeat(131), "30850000 010102 ff03 0003 00");
        assertStream(Compression.LZ10, "0102".repeat(11) + "03", "10170000 30 0102 e001 0001 03");
        assertStream(Compression.LZ11, "07".repeat(17), "11110000 40 07 f000");
        assertStream(Compression.LZ11, "07".repeat(18), "11120000 40 07 000000 000000");
        assertStream(Compression.LZ11, "07".repeat(273), "11110100 40 07 0ff000 000000");
        assertStream(Compression.LZ11, "07".repeat(274), "11120100 40 07 10000000 0000");
        assertStream(Compression.HUFFMAN, "0a0a0a0b0c", "28050000 0340 c00a 0b0c 0000 000000e2");
    }

    @Test
    void aSizePastTwentyFourBitsTakesAnotherWord() throws IOException {
        byte[] data = new byte[(1 << 24) + 4];
        byte[] stream = Compression.NONE.pack(data);
        assertStartsWith("80040000 01000000", stream);
        assertEquals(data.length, unpack(stream, data.length).length);
    }

    @Property(seed = "7", tries = 150)
    void unpacksWhatItPacked(
            @ForAll Compression kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 256) int values,
            @ForAll @IntRange(min = 1, max = 9000) int size)
            throws IOException {
        Random random = new Random(seed);
        double skew = 1 + random.nextInt(4);
        int repeats = random.nextInt(3) * 45;
        byte[] data = new byte[size];
        for (int i = 0; i < size; i++) {
            int back = repeats > 50 ? 1 : 4096;
            data[i] = i >= back && random.nextInt(100) < repeats
                    ? data[i - back]
                    : (byte) (values * Math.pow(random.nextDouble(), skew));
        }
        assertArrayEquals(data, unpack(kind.pack(data), size));
    }

    @Test
    void theWidestHuffmanTreeFitsTheTable() throws IOException {
        byte[] data = new byte[256];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) i;
        }
        byte[] stream = Compression.HUFFMAN.pack(data);
        assertEquals(4 + 512 + 256, stream.length);
        assertArrayEquals(data, unpack(stream, 256));
    }

    @Test
    void anAtlasGivesItsPicturesBack() {
        List<Image> pictures =
                List.of(TestImages.noise(9, 9, 1), TestImages.noise(12, 20, 2), TestImages.noise(32, 11, 3));
        Atlas atlas = Atlas.pack(pictures);
        assertEquals("Image(32x32)", atlas.image().toString());
        assertEquals(
                new SubTexture(9, 9, 384, 672, 672, 384), atlas.subTextures().get(0));
        assertEquals(
                pictures,
                atlas.subTextures().stream()
                        .map(place -> place.cut(atlas.image()))
                        .toList());
        assertRefused("do not fit", () -> Atlas.pack(List.of(Image.filled(1025, 1, Color.RED))));
    }

    @Test
    void aTurnedPictureIsCutOutUpright() {
        Image sheet = TestImages.noise(8, 8, 1);
        Image picture = new SubTexture(3, 2, 640, 128, 1024, 384).cut(sheet);
        assertEquals(sheet.argb(1, 2), picture.argb(0, 0));
        assertEquals(sheet.argb(2, 0), picture.argb(2, 1));
    }

    @Test
    void damageGetsItsCauseAndOffset() {
        byte[] file = T3xFile.of(
                        PicaTexture.encode(Image.filled(8, 8, Color.RED)).build())
                .toBytes();
        assertFault("0x3: the format is 14", () -> T3xFile.fromBytes(patched(file, 3, 14)));
        assertFault("0x2: number of levels at 8x8 is 2", () -> T3xFile.fromBytes(patched(file, 4, 1)));
        assertFault("0x5: sub-texture top is 1025", () -> T3xFile.fromBytes(patched(file, 11, 1)));
        assertFault("0x11: the compression type is 0x24", () -> T3xFile.fromBytes(patched(file, 17, 0x24)));
        assertFault(
                "0x12: the data unpacks to 257 bytes, but the texture is 256",
                () -> T3xFile.fromBytes(patched(file, 18, 1)));
        assertFault("0x64: the file is cut off in the texels", () -> T3xFile.fromBytes(Arrays.copyOf(file, 100)));
        assertFault("0x6: a copy reaches 2 bytes back, but only 1", () -> unpack(hex("10040000 40 07 0001"), 4));
        assertFault("0x5: a Huffman branch points past its table", () -> unpack(hex("28040000 01c1 0000 00000000"), 4));
        assertFault("0x6: the file is cut off in the RLE data", () -> unpack(hex("30040000 0301"), 4));
    }
}
