package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.LogicOp;
import dev.scanout.permedia2.Paint;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Trapezoid;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import dev.scanout.scene.Font;
import java.util.List;
import java.util.stream.IntStream;

/** The 2D side of the chip. As a window system would, it draws to the buffer on the screen and updates only what changes. */
final class Desktop implements Animation {
    private static final Color FACE = Color.rgb(0xC8C8D0);
    private static final Color INK = Color.rgb(0x181820);
    private static final Color NIGHT = Color.rgb(0x101820);
    private static final Paint PHOSPHOR = Paint.of(Color.rgb(0x70F0A0));
    private static final Paint SHADOW = Paint.of(INK).withStipple(Bitmask.generate(8, 8, (x, y) -> (x + y) % 2 == 0));
    private static final Bitmask ARROW = Bitmask.generate(
            12, 19, (x, y) -> (x <= y && x + 2 * y < 32 && x < 12) || (y > 9 && Math.abs(2 * x - y + 1) < 3));
    private static final List<String> LOG = List.of(
            "> Block fills",
            "> Bitmask text",
            "> Screen copies",
            "> Stippled shadows",
            "> Lines and points",
            "> XOR outlines",
            "> Image download",
            "> All by DMA");
    private static final Rect TERMINAL = new Rect(128, 62, 280, 168);
    private static final Rect GRAPH = new Rect(276, 276, 330, 140);
    private static final int LINE_HEIGHT = 24;

    private final Permedia2 card;

    Desktop(Bus bus) {
        card = Permedia2.open(bus, VideoMode.VGA_640X480);
        DisplayList.Builder list = DisplayList.builder();
        wallpaper(list);
        icons(list);
        window(list, "Terminal", TERMINAL);
        window(list, "FIFO load", GRAPH);
        window(list, "Colors", new Rect(456, 92, 150, 110));
        list.image(
                456, 92, Image.generate(150, 110, (x, y) -> Color.rgb(255 * x / 149, 255 * y / 109, 255 - x - y / 2)));
        IntStream.range(0, LOG.size()).forEach(line -> print(list, line));
        IntStream.range(-GRAPH.width() / 2, 0).forEach(time -> plot(list, time));
        dragOutline(list, new Rect(110, 262, 140, 110));
        list.bitmask(247, 369, ARROW, Paint.of(INK)).bitmask(246, 367, ARROW, Paint.of(Color.WHITE));
        card.present(list.build());
    }

    @Override
    public void frame(int number, Camera camera) {
        DisplayList.Builder list = DisplayList.builder();
        plot(list, number);
        if (number % 30 == 29) {
            print(list, number / 30);
        }
        // The last capture ended as the blank began, and so little drawing is done before the picture starts.
        card.submit(list.build(), card.frontBuffer());
        camera.capture(Screen.MAIN);
    }

    private static void wallpaper(DisplayList.Builder list) {
        Palette dusk = Palette.gradient(120, Color.rgb(0x14406B), Color.rgb(0x2A8C96), Color.rgb(0xE8B878));
        for (int band = 0; band < dusk.size(); band++) {
            list.fill(new Rect(0, 4 * band, 640, 4), dusk.get(band));
        }
        list.trapezoid(new Trapezoid(330, 452, 90, 90, -120, 330), Paint.of(Color.rgb(0x3C6478)));
        list.trapezoid(new Trapezoid(385, 452, 230, 230, 60, 420), Paint.of(Color.rgb(0x284860)));
        bevel(list, new Rect(0, 452, 640, 28));
        bevel(list, new Rect(4, 456, 136, 21));
        list.bitmask(12, 454, Font.builtIn().mask("Permedia 2"), Paint.of(INK));
        list.bitmask(572, 454, Font.builtIn().mask("12:45"), Paint.of(INK));
    }

