package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.Scaler;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sprite2D;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DriverScalerTest {
    private static final VideoMode MODE = VideoMode.of(64, 64, VideoTiming.VGA)
            .withFormat(DisplayFormat.XRGB8888)
            .withPixelDouble(false)
            .withLineDouble(false);

    private final DreamcastDevice device = new DreamcastDevice();

    @AfterEach
    void noRuleIsBroken() {
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void anInterlacedModeIsFilteredButItsTexturesAreNot() {
        PowerVr pvr = PowerVr.open(device, VideoMode.NTSC_640X480.withFormat(DisplayFormat.XRGB8888));
        device.write32(pvr.frontBuffer().inOtherBank().busAddress() + 479 * 640 * 4, -1);
        VramTexture texture = pvr.createTexture(8, 8, TextureFormat.RGB565);
        DisplayList line = white(0, 2, 8, 1);
        pvr.present(line);
        pvr.render(line, texture);
        Image frame = device.frame();

        assertEquals(List.of(0, 63, 127, 63, 0, 0), column(frame, 0, 1, 2, 3, 4, 479));
        assertEquals(
                List.of(0, -1),
                List.of(
                        device.read32(texture.address().busAddress() + 16),
                        device.read32(texture.address().busAddress() + 32)));
        pvr.present(line);
        pvr.setScaler(Scaler.NONE);
        pvr.present(line);
        assertEquals(List.of(0, 255, 0), column(device.frame(), 1, 2, 3));
    }

    @Test
    void antiAliasingAveragesAPictureDrawnTwiceAsWide() {
        PowerVr pvr = PowerVr.open(device, VideoMode.VGA_640X480.withFormat(DisplayFormat.XRGB8888));
        pvr.submit(white(0, 0, 8, 8));
        pvr.setScaler(pvr.scaler().withAntiAliasing(true));
        pvr.present(white(1277, 0, 3, 480));
        Image frame = device.frame();

        assertEquals(
                List.of(0, 127, 255),
                List.of(
                        frame.color(637, 479).red(),
                        frame.color(638, 479).red(),
                        frame.color(639, 479).red()));
    }

    @Test
    void theVerticalScalerStretchesAndShrinks() {
        PowerVr pvr = PowerVr.open(device, MODE);
        pvr.setScaler(Scaler.NONE.withVerticalScale(0.5f));
        pvr.present(white(0, 16, 8, 16));
        assertEquals(List.of(0, 127, 255, 255), column(device.frame(), 30, 31, 32, 62));

        pvr.setScaler(Scaler.NONE.withVerticalScale(2));
        pvr.present(white(0, 64, 8, 64));
        assertEquals(List.of(0, 191, 255), column(device.frame(), 31, 32, 63));
    }

    @Test
    void aSceneKeepsItsPlaceWhateverTheScaler() {
        PowerVr pvr = PowerVr.open(device, MODE);
        pvr.setScaler(Scaler.NONE.withAntiAliasing(true).withVerticalScale(2));
        PvrRenderer.on(pvr)
                .present(Scene.builder()
                        .sprite(Sprite2D.of(Image.filled(16, 16, Color.WHITE)))
                        .build());
        Image frame = device.frame();

        assertEquals(
                List.of(true, false, false),
                List.of(
                        frame.color(15, 15).red() > 200,
                        frame.color(16, 15).red() > 200,
                        frame.color(15, 16).red() > 200));
    }

    @Test
    void aScalerIsItsRegisterAndRefusesWhatTheChipCannotDo() {
        Scaler both = Scaler.NONE.withAntiAliasing(true).withFlickerFilter(true);
        PowerVr pvr = PowerVr.open(device, VideoMode.VGA_640X480);

        assertEquals(0x10401, both.toRegisters().get(PvrRegisters.SCALER_CTL));
        assertEquals(both, Scaler.fromBytes(both.toBytes()));
        assertEquals(List.of(1280, 480), List.of(both.drawnWidth(640), both.drawnHeight(480)));
        assertThrows(IllegalArgumentException.class, () -> both.withVerticalScale(Float.NaN));
        assertThrows(
                IllegalArgumentException.class,
                () -> both.withVerticalScale(0.5f).withFlickerFilter(true));
        assertThrows(IllegalArgumentException.class, () -> pvr.setScaler(both.withVerticalScale(2)));
        assertEquals(Scaler.NONE, pvr.scaler());
    }

    @Test
    void aChangeAfterAwaitingARowStartsThere() {
        for (VideoMode mode : List.of(VideoMode.VGA_640X480, VideoMode.VGA_320X240, VideoMode.NTSC_640X480)) {
            PowerVr pvr = PowerVr.open(device, mode.withFormat(DisplayFormat.XRGB8888));
            pvr.setScaler(Scaler.NONE);
            pvr.present(white(0, 0, 8, 480));
            for (int field = 0; field < (mode.timing().interlaced() ? 2 : 1); field++) {
                pvr.awaitRow(0);
                pvr.mode().show(pvr.frontBuffer()).writeTo(device);
                pvr.awaitRow(100);
                pvr.mode().show(pvr.frontBuffer().plus(64)).writeTo(device);
            }
            int row = mode.lineDouble() ? 200 : 100;

            assertEquals(List.of(255, 255, 0, 0), column(device.frame(), row - 2, row - 1, row, row + 1));
        }
    }

    private static List<Integer> column(Image frame, int... rows) {
        return Arrays.stream(rows).mapToObj(y -> frame.color(0, y).red()).toList();
    }

    private static DisplayList white(float x, float y, float width, float height) {
        return DisplayList.builder()
                .opaque(list -> list.sprites(Polygon.colored()).sprite(Sprite.rectangle(x, y, width, height, 1)))
                .build();
    }
}
