package dev.scanout.samples.permedia2;

import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.permedia2.Blend;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Surface;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.Arrays;

/** The same picture twice: swapped as in the manual's example of what not to do, and with SuspendUntilFrameBlank. */
final class Tearing implements Animation {
    private static final int BLADES = 14;
    private static final Palette RAINBOW = Palette.gradient(
            BLADES + 1,
            Color.rgb(0xFF4D6D),
            Color.rgb(0xFFC233),
            Color.rgb(0x3DDC97),
            Color.rgb(0x38A3FF),
            Color.rgb(0xB56BFF),
            Color.rgb(0xFF4D6D));

    private final Permedia2 card;

    Tearing(Bus bus) {
        card = Permedia2.open(bus, VideoMode.VGA_640X480);
        card.submit(pinwheel(-8));
        card.finish();
    }

    @Override
    public void frame(int number, Camera camera) {
        Surface shown = card.frontBuffer();
        Surface hidden = card.backBuffer();
        card.bus().await(Event.VBLANK);

        // Wrong: ScreenBase skips the FIFO, so the buffer is on the screen while the core is still drawing it.
        show(shown);
        card.submit(pinwheel(number), hidden);
        show(hidden);
        card.submit(pinwheel(number + 1), shown);
        Image wrong = camera.capture(Screen.MAIN, "wrong");

        card.finish();
        show(shown);
        card.bus().await(Event.VBLANK);

        // Right: the swap waits in the FIFO behind the drawing.
        card.present(pinwheel(number));
        Image right = camera.capture(Screen.MAIN, "right");

        camera.show("side-by-side", sideBySide(wrong, right));
    }

    private void show(Surface buffer) {
        card.bus().write32(SCREEN_BASE.address(), buffer.screenBase());
    }

    /** Two blended layers take far longer to draw than the blank lasts. */
    private static DisplayList pinwheel(int number) {
        DisplayList.Builder list = DisplayList.builder().clear(Color.rgb(0x141B33));
        for (int layer = 0; layer < 2; layer++) {
            list.material(Material.GOURAUD.withBlend(Blend.ALPHA).withOpacity(layer == 0 ? 70 : 235));
            for (int blade = 0; blade < BLADES; blade++) {
                double angle = 2 * Math.PI * (blade + 0.5 * layer) / BLADES + number * (layer == 0 ? -0.01 : 0.03);
                double spread = 2 * Math.PI / BLADES * (layer == 0 ? 1 : 0.6);
                Color color = RAINBOW.get(blade);
                list.triangle(
                        Vertex.at(320, 240).withColor(color.mix(Color.WHITE, 0.8)),
                        rim(angle).withColor(color),
                        rim(angle + spread).withColor(color.mix(Color.BLACK, 0.5)));
            }
        }
        return list.build();
    }

    private static Vertex rim(double angle) {
        return Vertex.at(320 + 420 * (float) Math.cos(angle), 240 + 420 * (float) Math.sin(angle));
    }

    private static Image sideBySide(Image left, Image right) {
        int gap = 8;
        int width = left.width() + gap + right.width();
        int[] leftPixels = left.toArgb();
        int[] rightPixels = right.toArgb();
        int[] both = new int[width * left.height()];
        for (int y = 0; y < left.height(); y++) {
            int gapStart = y * width + left.width();
            System.arraycopy(leftPixels, y * left.width(), both, y * width, left.width());
            Arrays.fill(both, gapStart, gapStart + gap, Color.WHITE.argb());
            System.arraycopy(rightPixels, y * right.width(), both, gapStart + gap, right.width());
        }
        return Image.ofArgb(width, left.height(), both);
    }
}
