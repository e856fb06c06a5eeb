package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VramTexture;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The model against the times that fpgadc/dreamcast-tests measured on a console. Clocks are 10 ns. */
class FrameTimeTest {
    private static final int RGB565 = 1;
    private static final int ARGB8888 = 6;
    private static final int STRIPS_OF_TWO = 0x840000;
    private static final int BACKGROUND_CLOCKS = 1035;

    @Test
    void emptyTiles() {
        assertNear(2695, clocks(RGB565, 0, 1, rig -> {}));
        assertNear(3005, clocks(ARGB8888, 0, 1, rig -> {}));
        assertNear(7015, clocks(ARGB8888, 4, 1, rig -> {}));
        assertNear(1042, clocks(RGB565, 0, 6, rig -> {}) - clocks(RGB565, 0, 5, rig -> {}));
        assertNear(1358, clocks(ARGB8888, 0, 6, rig -> {}) - clocks(ARGB8888, 0, 5, rig -> {}));
    }

    @Test
    void hiddenTriangles() {
        long withThem = clocks(ARGB8888, 0, 1, rig -> {
            for (int i = 0; i < 256; i++) {
                rig.vertex(0, 0, 1e-5, false).vertex(8, 0, 1e-5, false).vertex(0, 8, 1e-5, true);
            }
        });

        assertNear(4010, withThem - clocks(ARGB8888, 0, 1, rig -> {}));
    }

    @Test
    void shading() {
        assertNear(39_960, shadingClocks(1, 1, 3));
        assertNear(5046, shadingClocks(4, 4, 4));
        assertNear(8274, shadingClocks(1, 32, 4));
    }

    @Test
    void anEmptyScreen() {
        DisplayList nothing = DisplayList.builder().build();
        FrameTime narrow = time(VideoMode.VGA_640X480, nothing);
        FrameTime wide = time(VideoMode.PAL_640X480.withFormat(DisplayFormat.XRGB8888), nothing);

        assertNear(3200, narrow.time().toNanos() / 1000);
        assertNear(4100, wide.time().toNanos() / 1000);
        assertEquals(16_683, narrow.available().toNanos() / 1000);
        assertEquals(Duration.ofMillis(20), wide.available());
        assertEquals(FrameTime.Stage.WRITE_OUT, wide.boundBy());
        assertTrue(wide.fits());
    }

    @Test
    void binning() {
        long end = binningNanos(0, rig -> {});
        assertNear(800 + 15.5 * 300, end);
        assertNear(100 * 226, binningNanos(100, Rig::triangle) - end);
        assertNear(100 * 220, binningNanos(100, rig -> corners(rig, -99, -99, 8, 8, 1, 3)) - end);
        assertNear(100 * 284, binningNanos(100, rig -> rig.rectangle(40, 40, 0)) - end);
        assertNear(100 * 54, binningNanos(100, rig -> rig.header(OPAQUE)) - end);
        assertNear(10 * 300 * 17.3, binningNanos(10, rig -> rig.rectangle(640, 480, 0)) - end);
        assertNear(10 * 300 * 20.6, binningNanos(10, rig -> corners(rig, 0, 0, 640, 480, 1, 3)) - end);
        Consumer<Rig> sprite = rig -> rig.send(0xA0000000, 0, Rig.PLAIN)
                .send(0xF0000000, 0, 0, bits(1), bits(640), 0, bits(1), bits(640), bits(480), bits(1));
        assertNear(10 * 300 * 10.4, binningNanos(10, sprite) - end);
    }

    @Test
    void aSlowFrameNamesItsStageAndItsTiles() {
        FrameTime layers = time(VideoMode.VGA_320X240, squares(2000, Sprite.rectangle(64, 32, 32, 32, 1), true));
        FrameTime hidden = time(VideoMode.VGA_320X240, squares(2000, Sprite.rectangle(64, 32, 4, 4, 1), false));
        FrameTime offScreen = time(VideoMode.VGA_320X240, squares(5000, Sprite.rectangle(-9, 0, 4, 4, 1), false));

        assertFalse(layers.fits());
        assertEquals(
                List.of(FrameTime.Stage.TSP, FrameTime.Stage.ISP, FrameTime.Stage.BINNING),
                List.of(layers.boundBy(), hidden.costliestTiles().get(0).boundBy(), offScreen.boundBy()));
        FrameTime.Tile worst = layers.costliestTiles().get(0);
        assertEquals(List.of(2, 1), List.of(worst.x(), worst.y()));
        assertNear(2000 * 1024 * 10.1, worst.time().toNanos());
    }

