package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.n3ds.Canvas;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.Eye;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Draws a ring of balls from two viewpoints. What is nearer than the middle of the ring stands out of the screen. */
final class Stereo implements Animation {
    private static final int BALLS = 7;
    private static final double SCREEN_DISTANCE = 6;
    private static final double FOCAL_LENGTH = 380;
    private static final double HALF_EYE_GAP = 0.16;
    private static final Palette PAINT =
            Palette.gradient(BALLS, Color.rgb(0xFF7A6B), Color.rgb(0xFFD56B), Color.rgb(0x6BE0C0), Color.rgb(0x8F8BFF));

    private final Display top;
    private final Image leftFloor = Image.generate(400, 240, (x, y) -> floor(-HALF_EYE_GAP, x, y));
    private final Image rightFloor = Image.generate(400, 240, (x, y) -> floor(HALF_EYE_GAP, x, y));

    Stereo(Bus bus) {
        top = Gx.open(bus, VideoMode.TOP_STEREO).top();
    }

    @Override
    public void frame(int number, Camera camera) {
        top.draw(Eye.LEFT, view(leftFloor, -HALF_EYE_GAP, number));
        top.draw(Eye.RIGHT, view(rightFloor, HALF_EYE_GAP, number));
        top.swap();
        Image left = camera.capture(Screen.TOP, "left");
        Image right = camera.capture(Screen.TOP_RIGHT, "right");
        camera.show("anaglyph", Image.generate(400, 240, (x, y) -> anaglyph(left.color(x, y), right.color(x, y))));
    }

    private Canvas view(Image floor, double eye, int number) {
        Canvas canvas = Canvas.of(floor);
        IntStream.range(0, BALLS)
                .mapToObj(i -> Ball.onRing(2 * Math.PI * i / BALLS + number / 60.0, PAINT.get(i)))
                .sorted(Comparator.comparingDouble(Ball::z).reversed())
                .forEach(ball -> ball.draw(canvas, eye));
        return canvas;
    }

    private static Color floor(double eye, int x, int y) {
        Color haze = Color.rgb(0x4A3F78);
        if (y <= 70) {
            return Color.rgb(0x12102E).mix(haze, y / 70.0);
        }
        double z = 1.6 * FOCAL_LENGTH / (y - 70);
        double across = eye + ((x - 200) / FOCAL_LENGTH - eye / SCREEN_DISTANCE) * z;
        double check = Math.sin(Math.PI * across) * Math.sin(Math.PI * z) * 160 / (z * z);
        return Color.rgb(0x1C1A3A).mix(Color.rgb(0x7770B0), 0.5 + check).mix(haze, 1 - Math.exp((4 - z) / 8));
    }

    /** For red and cyan glasses; the left eye goes grey so that strong colours reach both. */
    private static Color anaglyph(Color left, Color right) {
        return Color.rgb((3 * left.red() + 6 * left.green() + left.blue()) / 10, right.green(), right.blue());
    }

    private record Ball(double x, double y, double z, Color paint) {
        static Ball onRing(double angle, Color paint) {
            return new Ball(
                    1.9 * Math.cos(angle),
                    0.55 - 0.4 * Math.sin(angle),
                    SCREEN_DISTANCE + 1.9 * Math.sin(angle),
                    paint);
        }

        void draw(Canvas canvas, double eye) {
            double centerX = 200 + FOCAL_LENGTH * ((x - eye) / z + eye / SCREEN_DISTANCE);
            double centerY = 70 + FOCAL_LENGTH * y / z;
            double radius = 0.48 * FOCAL_LENGTH / z;
            int left = (int) (centerX - radius) - 1;
            int top = (int) (centerY - radius) - 1;
            int side = (int) (2 * radius) + 4;
            canvas.paint(
                    new Rect(left, top, side, side),
                    (i, j) -> shade((left + i - centerX) / radius, (top + j - centerY) / radius, radius));
        }

        private Color shade(double u, double v, double radius) {
            double out = Math.hypot(u, v);
            double lit = Math.max(0, -0.45 * u - 0.6 * v + 0.66 * Math.sqrt(Math.max(0, 1 - out * out)));
            Color color = Color.rgb(0x1C1A3A).mix(paint, 0.2 + 0.8 * lit).mix(Color.WHITE, Math.pow(lit, 60));
            return color.withAlpha((int) Math.max(0, Math.min(255, 255 * ((1 - out) * radius + 0.5))));
        }
    }
}
