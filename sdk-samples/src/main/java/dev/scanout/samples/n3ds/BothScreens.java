package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.n3ds.Canvas;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** The two ways onto a screen: an upright canvas from the CPU, and a tiled picture through the transfer engine. */
final class BothScreens implements Animation {
    private static final Palette HUES = Palette.gradient(
            360,
            Color.RED,
            Color.rgb(0xFFFF00),
            Color.GREEN,
            Color.rgb(0x00FFFF),
            Color.BLUE,
            Color.rgb(0xFF00FF),
            Color.RED);

    private final Gx gx;
    private final Image valley = Image.generate(400, 240, Landscape::colorAt);

    BothScreens(Bus bus) {
        gx = Gx.open(bus);
        // Twice the size and on its side, as the 3D core would draw it; the transfer halves it, which smooths its
        // edges.
        PixelBuffer target = gx.allocateTiled(480, 640, FramebufferFormat.RGBA8);
        gx.write(target, Image.generate(480, 640, (x, y) -> wheel(y - 320, 240 - x)));
        gx.bottom().present(target);
    }

    @Override
    public void frame(int number, Camera camera) {
        Canvas canvas = Canvas.of(valley);
        for (int spark = 0; spark < 40; spark++) {
            int head = 110 + 3 * number % 360;
            canvas.plot(head - spark, (head - spark - 30) / 3, Color.WHITE.withAlpha(255 - 6 * spark));
        }
        gx.top().present(canvas);
        camera.capture(Screen.TOP);
        camera.capture(Screen.BOTTOM);
    }

    private static Color wheel(int x, int y) {
        double radius = Math.hypot(x, y);
        double degrees = Math.toDegrees(Math.atan2(y, x)) + 180;
        Color panel = Color.rgb(0x2A2550).mix(Color.rgb(0x0E0C2A), radius / 400);
        boolean joint = radius % 36 < 4 || Math.toRadians(degrees % 15) * radius < 4;
        if (radius < 72 || radius > 216 || joint) {
            return panel;
        }
        return HUES.get((int) degrees / 15 * 15 % 360).mix(Color.WHITE, 0.22 * (5 - (int) radius / 36));
    }
}