    @Test
    void aFrameIncludesItsRendersToTextures() {
        DreamcastDevice device = new DreamcastDevice();
        PowerVr pvr = PowerVr.open(device, VideoMode.VGA_320X240);
        VramTexture texture = pvr.createTexture(256, 256, TextureFormat.RGB565);
        assertTrue(device.frameTime().isEmpty());
        for (int frame = 0; frame < 2; frame++) {
            pvr.render(DisplayList.builder().build(), texture);
            pvr.present(DisplayList.builder().build());

            assertNear(
                    (64 + 80) * 10_450,
                    device.frameTime().orElseThrow().rendering().toNanos());
        }
    }

    private static void assertNear(double measured, long modelled) {
        assertEquals(measured, (double) modelled, measured / 10);
    }

    /** The emulated time from STARTRENDER to render-done, of tiles that point at all five lists. */
    private static long clocks(int format, int dummies, int tiles, Consumer<Rig> opaque) {
        Rig rig = new Rig().set(PvrRegisters.FB_W_CTRL, format);
        opaque.accept(rig.header(OPAQUE, STRIPS_OF_TWO, Rig.GREATER_OR_EQUAL, Rig.PLAIN, 0));
        IntStream.range(0, 5).forEach(list -> rig.header(list).end(list));
        rig.regions(0, 0, 1, 2, 3, 4)
                .store(Rig.REGIONS + 24 * tiles, rig.words(Rig.REGIONS + 24 * tiles, 1)[0] | 1 << 31);
        for (int i = 1; i < dummies; i++) {
            rig.store(Rig.REGIONS - 24 * i, rig.words(Rig.REGIONS, 6));
        }
        Duration start = rig.set(PvrRegisters.REGION_BASE, Rig.REGIONS + 24 - 24 * dummies)
                .device
                .elapsed();
        return rig.render().device.elapsed().minus(start).toNanos() / 10;
    }

    /** As it was measured: a tile full of polygons, less its twin with them hidden, plus the background's time. */
    private static long shadingClocks(int width, int height, int vertices) {
        long[] times = new long[2];
        for (int seen = 0; seen < 2; seen++) {
            double z = seen == 1 ? 1 : 1e-5;
            times[seen] = clocks(ARGB8888, 0, 1, rig -> {
                double spare = vertices == 3 ? 0.2 : 0;
                for (int y = 0; y < 32; y += height) {
                    for (int x = 0; x < 32; x += width) {
                        corners(rig, x, y, width + spare, height + spare, z, vertices);
                    }
                }
            });
        }
        return times[1] - times[0] + BACKGROUND_CLOCKS;
    }

    private static void corners(Rig rig, double x, double y, double width, double height, double z, int count) {
        for (int corner = 0; corner < count; corner++) {
            rig.vertex(x + (corner & 1) * width, y + (corner >> 1) * height, z, corner == count - 1);
        }
    }

    /** The emulated time until the event of a list, in a grid of 300 tiles. */
    private static long binningNanos(int times, Consumer<Rig> piece) {
        Rig rig = new Rig().set(PvrRegisters.TA_GLOB_TILE_CLIP, 0xE0013).set(PvrRegisters.TA_NEXT_OPB_INIT, 0x120000);
        rig.begin().header(OPAQUE, STRIPS_OF_TWO, 0, Rig.PLAIN, 0);
        IntStream.range(0, times).forEach(i -> piece.accept(rig));
        return rig.end(OPAQUE).device.elapsed().toNanos();
    }

    private static FrameTime time(VideoMode mode, DisplayList frame) {
        DreamcastDevice device = new DreamcastDevice();
        PowerVr.open(device, mode, Bins.DEFAULT.withPresorted(true)).present(frame);
        return device.frameTime().orElseThrow();
    }

    private static DisplayList squares(int count, Sprite square, boolean translucent) {
        Consumer<PolygonList> content = list -> {
            var sprites = list.sprites(Polygon.colored());
            IntStream.range(0, count).forEach(i -> sprites.sprite(square));
        };
        return (translucent
                        ? DisplayList.builder().translucent(content)
                        : DisplayList.builder().opaque(content))
                .build();
    }
}
