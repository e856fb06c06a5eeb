package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GifWriterTest {
    @TempDir
    Path folder;

    static List<int[]> framesOf(Path gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            List<int[]> frames = new ArrayList<>();
            for (int i = 0; i < reader.getNumImages(true); i++) {
                int width = reader.getWidth(i);
                frames.add(reader.read(i).getRGB(0, 0, width, reader.getHeight(i), null, 0, width));
            }
            return frames;
        }
    }

    @Test
    void eachFrameKeepsItsOwnColoursAndTheWholeLoops() throws IOException {
        List<Image> frames = List.of(
                Image.filled(16, 16, Color.RED),
                Image.generate(16, 16, (x, y) -> Color.rgb(x * 17, y * 17, 3)),
                Image.generate(16, 16, (x, y) -> Color.rgb(5, x * 17, y * 17)));
        Path file = folder.resolve("a.gif");
        try (GifWriter gif = new GifWriter(file)) {
            for (Image frame : frames) {
                gif.add(frame);
            }
            gif.finish();
        }
        List<int[]> read = framesOf(file);
        assertEquals(frames.size(), read.size());
        for (int i = 0; i < read.size(); i++) {
            assertArrayEquals(frames.get(i).toArgb(), read.get(i));
        }
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertTrue(bytes.contains("NETSCAPE2.0\3\1\0\0"), "it loops for ever");
        assertTrue(bytes.contains("!\u00F9\4\0\2\0"), "a frame lasts two hundredths of a second");
    }

    @Test
    void anUnfinishedAnimationLeavesNoFile() throws IOException {
        try (GifWriter gif = new GifWriter(folder.resolve("a.gif"))) {
            gif.add(Image.filled(1, 1, Color.RED));
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(), files.toList());
        }
    }
}
