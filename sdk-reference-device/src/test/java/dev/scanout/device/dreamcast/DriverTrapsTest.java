package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.BinLayout;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.Cable;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.ModifierVolume;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.RenderFormat;
import dev.scanout.dreamcast.RenderTarget;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the driver and the builders do to keep a program out of the console's traps. */
class DriverTrapsTest {
    private static final VideoMode MODE = VideoMode.of(64, 64, VideoTiming.VGA)
            .withFormat(DisplayFormat.XRGB8888)
            .withPixelDouble(false)
            .withLineDouble(false);
    private static final Polygon CLIPPED = Polygon.colored().withUserClip(UserClip.INSIDE);

    private final DreamcastDevice device = new DreamcastDevice();

    @AfterEach
    void noRuleIsBroken() {
        assertEquals(
                List.of(),
                device.hazards().stream()
                        .filter(hazard -> hazard.rule().id().startsWith("pvr-"))
                        .toList());
    }

    @Test
    void aTargetOf512LinesIsDrawnWhole() {
        PowerVr pvr = PowerVr.open(device, MODE);
        Address32 target = pvr.memory().allocate32(64 * 512 * 4);
        pvr.setBackground(Background.gradient(Color.BLACK, Color.rgb(0x000080), 512));
        pvr.render(
                DisplayList.builder()
                        .opaque(list -> list.sprites(Polygon.colored(), Color.RED)
                                .sprite(Sprite.rectangle(0, 470, 8, 30, 1))
                                .clip(0, 0, 1, 14)
                                .sprites(CLIPPED, Color.GREEN)
                                .sprite(Sprite.rectangle(8, 0, 8, 512, 1))
                                .clip(0, 15, 1, 15)
                                .sprites(CLIPPED, Color.GREEN)
                                .sprite(Sprite.rectangle(16, 0, 8, 512, 1)))
                        .build(),
                RenderTarget.of(target, 64, 512, RenderFormat.KRGB0888));
        pvr.finish();

        int[][] expected = {
            {4, 470, 0xFF0000},
            {4, 499, 0xFF0000},
            {4, 501, 125},
            {12, 479, 0xFF00},
            {12, 481, 120},
            {20, 477, 119},
            {20, 511, 0xFF00}
        };
        for (int[] pixel : expected) {
            assertEquals(
                    pixel[2],
                    device.read32(target.busAddress() + 4 * (64 * pixel[1] + pixel[0])),
                    Arrays.toString(pixel));
        }
        assertThrows(IllegalArgumentException.class, () -> BinLayout.of(Bins.DEFAULT, 512, 512, target));
        assertThrows(IllegalArgumentException.class, () -> BinLayout.of(Bins.DEFAULT, 2048, 32, target));
    }

    @Test
    void onlyAHeaderWithAPointIsSentWithCulling() {
        Vertex point = Vertex.at(5, 5);
        Vertex other = Vertex.at(9, 9);
        ModifierVolume shrunk =
                ModifierVolume.builder().triangle(point, point, point).build();

        assertEquals(CullMode.NONE, cullOf(strip(other, point, point, other)));
        assertEquals(CullMode.SMALL, cullOf(strip(other, point, point, point)));
        assertEquals(
                CullMode.SMALL,
                cullOf(DisplayList.builder()
                        .opaque(list -> list.sprites(Polygon.colored()).sprite(Sprite.rectangle(5, 5, 0, 0, 1)))
                        .build()));
        byte[] volume = DisplayList.builder()
                .opaqueModifiers(list -> list.volume(shrunk))
                .build()
                .toBytes();
        assertEquals(
                CullMode.SMALL,
                ModifierVolume.fromBytes(Arrays.copyOf(volume, 96)).cull());
        PowerVr.open(device, MODE).present(strip(point, point, point));
        assertEquals(Image.filled(64, 64, Color.BLACK), device.frame());
    }

    @Test
    void aTranslucentPolygonShowsOverAPunchThroughOneAtItsDepth() {
        Sprite square = Sprite.rectangle(0, 0, 64, 64, 1);
        PowerVr.open(device, MODE)
                .present(DisplayList.builder()
                        .translucent(list ->
                                list.sprites(Polygon.colored(), Color.GREEN).sprite(square))
                        .punchThrough(list ->
                                list.sprites(Polygon.colored(), Color.RED).sprite(square))
                        .build());

        assertEquals(Color.GREEN, device.frame().color(9, 20));
    }

    @Test
    void aClipRectangleReachesTheListsGivenAfterIt() {
        PowerVr.open(device, MODE)
                .present(DisplayList.builder()
                        .translucent(list -> list.clip(1, 0, 1, 1))
                        .opaque(list -> list.sprites(CLIPPED).sprite(Sprite.rectangle(0, 0, 64, 64, 1)))
                        .build());

        Image frame = device.frame();
        assertEquals(List.of(Color.BLACK, Color.WHITE), List.of(frame.color(31, 0), frame.color(32, 0)));
    }

    @Test
    void theCableIsSetAndMustSuitTheMode() {
        PowerVr.open(device, VideoMode.PAL_320X240, Cable.COMPOSITE);

        assertEquals(0x301, device.read32(0xA0702C00));
        assertThrows(IllegalArgumentException.class, () -> PowerVr.open(device, MODE, Cable.RGB));
        assertThrows(IllegalArgumentException.class, () -> PowerVr.open(device, VideoMode.PAL_320X240, Cable.VGA));
    }

    private static DisplayList strip(Vertex... vertices) {
        return DisplayList.builder()
                .opaque(list -> list.polygon(Polygon.colored()).strip(vertices))
                .build();
    }

    private static CullMode cullOf(DisplayList frame) {
        return Polygon.fromBytes(Arrays.copyOf(frame.toBytes(), 32)).cull();
    }
}
