package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** The least that draws something. */
final class Triangle implements Animation {
    private final Permedia2 card;

    Triangle(Bus bus) {
        card = Permedia2.open(bus, VideoMode.VGA_640X480);
    }

    @Override
    public void frame(int number, Camera camera) {
        float sway = 120 * (float) Math.sin(number / 30.0);
        card.present(DisplayList.builder()
                .clear(Color.rgb(0x101830))
                .triangle(
                        Vertex.at(320 + sway, 60).withColor(Color.RED),
                        Vertex.at(540, 420).withColor(Color.GREEN),
                        Vertex.at(100, 420).withColor(Color.BLUE))
                .build());
        camera.capture(Screen.MAIN);
    }
}
