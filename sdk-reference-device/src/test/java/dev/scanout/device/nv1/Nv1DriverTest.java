package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.device.RecordingProbe;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.nv1.CanvasWidth;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Patch;
import dev.scanout.nv1.Rop;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VideoMode;
import dev.scanout.testing.ScanoutExtension;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ScanoutExtension.class)
class Nv1DriverTest {
    @Test
    void drawsAndBlitsInTheBufferThatIsNotShown(Nv1Device device) {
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
    }

    @Test
    void everyPresetShowsAWholePicture(Nv1Device device) {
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
    }

    @Test
    void aToolSeesWhichMethodDrewEachPixelWithoutChangingThePicture(Nv1Device device) {
        RecordingProbe probe = RecordingProbe.on(device);
        DisplayList list = DisplayList.builder()
                .clear(Color.BLUE)
                .point(3, 4, Paint.of(Color.RED))
                .build();
        Nv1Device unwatched = new Nv1Device();
        Nv1.open(device, VideoMode.VGA_640X400).present(list);
        Nv1.open(unwatched, VideoMode.VGA_640X400).present(list);
        assertEquals(unwatched.frame(), device.frame());
        assertEquals(
                List.of("point method 0x400", "rectangle method 0x404"),
                List.of(probe.authorOf(3, 4), probe.authorOf(4, 4)));
        assertEquals(Set.of("buffer 1", "framebuffer", "RAMIN tables"), probe.purposes);
    }

    @Test
    void aPatchCoversItsOutlineOnceWithEachTexelInItsPlace(Nv1Device device) {
        Image texels = Image.generate(8, 4, (x, y) -> Color.rgb(30 * x, 60 * y, 255));
        Nv1Texture texture =
                Nv1Texture.encode(texels).format(ColorFormat.A8R8G8B8).build();
        List<Vertex> grid = IntStream.range(0, 9)
                .mapToObj(i -> Vertex.at(40 + i % 3 * 12, 10 * (i - i % 3) / 3f))
                .toList();
        Nv1.open(device, VideoMode.VGA_640X400.withDepth(ColorDepth.RGB101010))
                .present(DisplayList.builder()
                        .rop(Rop.XOR)
                        .patch(Patch.linear(
                                texture, Vertex.at(0, 0), Vertex.at(24, 0), Vertex.at(0, 20), Vertex.at(24, 20)))
                        .patch(Patch.quadratic(texture, grid))
                        .build());
        Image expected = Image.generate(25, 21, (x, y) -> x < 24 && y < 20 ? texels.color(x / 3, y / 5) : Color.BLACK);
        assertEquals(expected, device.frame().crop(0, 0, 25, 21));
        assertEquals(expected, device.frame().crop(40, 0, 25, 21));
    }

    @Test
    void refusesToDrawSheared(Nv1Device device) {
        Nv1 card = Nv1.open(device, VideoMode.VGA_640X480.withCanvasWidth(CanvasWidth.W800));
        assertThrows(
                IllegalStateException.class,
                () -> card.submit(DisplayList.builder().build()));
    }
}
