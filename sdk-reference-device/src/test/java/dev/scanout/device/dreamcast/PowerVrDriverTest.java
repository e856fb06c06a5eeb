package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.Screen;
import dev.scanout.device.Hazard;
import dev.scanout.device.Severity;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Material;
import dev.scanout.dreamcast.PaletteFormat;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrPalette;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureShading;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.dreamcast.YuvFrame;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.testing.DreamcastArbitraries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The driver, judged by what the device shows. */
class PowerVrDriverTest {
    private static final VideoMode SMALL = VideoMode.of(64, 64, VideoTiming.VGA)
            .withFormat(DisplayFormat.XRGB8888)
            .withPixelDouble(false)
            .withLineDouble(false);
    private static final Image HALVES = Image.generate(32, 32, (x, y) -> y < 16 ? Color.RED : Color.BLUE);

    private final DreamcastDevice device = new DreamcastDevice();

    @Test
    void aSubmittedFrameIsShownByTheNext() {
        PowerVr pvr = PowerVr.open(device, SMALL);
        pvr.submit(filled(Color.RED));
        assertShows(Color.BLACK, Color.BLACK);
        pvr.submit(filled(Color.GREEN));
        assertShows(Color.RED, Color.RED);
        pvr.submit(filled(Color.BLUE));
        assertShows(Color.GREEN, Color.GREEN);
        pvr.finish();
        assertShows(Color.BLUE, Color.BLUE);
    }

    @Test
    void aRenderedTextureIsDrawnByTheNextFrame() {
        PowerVr pvr = PowerVr.open(device, SMALL);
        VramTexture texture = pvr.createTexture(32, 32, TextureFormat.RGB565);
        pvr.render(filled(Color.RED), texture);
        pvr.submit(showing(texture));
        pvr.render(filled(Color.BLUE), texture);
        pvr.submit(showing(texture));
        assertShows(Color.RED, Color.RED);
        pvr.finish();
        assertShows(Color.BLUE, Color.BLUE);
    }

    @Test
    void convertedVideoIsATexture() {
        PowerVr pvr = PowerVr.open(device, SMALL);
        VramTexture texture = pvr.createTexture(32, 32, TextureFormat.YUV422);
        byte[] luma = new byte[1024];
        byte[] grey = new byte[256];
        Arrays.fill(luma, 512, 1024, (byte) 200);
        Arrays.fill(grey, (byte) 128);
        pvr.convert(YuvFrame.of(32, 32, YuvFrame.Chroma.YUV420, luma, grey, grey), texture);
        pvr.present(showing(texture));
        assertShows(Color.BLACK, Color.rgb(200, 200, 200));
    }

    @Test
    void aPaletteChangeHoldsFromTheNextFrame() {
        PowerVr pvr = PowerVr.open(device, SMALL);
        VramTexture texture = pvr.upload(PvrTexture.encode(HALVES)
                .format(TextureFormat.PAL4)
                .palette(Palette.of(Color.RED, Color.BLUE))
                .build());
        pvr.submit(showing(texture));
        pvr.setPalette(texture, Palette.of(Color.GREEN));
        pvr.setPalette(
                PvrPalette.of(Palette.of(Color.WHITE), PaletteFormat.ARGB4444).withFirstEntry(100));
        pvr.submit(showing(texture));
        assertShows(Color.RED, Color.BLUE);
        pvr.finish();
        assertShows(Color.GREEN, Color.BLUE);
    }

    @Test
    void stridedAndShortCodebookTextures() {
        PowerVr pvr = PowerVr.open(device, SMALL);
        Image wide = Image.generate(96, 32, (x, y) -> y < 16 ? Color.BLUE : Color.GREEN);
        pvr.present(showing(pvr.upload(PvrTexture.encode(wide)
                .format(TextureFormat.RGB565)
                .untwiddled()
                .build())));
        assertShows(Color.BLUE, Color.GREEN);
        pvr.present(showing(pvr.upload(
                PvrTexture.encode(HALVES).format(TextureFormat.RGB565).vq(4).build())));
        assertShows(Color.RED, Color.BLUE);
    }

