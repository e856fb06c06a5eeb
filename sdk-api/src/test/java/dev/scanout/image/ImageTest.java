package dev.scanout.image;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ImageTest {
    private final Image ramp = Image.generate(3, 2, (x, y) -> Color.rgb(x, y, 0));

    @Test
    void pixelsRunRowByRow() {
        assertArrayEquals(
                new int[] {0xFF000000, 0xFF010000, 0xFF020000, 0xFF000100, 0xFF010100, 0xFF020100}, ramp.toArgb());
        assertEquals(Color.rgb(2, 1, 0), ramp.color(2, 1));
        assertEquals(Image.ofArgb(2, 1, new int[] {0xFF010100, 0xFF020100}), ramp.crop(1, 1, 2, 1));
        assertEquals("Image(3x2)", ramp.toString());
    }

    @Test
    void noArrayReachesInside() {
        int[] pixels = {1};
        Image image = Image.ofArgb(1, 1, pixels);
        pixels[0] = 2;
        image.toArgb()[0] = 3;
        assertEquals(1, image.argb(0, 0));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertRefused("x is 3, but must be 0 to 2", () -> ramp.argb(3, 0));
        assertRefused("y is 2, but must be 0 to 1", () -> ramp.crop(0, 1, 1, 2));
        assertRefused("image width is 0, but must be 1 to 16384", () -> Image.filled(0, 1, Color.RED));
        assertRefused("image height is 16385, but must be 1 to 16384", () -> Image.filled(1, 16_385, Color.RED));
        assertRefused("2x2 is 4 pixels, not 3", () -> Image.ofArgb(2, 2, new int[3]));
    }

    @Test
    void aPngHasAlphaOnlyIfThePictureHas() throws IOException {
        for (Image image : List.of(ramp, Image.filled(3, 2, Color.rgba(1, 2, 3, 254)))) {
            BufferedImage read = ImageIO.read(new ByteArrayInputStream(image.toPng()));
            assertEquals(!image.equals(ramp), read.getColorModel().hasAlpha());
            assertArrayEquals(image.toArgb(), read.getRGB(0, 0, 3, 2, null, 0, 3));
        }
    }

    /** Zlib is given the whole stream too, as ImageIO stops before the checksum. */
    @Test
    void aPngOfAnyShapeAndContentReadsBack() throws IOException {
        Random random = new Random(22);
        int[][] sizes = {{1, 1}, {1, 70}, {2, 9}, {333, 211}, {16_384, 5}};
        for (int round = 0; round < 4 * sizes.length; round++) {
            int width = sizes[round / 4][0];
            int[] argb = new int[width * sizes[round / 4][1]];
            for (int i = 0; i < argb.length; ) {
                // Repeats of every reach, among values so uneven that their codes must be limited.
                int back = 1 + random.nextInt(1 << random.nextInt(15));
                for (int run = random.nextInt(round % 4 < 2 ? 300 : 3);
                        run > 0 && i >= back && i < argb.length;
                        run--) {
                    argb[i] = argb[i - back];
                    i++;
                }
                if (i < argb.length) {
                    int step = Integer.numberOfTrailingZeros(random.nextInt()) * 0x01030507;
                    argb[i] = (argb[Math.max(0, i - 1)] + step) | (round % 2 == 0 ? 0xFF000000 : 0);
                    i++;
                }
            }
            Image image = Image.ofArgb(width, argb.length / width, argb);
            byte[] png = image.toPng();
            assertEquals(image, Image.decode(png));
            byte[] rows = new InflaterInputStream(new ByteArrayInputStream(png, 41, png.length - 57)).readAllBytes();
            assertEquals(image.height() + argb.length * (image.isOpaque() ? 3 : 4), rows.length);
        }
    }

    @Test
    void anIndexedImageTakesItsColoursFromAPalette() {
        IndexedImage indexed = IndexedImage.generate(3, 2, (x, y) -> 250 + x + 3 * y);
        assertEquals(IndexedImage.of(3, 2, new byte[] {-6, -5, -4, -3, -2, -1}), indexed);
        assertArrayEquals(new byte[] {-6, -5, -4, -3, -2, -1}, indexed.toBytes());
        assertEquals(List.of(3, 2, 254), List.of(indexed.width(), indexed.height(), indexed.index(1, 1)));
        assertEquals(ramp, indexed.toImage(Palette.generate(256, i -> Color.rgb((i + 2) % 3, i / 253, 0))));
        assertEquals("IndexedImage(3x2)", indexed.toString());
        assertRefused("x is 3, but must be 0 to 2", () -> indexed.index(3, 0));
        assertRefused("y is 2, but must be 0 to 1", () -> indexed.index(0, 2));
        assertRefused("palette index is 256, but must be 0 to 255", () -> IndexedImage.generate(1, 1, (x, y) -> 256));
        assertRefused("1x2 is 2 pixels, not 1", () -> IndexedImage.of(1, 2, new byte[1]));
    }
}
