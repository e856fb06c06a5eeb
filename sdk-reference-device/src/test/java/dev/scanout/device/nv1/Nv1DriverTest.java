package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.nv1.CanvasWidth;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.VideoMode;
import java.util.List;
import org.junit.jupiter.api.Test;

class Nv1DriverTest {
    private final Nv1Device device = new Nv1Device();

    @Test
    void drawsAndBlitsInTheBufferThatIsNotShown() {
        Nv1 card = Nv1.open(device, VideoMode.VGA_640X480.withDepth(ColorDepth.RGB101010));
        Color shown = Color.BLACK;
        for (Color color : List.of(Color.RED, Color.GREEN, Color.BLUE)) {
            card.submit(DisplayList.builder()
                    .point(0, 0, Paint.of(color))
                    .copy(new Rect(0, 0, 1, 1), 9, 9)
                    .build());
            assertEquals(shown, device.frame().color(9, 9));
            card.swap();
            assertEquals(color, device.frame().color(9, 9));
            shown = color;
        }
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void everyPresetShowsAWholePicture() {
        for (VideoMode preset : List.of(
                VideoMode.VGA_640X400,
                VideoMode.SVGA_800X600,
                VideoMode.XGA_1024X768,
                VideoMode.XGA_1152X864,
                VideoMode.SXGA_1280X1024,
                VideoMode.UXGA_1600X1200)) {
            Nv1 card = Nv1.open(device, preset.withDepth(ColorDepth.INDEXED_8));
            card.setPalette(Palette.of(Color.BLACK, Color.RED));
            card.present(DisplayList.builder().clear(Paint.ofPixel(1)).build());
            assertEquals(Image.filled(preset.width(), preset.height(), Color.RED), device.frame());
        }
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void refusesToDrawSheared() {
        Nv1 card = Nv1.open(device, VideoMode.VGA_640X480.withCanvasWidth(CanvasWidth.W800));
        assertThrows(
                IllegalStateException.class,
                () -> card.submit(DisplayList.builder().build()));
    }
}
