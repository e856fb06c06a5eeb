package dev.scanout.samples;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import java.util.function.BiConsumer;

/** What both cards' cursor samples show: a picture that is drawn once, and two cursors that wander over it. */
public final class Pointers {
    public static final Image ARROW = Image.generate(22, 32, Pointers::arrow);

    /** The ring is a cursor's picture, and the disc in it is where that cursor inverts the screen. */
    public static final Image RING = Image.generate(
            32, 32, (x, y) -> radius(x, y) >= 13 && radius(x, y) < 16 ? Color.rgb(0xFFC857) : Color.TRANSPARENT);

    public static final Bitmask DISC = Bitmask.generate(32, 32, (x, y) -> radius(x, y) < 13);

    private static final int FRAMES_EACH = 90;

    private Pointers() {}

    /** Hands out the coloured tiles of a 640x480 picture. */
    public static void tiles(BiConsumer<Rect, Color> fill) {
        for (int y = 0; y < 480; y += 40) {
            for (int x = 0; x < 640; x += 40) {
                Color hue =
                        Color.rgb(0x2858C8).mix(Color.rgb(0xE8487A), x / 600.0).mix(Color.rgb(0xFF9020), y / 900.0);
                fill.accept(new Rect(x, y, 40, 40), (x + y) % 80 == 0 ? hue : hue.mix(Color.BLACK, 0.35));
            }
        }
    }

    /** The two cursors take turns. */
    public static boolean showsArrow(int frame) {
        return frame / FRAMES_EACH % 2 == 0;
    }

    /** The path runs off each edge of the screen. */
    public static int x(int frame) {
        return 304 + (int) (320 * Math.sin(frame / 70.0));
    }

    public static int y(int frame) {
        return 224 + (int) (240 * Math.sin(frame / 47.0));
    }

    private static Color arrow(int x, int y) {
        if (!inArrow(x, y)) {
            return inArrow(x - 2, y - 2) ? Color.rgb(0x303048) : Color.TRANSPARENT;
        }
        boolean inner = inArrow(x - 1, y) && inArrow(x + 1, y) && inArrow(x, y - 1) && inArrow(x, y + 1);
        return inner ? Color.WHITE : Color.BLACK;
    }

    private static boolean inArrow(int x, int y) {
        return x >= 0 && y < 30 && ((x <= y && x + 2 * y < 52) || (y > 16 && Math.abs(2 * x - y + 2) < 5));
    }

    private static double radius(int x, int y) {
        return Math.hypot(x - 15.5, y - 15.5);
    }
}