    @Test
    void everyPresetShowsItsFrameAtItsRate() {
        for (VideoMode mode : List.of(
                VideoMode.VGA_640X480,
                VideoMode.VGA_320X240,
                VideoMode.NTSC_640X480,
                VideoMode.NTSC_640X240,
                VideoMode.NTSC_320X240,
                VideoMode.PAL_640X480,
                VideoMode.PAL_640X240,
                VideoMode.PAL_320X240)) {
            device.reset();
            PowerVr pvr = PowerVr.open(device, mode);
            pvr.setBackground(Background.solid(Color.BLUE));
            pvr.present(filled(Color.RED));
            Image frame = device.frame();
            assertEquals(640, frame.width());
            assertEquals(mode.height() * (mode.lineDouble() ? 2 : 1), frame.height());
            assertEquals(Color.rgb(0xF80000), frame.color(0, 1));
            // The flicker filter makes one row fewer.
            assertEquals(Color.rgb(0x0000F8), frame.color(639, frame.height() - 2));
            assertEquals(mode.refreshRate(), device.refreshRate(Screen.MAIN), 0.001);
            assertEquals(List.of(), device.hazards());
        }
    }

    @Test
    void theDriverCarriesOnAfterAFrameThatOverflows() {
        PowerVr pvr = PowerVr.open(device, SMALL, Bins.fitting(64, 64, filled(Color.RED)));
        VramTexture texture = pvr.createTexture(512, 512, TextureFormat.RGB565);
        pvr.present(filled(Color.RED));
        pvr.present(filled(Color.RED));
        assertThrows(IllegalStateException.class, () -> pvr.render(mesh(Polygon.colored(), 2, 2), texture));
        device.clearHazards();
        assertShows(Color.RED, Color.RED);
        pvr.present(filled(Color.GREEN));
        assertShows(Color.GREEN, Color.GREEN);
    }

    @Test
    void theDefaultBinsHoldWhatTheyClaim() {
        PowerVr pvr = PowerVr.open(device, VideoMode.VGA_640X480);
        Polygon polygon = Polygon.textured(pvr.createTexture(8, 8, TextureFormat.RGB565));
        pvr.present(mesh(polygon, 100, 95));
        assertEquals(List.of(), errors());
        assertThrows(IllegalStateException.class, () -> pvr.present(mesh(polygon, 100, 98)));
    }

    @Property(seed = "4", tries = 40)
    void fittingBinsHoldTheirFrame(@ForAll("frames") DisplayList frame) {
        device.reset();
        PowerVr.open(device, SMALL, Bins.fitting(64, 64, frame)).present(frame);
        assertEquals(List.of(), errors());
    }

    @Test
    void fittingBinsHoldAFrameThatNeedsManySpareBlocks() {
        DisplayList frame = mesh(Polygon.colored(), 90, 60);
        PowerVr.open(device, VideoMode.VGA_640X480, Bins.fitting(640, 480, frame))
                .present(frame);
        assertEquals(List.of(), errors());
    }

    @Provide
    Arbitrary<DisplayList> frames() {
        return DreamcastArbitraries.displayLists();
    }

    private List<Hazard> errors() {
        return device.hazards().stream()
                .filter(hazard -> hazard.rule().severity() == Severity.ERROR)
                .toList();
    }

    private void assertShows(Color above, Color below) {
        Image frame = device.frame();
        assertEquals(List.of(above, below), List.of(frame.color(20, 31), frame.color(20, 32)));
        assertEquals(List.of(), device.hazards());
    }

    private static DisplayList filled(Color color) {
        return DisplayList.builder()
                .opaque(list -> list.sprites(Polygon.colored(), color).sprite(Sprite.rectangle(0, 0, 64, 64, 1)))
                .build();
    }

    private static DisplayList showing(VramTexture texture) {
        return DisplayList.builder()
                .opaque(list -> list.sprites(Polygon.colored()
                                .withMaterial(Material.textured(texture).withShading(TextureShading.DECAL)))
                        .sprite(Sprite.rectangle(0, 0, 64, 64, 1)))
                .build();
    }

    /** Rows of 4-pixel squares, two triangles each. */
    private static DisplayList mesh(Polygon polygon, int across, int down) {
        return DisplayList.builder()
                .opaque(list -> {
                    PolygonList.Strips strips = list.polygon(polygon);
                    for (int row = 0; row < down; row++) {
                        List<Vertex> strip = new ArrayList<>();
                        for (int column = 0; column <= across; column++) {
                            strip.addAll(
                                    List.of(Vertex.at(4f * column, 4f * row), Vertex.at(4f * column, 4f * row + 4)));
                        }
                        strips.strip(strip);
                    }
                })
                .build();
    }
}
