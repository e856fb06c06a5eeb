package dev.scanout.image;

import static dev.scanout.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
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
