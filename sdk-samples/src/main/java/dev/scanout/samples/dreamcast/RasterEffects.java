package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.ArrayList;
import java.util.List;

/** Mountains, drawn once, over a lake that is not drawn at all: each of its rows shows a row of the shore again. */
final class RasterEffects implements Animation {
    private static final VideoMode MODE = VideoMode.VGA_640X480;
    private static final int LINE_BYTES = 2 * 640;
    private static final int SHORE = 280;

    private final PowerVr pvr;

    RasterEffects(Bus bus) {
        pvr = PowerVr.open(bus, MODE);
        pvr.setDither(true);
        pvr.setBackground(Background.gradient(Color.rgb(0x1C2460), Color.rgb(0xFF9050), SHORE));
        pvr.present(DisplayList.builder()
                .opaque(list -> list.polygon(Polygon.colored())
                        .strip(sun())
                        .strip(ridge(2, 70, 0.021, Color.rgb(0x70487C)))
                        .strip(ridge(3, 30, 0.034, Color.rgb(0x281C40))))
                .build());
    }

    @Override
    public void frame(int number, Camera camera) {
        Address32 picture = pvr.frontBuffer();
        for (int row = SHORE; row < MODE.height(); row++) {
            int depth = row - SHORE;
            double wave = Math.sin(40 * Math.log(depth + 20) - 0.2 * number);
            int mirrored = SHORE - 1 - depth + (int) Math.round(wave * depth / 40);
            // The address is that of row 0, and moves in words of two pixels.
            int shift = (mirrored - row) * LINE_BYTES + 4 * (int) Math.round(wave * depth / 50);
            pvr.awaitRow(row);
            MODE.show(picture.plus(shift)).writeTo(pvr.bus());
        }
        camera.capture(Screen.MAIN);
        MODE.show(picture).writeTo(pvr.bus());
    }

    private static List<Vertex> sun() {
        List<Vertex> strip = new ArrayList<>();
        for (int step = 0; step <= 24; step++) {
            float y = (float) (170 - 56 * Math.cos(Math.PI * step / 24));
            float halfWidth = (float) (56 * Math.sin(Math.PI * step / 24));
            Color color = Color.rgb(255, 240 - 4 * step, 170 - 5 * step);
            strip.add(Vertex.at(400 - halfWidth, y).withColor(color));
            strip.add(Vertex.at(400 + halfWidth, y).withColor(color));
        }
        return strip;
    }

    private static List<Vertex> ridge(float z, int height, double frequency, Color color) {
        List<Vertex> strip = new ArrayList<>();
        for (int x = 0; x <= MODE.width(); x += 32) {
            double peak = height * (1 + 0.4 * Math.sin(x * frequency + z) + 0.25 * Math.sin(x * 0.07 * z));
            strip.add(Vertex.at((float) x, (float) (SHORE - peak), z).withColor(color));
            strip.add(Vertex.at((float) x, SHORE, z).withColor(color));
        }
        return strip;
    }
}
