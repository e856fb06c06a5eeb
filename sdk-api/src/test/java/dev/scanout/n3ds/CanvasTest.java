package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.assertRefused;
import static dev.scanout.n3ds.FramebufferFormat.RGB8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CanvasTest {
    @Test
    void theFirstPixelInMemoryIsTheBottomLeftOne() {
        Canvas canvas = Canvas.of(Image.generate(2, 3, (x, y) -> Color.rgb(x, y, 7)));
        assertArrayEquals(new byte[] {7, 2, 0, 7, 1, 0, 7, 0, 0, 7, 2, 1, 7, 1, 1, 7, 0, 1}, canvas.toBytes(RGB8));
    }

    @Test
    void drawingIsClippedAndBlended() {
        Image ramp = Image.generate(3, 3, (x, y) -> Color.rgb(x, y, 0));
        Canvas canvas = Canvas.of(3, 3)
                .fill(Color.BLUE)
                .draw(ramp, -1, -2)
                .fill(new Rect(2, 1, 65535, 65535), Color.RED)
                .plot(0, 1, Color.GREEN.withAlpha(51))
                .plot(3, 0, Color.WHITE);
        assertArrayEquals(
                new int[] {0x010200, 0x020200, 0xFF, 0x33CC, 0xFF, 0xFF0000, 0xFF, 0xFF, 0xFF0000},
                Arrays.stream(canvas.toImage().toArgb())
                        .map(argb -> argb ^ 0xFF000000)
                        .toArray());
    }

    @Test
    void itStartsBlackAndHasASize() {
        assertEquals(Image.filled(2, 1, Color.BLACK), Canvas.of(2, 1).toImage());
        assertRefused("width is 0", () -> Canvas.of(0, 1));
    }
}
