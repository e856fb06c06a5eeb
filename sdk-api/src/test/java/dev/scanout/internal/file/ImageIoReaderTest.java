package dev.scanout.internal.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.scanout.image.PictureFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ImageIoReaderTest {
    @Test
    void bandsGiveTheSamePixelsAsOnePass() throws IOException {
        int[] samples = new Random(5).ints(9 * 21 * 3, 0, 256).toArray();
        for (String format : List.of("PNG", "JPEG", "BMP")) {
            byte[] file = PictureFiles.written(format, new BufferedImage(9, 21, BufferedImage.TYPE_3BYTE_BGR), samples);
            ImageIoReader reader = new ImageIoReader(format, new KeptBytes(file).keep(0, file.length));
            assertArrayEquals(
                    Picture.parse(file).argb(),
                    reader.read(new int[0], 256, 9 * 4).argb(),
                    format);
        }
    }
}
