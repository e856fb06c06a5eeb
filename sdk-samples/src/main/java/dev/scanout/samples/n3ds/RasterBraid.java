package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.n3ds.Canvas;
import dev.scanout.n3ds.FramebufferConfig;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** With a stride of zero, every column shows the same 720 bytes. They are rewritten just ahead of the beam, 400 times. */
final class RasterBraid implements Animation {
    private static final List<Color> STRANDS = List.of(Color.rgb(0xFF5E7A), Color.rgb(0xFFC857), Color.rgb(0x4FD8E8));
    private static final int THICKNESS = 44;

    /** More than half of a strand at its nearest. */
    private static final int REACH = 28;

    private static final Image SKY =
            Image.generate(1, 240, (x, y) -> Color.rgb(0x33266B).mix(Color.rgb(0x08071C), Math.abs(y - 120) / 120.0));

    private final Gx gx;
    private final PhysicalAddress line;

    RasterBraid(Bus bus) {
        gx = Gx.open(bus);
        line = gx.allocateVram(240 * 3);
        FramebufferConfig.of(VideoMode.TOP_2D, line)
                .withStrideBytes(0)
                .toRegisters()
                .writeTo(bus);
    }

    @Override
    public void frame(int number, Camera camera) {
        for (int x = 0; x < 400; x++) {
            gx.top().waitForColumn(x);
            gx.write(line, column(x, number).toBytes(FramebufferFormat.RGB8));
        }
        camera.capture(Screen.TOP);
    }

    private static Canvas column(int x, int number) {
        Canvas column = Canvas.of(SKY);
        double twist = x / 38.0 + number / 15.0;
        double sway = 120 + 18 * Math.sin(x / 90.0 - number / 40.0);
        IntStream.range(0, STRANDS.size())
                .mapToObj(i -> Strand.at(twist + 2 * Math.PI * i / STRANDS.size(), STRANDS.get(i)))
                .sorted(Comparator.comparingDouble(Strand::nearness))
                .forEach(strand -> strand.draw(column, sway));
        return column;
    }

    private record Strand(double nearness, double middle, Color paint) {
        static Strand at(double angle, Color paint) {
            return new Strand(Math.cos(angle), 58 * Math.sin(angle), paint);
        }

        void draw(Canvas column, double sway) {
            int top = (int) (sway + middle) - REACH;
            column.paint(new Rect(0, top, 1, 2 * REACH), (unused, y) -> colorAt(top + y - sway));
        }

        Color colorAt(double y) {
            double radius = THICKNESS / 2.0 * (1 + 0.2 * nearness());
            double off = (y - middle) / radius;
            if (Math.abs(off) >= 1) {
                return Color.TRANSPARENT;
            }
            double lit =
                    (Math.sqrt(1 - off * off) * Math.cos(0.45) - off * Math.sin(0.45)) * (0.72 + 0.28 * nearness());
            Color color =
                    Color.rgb(0x100C28).mix(paint, 0.15 + lit).mix(Color.WHITE, 0.8 * Math.pow(Math.max(0, lit), 24));
            return color.withAlpha((int) Math.min(255, 255 * (1 - Math.abs(off)) * radius));
        }
    }
}
