package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Vertex;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class Nv1CountsTest {
    private static final Paint RED = Paint.of(Color.RED);
    private static final Rect SQUARE = new Rect(0, 0, 20, 2);

    @Test
    void eachDrawSaysWhatBecameOfItsShapesAndPixels() {
        Nv1Device device = new Nv1Device();
        device.setCounting(true);
        Nv1Texture holes = Nv1Texture.encode(Image.generate(4, 4, (x, y) -> x == 0 ? Color.TRANSPARENT : Color.RED))
                .build();
        Nv1.open(device, Nv1HazardTest.MODE)
                .present(DisplayList.builder()
                        .clear(Color.BLUE)
                        .fill(SQUARE, RED)
                        .fill(new Rect(700, 0, 5, 5), RED)
                        .fill(new Rect(5, 5, 0, 5), RED)
                        .copy(SQUARE, 9, 9)
                        .image(30, 0, holes)
                        .build());
        assertEquals(
                List.of(List.of(3L, 1L, 1L, 0L, 40L), List.of(1L, 0L, 0L, 4L, 12L)),
                device.drawCounts().stream()
                        .map(draw -> List.of(
                                draw.primitives(), draw.offScreen(), draw.empty(), draw.failedAlpha(), draw.written()))
                        .toList());
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void aFrameThatShowsNothingNamesTheStageAndTheMend() {
        assertBlank("all 40 pixels failed the alpha test", "Paint", list -> list.fill(SQUARE, RED.clear()));
        assertBlank(
                "all 40 pixels failed the alpha test",
                "chromaKey",
                list -> list.chromaKey(RED).fill(SQUARE, RED));
        assertBlank(
                "the only rectangle lay off the screen",
                "clip",
                list -> list.clip(new Rect(50, 0, 5, 5)).fill(SQUARE, RED));
        assertBlank(
                "the only triangle lay off",
                "Vertex.at",
                list -> list.triangle(Vertex.at(0, 99), Vertex.at(9, 99), Vertex.at(0, 120), RED));
    }

    private static void assertBlank(String cause, String mend, Consumer<DisplayList.Builder> drawing) {
        Nv1Device device = new Nv1Device();
        DisplayList.Builder list = DisplayList.builder().clear(Color.BLUE);
        drawing.accept(list);
        Nv1.open(device, Nv1HazardTest.MODE).present(list.build());
        device.frame();
        assertEquals(1, device.hazards().size());
        String message = device.hazards().get(0).message();
        assertTrue(message.startsWith(cause) && message.contains(mend), message);
    }
}
