package dev.scanout.image;

import static dev.scanout.image.TestImages.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.PvmFile;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.internal.file.AssetFiles.Parser;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.T3xFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** Whatever its bytes, a file gives a value or an IOException with a message. */
class AssetFuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 600);
    private static final byte[] EDGES = hex("00 01 07 08 10 20 30 39 7f 80 fe ff 0a");

    @Test
    void dreamcastTextures() {
        List<byte[]> seeds = new ArrayList<>();
        Image image = TestImages.scene(8, 8);
        for (TextureFile kind : TextureFile.values()) {
            seeds.add(kind.toBytes(PvrTexture.encode(image)
                    .format(TextureFormat.PAL4)
                    .mipmaps()
                    .build()));
            seeds.add(kind.toBytes(PvrTexture.encode(image)
                    .format(TextureFormat.YUV422)
                    .mipmaps()
                    .vq(5)
                    .build()));
            seeds.add(kind.toBytes(
                    PvrTexture.encode(TestImages.scene(96, 1)).untwiddled().build()));
        }
        seeds.add(TextureFile.PVR.toBytes(PvrTexture.encode(image).build(), 7));
        fuzz(seeds, bytes -> bytes, bytes -> {
            PvrTexture texture = TextureFile.parse(bytes);
            return texture.toImage(texture.layout().levels() - 1);
        });
    }

    @Test
    void pvmFiles() {
        PvrTexture texture = PvrTexture.encode(TestImages.scene(8, 8)).vq(4).build();
        PvmFile file = PvmFile.of(List.of(new PvmFile.Entry("a", 1, texture), new PvmFile.Entry("b", 2, texture)));
        fuzz(List.of(file.toBytes()), bytes -> bytes, PvmFile::fromBytes);
    }

    @Test
    void t3xFiles() {
        T3xFile file =
                T3xFile.of(PicaTexture.encode(TestImages.redOnHiddenGreen(8)).build());
        fuzz(
                Arrays.stream(T3xFile.Compression.values())
                        .map(kind -> file.withCompression(kind).toBytes())
                        .toList(),
                bytes -> bytes,
                bytes -> {
                    T3xFile read = T3xFile.fromBytes(bytes);
                    Image image = read.texture().toImage();
                    return read.subTextures().isEmpty()
                            ? image
                            : read.subTextures().get(0).cut(image);
                });
    }

    @Test
    void palettes() {
        Palette palette = Palette.gradient(4, Color.TRANSPARENT, Color.RED);
        List<byte[]> seeds = new ArrayList<>(Arrays.stream(PaletteFile.values())
                .map(kind -> kind.toBytes(palette))
                .toList());
        seeds.add(hex("52494646 1c000000 50414c20 64617461 0c000000 0003 0200 01020300 ff008004"));
        seeds.add(hex("5056504c 0e000000 0100 0000 0000 0300 00f8 e007 1f00"));
        seeds.add(hex("ff0000".repeat(256) + "0003 0001"));
        seeds.add("#ff0000\n00FF00\n".getBytes(US_ASCII));
        seeds.add(TestImages.noise(3, 1, 1).toPng());
        fuzz(seeds, bytes -> bytes, PaletteFile::parse);
    }

    @Test
    void pngPictures() throws IOException {
        fuzz(
                List.of(
                        PictureFiles.png(3, 1, 4, 3, 0, "00 2010", "PLTE ff0000 00ff00 0000ff", "tRNS ff80"),
                        PictureFiles.png(2, 2, 8, 0, 1, "00 01  00 02  00 0304", "tRNS 0001"),
                        PictureFiles.png(1, 1, 16, 6, 0, "00 1010 2020 3030 4040")),
                AssetFuzzTest::withRightChecksums,
                Image::decode);
    }

    @Test
    void otherPictures() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(
                PictureFiles.tga(10, 24, 0x20, "81 010203 01 040506 070809"),
                hex("020101 0100 0200 18 00000000 0200 0100 0820 4142 0000ff 00ff00 0201")));
        seeds.add(ArtistsFilesTest.withAttributes(PictureFiles.tga(10, 32, 8, "83 10204080"), 4));
        seeds.add(ArtistsFilesTest.maskedBmp("000f0000 f0000000 0f000000 00f00000", "2381 0000 ff0f 0000"));
        for (String format : List.of("gif", "bmp", "jpeg")) {
            seeds.add(PictureFiles.written(format, new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_BINARY), 1, 0));
            seeds.add(PictureFiles.written(format, new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR), 1, 2, 3));
        }
        fuzz(seeds, bytes -> bytes, Image::decode);
    }

    private static void fuzz(List<byte[]> seeds, UnaryOperator<byte[]> repair, Parser<?> parser) {
        Random random = new Random(8);
        int refused = 0;
        for (int i = 0; i < INPUTS; i++) {
            byte[] input = repair.apply(mutate(seeds.get(i % seeds.size()), random));
            try {
                parser.parse(input);
            } catch (IOException fault) {
                assertFalse(
                        String.valueOf(fault.getMessage()).matches("(?s).*(null|Exception|\n).*"), fault::getMessage);
                refused++;
            } catch (RuntimeException | OutOfMemoryError escaped) {
                throw new AssertionError("input " + HexFormat.of().formatHex(input), escaped);
            }
        }
        assertTrue(refused > 0 && refused < INPUTS, "the inputs should be of both kinds");
    }

    private static byte[] mutate(byte[] seed, Random random) {
        byte[] input = random.nextInt(6) == 0 ? Arrays.copyOf(seed, 1 + random.nextInt(2 * seed.length)) : seed.clone();
        if (random.nextInt(20) == 0) {
            random.nextBytes(input);
            System.arraycopy(seed, 0, input, 0, Math.min(Math.min(input.length, seed.length), random.nextInt(20)));
        }
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(random.nextBoolean() ? input.length : Math.min(input.length, 32));
            input[at] = random.nextBoolean()
                    ? EDGES[random.nextInt(EDGES.length)]
                    : (byte) (input[at] ^ 1 << random.nextInt(8));
        }
        return input;
    }

    /** Lets damage through to the decoder. */
    private static byte[] withRightChecksums(byte[] png) {
        ByteBuffer file = ByteBuffer.wrap(png);
        for (int at = 8;
                at + 12 <= png.length && Integer.toUnsignedLong(file.getInt(at)) <= png.length - at - 12;
                at += 12 + file.getInt(at)) {
            CRC32 checksum = new CRC32();
            checksum.update(png, at + 4, file.getInt(at) + 4);
            file.putInt(at + 8 + file.getInt(at), (int) checksum.getValue());
        }
        return png;
    }
}
