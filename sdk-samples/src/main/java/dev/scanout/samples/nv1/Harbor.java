package dev.scanout.samples.nv1;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Operation;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.PatternShape;
import dev.scanout.nv1.Rop;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** A city at night: windows are a pattern, searchlights are blends, and the water is the sky blitted line by line. */
final class Harbor implements Animation {
    private static final int SHORE = 300;
    private static final Bitmask MOON = Bitmask.generate(64, 64, (x, y) -> Math.hypot(x - 32, y - 32) < 31);
    private static final long WINDOWS = 0x0000_0606_0600_0000L;

    private final Nv1 card;

    Harbor(Bus bus) {
        card = Nv1.open(bus, VideoMode.VGA_640X480);
        card.setDither(true);
    }

    @Override
    public void frame(int number, Camera camera) {
        double time = number / 60.0;
        DisplayList.Builder list = DisplayList.builder();
        for (int y = 0; y < SHORE; y += 2) {
            list.fill(
                    new Rect(0, y, 640, 2),
                    Paint.of(Color.rgb(0x0C0C38).mix(Color.rgb(0xE8587A), Math.pow((double) y / SHORE, 2))));
        }
        list.bitmask(470, 48, MOON, Paint.of(Color.rgb(0xFFF2C8))).blend(56);
        for (int beam = 0; beam < 3; beam++) {
            float foot = 130f + 190 * beam;
            float aim = (float) Math.rint(foot + 170 * Math.sin(0.8 * time + 2.2 * beam + 0.6));
            list.triangle(
                    Vertex.at(foot, SHORE), Vertex.at(aim - 45, 0), Vertex.at(aim + 45, 0), Paint.of(Color.WHITE));
        }
        towers(list);
        list.operation(Operation.COPY);
        for (int depth = 0; depth < 480 - SHORE; depth++) {
            int ripple = (int) Math.round((1 + depth / 30.0) * Math.sin(9 * Math.sqrt(depth) - 3 * time));
            list.copy(new Rect(0, SHORE - 1 - depth * 3 / 2, 640, 1), 0, SHORE + depth);
            list.copy(new Rect(8, SHORE + depth, 624, 1), 8 + ripple, SHORE + depth);
        }
        list.blend(110).fill(new Rect(0, SHORE, 640, 480 - SHORE), Paint.of(Color.rgb(0x082050)));
        int left = (int) (270 + 200 * Math.sin(0.5 * time));
        list.rop(Rop.XOR)
                .polyline(
                        Paint.of(Color.WHITE),
                        corner(left, 0),
                        corner(left, 1),
                        corner(left, 2),
                        corner(left, 3),
                        corner(left, 0));
        card.present(list.build());
        camera.capture(Screen.MAIN);
    }

    private static void towers(DisplayList.Builder list) {
        for (int tower = 0; tower < 16; tower++) {
            int height = 8 * (7 + tower * tower * 7 % 13) + 4;
            Color wall = Color.rgb(0x141030).mix(Color.rgb(0x3A2858), tower * 5 % 7 / 7.0);
            Color light = wall.mix(Color.rgb(tower % 3 == 0 ? 0x80E0FF : 0xFFD070), 0.5 + tower * 3 % 5 / 8.0);
            list.pattern(PatternShape.SQUARE_8X8, WINDOWS << tower % 2 * 3, Paint.of(wall), Paint.of(light))
                    .rop(Rop.PATTERN)
                    .fill(new Rect(40 * tower, SHORE - height, 40, height), Paint.of(wall));
        }
    }

    /** A corner of a selection box, which XOR keeps visible on any background. */
    private static Vertex corner(int left, int index) {
        return Vertex.at(left + (index == 1 || index == 2 ? 100f : 0f), index < 2 ? 120 : 200);
    }
}
