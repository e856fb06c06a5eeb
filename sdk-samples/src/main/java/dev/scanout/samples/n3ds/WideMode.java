package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** Fine rays at 800 lines. Below the middle each column is doubled, which is all that the 400-line mode could show. */
final class WideMode implements Animation {
    private static final Palette GLOW =
            Palette.gradient(256, Color.rgb(0xFFF3D6), Color.rgb(0xFFB454), Color.rgb(0xE8507A), Color.rgb(0x5A3CC8));

    private final Display top;

    /** Each pixel's place about the middle. */
    private final double[][] radii = new double[240][800];

    private final double[][] angles = new double[240][800];

    WideMode(Bus bus) {
        top = Gx.open(bus, VideoMode.TOP_WIDE).top();
        for (int y = 0; y < 240; y++) {
            for (int x = 0; x < 800; x++) {
                // A pixel of this mode is half as wide as it is tall.
                double across = (x - 400) / 2.0;
                radii[y][x] = Math.hypot(across, y - 120);
                angles[y][x] = Math.atan2(y - 120, across);
            }
        }
    }

    @Override
    public void frame(int number, Camera camera) {
        top.present(top.canvas()
                .paint(new Rect(0, 0, 800, 240), (x, y) -> rosette(y < 120 ? x : x & ~1, y, number))
                .fill(new Rect(0, 120, 800, 1), Color.WHITE.withAlpha(96)));
        Image wide = camera.capture(Screen.TOP);
        camera.show("as-seen", Image.generate(800, 480, (x, y) -> wide.color(x, y / 2)));
    }

    private Color rosette(int x, int y, int number) {
        double radius = radii[y][x];
        double ray = Math.cos(72 * angles[y][x] + 5 * Math.sin(radius / 22 - number / 20.0));
        Color light = GLOW.get((int) Math.min(255, radius * 1.2));
        return Color.rgb(0x0E0C2A)
                .mix(light, 0.5 + ray * Math.min(1.2, radius / 50))
                .mix(light, 2 - radius / 14);
    }
}
