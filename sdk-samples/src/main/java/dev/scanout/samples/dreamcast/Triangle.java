package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** The least that draws something. */
final class Triangle implements Animation {
    private final PowerVr pvr;

    Triangle(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
    }

    @Override
    public void frame(int number, Camera camera) {
        pvr.present(DisplayList.builder()
                .opaque(list -> list.polygon(Polygon.colored())
                        .triangle(
                                Vertex.at(320, 60).withColor(Color.RED),
                                Vertex.at(560, 420).withColor(Color.GREEN),
                                Vertex.at(80, 420).withColor(Color.BLUE)))
                .build());
        camera.capture(Screen.MAIN);
    }
}