    /** One folder is drawn, and the others are copies of it. */
    private static void icons(DisplayList.Builder list) {
        Rect folder = new Rect(28, 36, 44, 32);
        list.fill(folder, INK)
                .fill(new Rect(29, 37, 42, 30), Color.rgb(0xF0C850))
                .fill(new Rect(29, 37, 42, 7), Color.rgb(0xC89830));
        List<String> names = List.of("Models", "Sounds", "Scenes");
        for (int i = 0; i < names.size(); i++) {
            list.copy(folder, folder.x(), folder.y() + 72 * i);
            list.bitmask(32, 71 + 72 * i, Font.small().mask(names.get(i)), Paint.of(Color.WHITE));
        }
    }

    private static void window(DisplayList.Builder list, String title, Rect inside) {
        Rect frame = new Rect(inside.x() - 4, inside.y() - 28, inside.width() + 8, inside.height() + 32);
        list.fill(new Rect(frame.x() + 8, frame.y() + 8, frame.width(), frame.height()), SHADOW);
        bevel(list, frame);
        list.fill(new Rect(inside.x(), frame.y() + 4, inside.width(), 21), Color.rgb(0x283890));
        list.bitmask(inside.x() + 6, frame.y() + 2, Font.builtIn().mask(title), Paint.of(Color.WHITE));
        bevel(list, new Rect(inside.right() - 18, frame.y() + 7, 15, 15));
        list.bitmask(inside.right() - 13, frame.y() + 8, Font.small().mask("X"), Paint.of(INK));
        list.fill(inside, NIGHT);
    }

    private static void bevel(DisplayList.Builder list, Rect area) {
        list.fill(area, INK)
                .fill(new Rect(area.x(), area.y(), area.width() - 1, area.height() - 1), Color.WHITE)
                .fill(new Rect(area.x() + 1, area.y() + 1, area.width() - 2, area.height() - 2), FACE);
    }

    /** Scrolls the terminal up, and writes a line at the bottom. */
    private static void print(DisplayList.Builder list, int line) {
        int last = TERMINAL.bottom() - LINE_HEIGHT;
        Rect kept = new Rect(TERMINAL.x(), TERMINAL.y() + LINE_HEIGHT, TERMINAL.width(), last - TERMINAL.y());
        list.copy(kept, TERMINAL.x(), TERMINAL.y())
                .fill(new Rect(TERMINAL.x(), last, TERMINAL.width(), LINE_HEIGHT), NIGHT)
                .bitmask(TERMINAL.x() + 6, last, Font.builtIn().mask(LOG.get(line % LOG.size())), PHOSPHOR);
    }

    /** Scrolls the graph left, and draws its newest two columns. */
    private static void plot(DisplayList.Builder list, int time) {
        int x = GRAPH.right() - 2;
        list.copy(new Rect(GRAPH.x() + 2, GRAPH.y(), GRAPH.width() - 2, GRAPH.height()), GRAPH.x(), GRAPH.y())
                .fill(new Rect(x, GRAPH.y(), 2, GRAPH.height()), NIGHT)
                .fill(new Rect(x, load(time), 2, GRAPH.bottom() - load(time)), Color.rgb(0x185040))
                .line(x + 1, load(time), x - 1, load(time - 1), PHOSPHOR);
        for (int y = GRAPH.y() + 10; time % 4 == 0 && y < GRAPH.bottom(); y += 20) {
            list.point(x, y, Paint.of(Color.rgb(0x608890)));
        }
    }

    private static int load(int time) {
        return GRAPH.y()
                + 70
                + (int) (34 * Math.sin(time / 13.0) + 18 * Math.sin(time / 4.7) + 6 * Math.sin(time / 1.9));
    }

    private static void dragOutline(DisplayList.Builder list, Rect box) {
        Paint flip = Paint.of(Color.WHITE).withLogicOp(LogicOp.XOR);
        list.line(box.x(), box.y(), box.right(), box.y(), flip)
                .line(box.right(), box.y(), box.right(), box.bottom(), flip)
                .line(box.right(), box.bottom(), box.x(), box.bottom(), flip)
                .line(box.x(), box.bottom(), box.x(), box.y(), flip);
    }
}
