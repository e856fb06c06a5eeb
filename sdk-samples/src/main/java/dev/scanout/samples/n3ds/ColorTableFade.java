package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.n3ds.ColorTable;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.Gx;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** The picture is drawn once. Each frame loads 256 colours, which take it from dusk to a blue night and back. */
final class ColorTableFade implements Animation {
    private static final int FRAMES_A_CYCLE = 120;

    private final Display top;

    ColorTableFade(Bus bus) {
        top = Gx.open(bus).top();
        top.present(top.canvas().paint(new Rect(0, 0, 400, 240), Landscape::colorAt));
    }

    @Override
    public void frame(int number, Camera camera) {
        double night = Math.abs(Math.sin(Math.PI * number / FRAMES_A_CYCLE));
        top.setPalette(
                ColorTable.generate(level -> ColorTable.IDENTITY.get(level).mix(moonlit(level), night)));
        camera.capture(Screen.TOP);
    }

    /** Each channel has a curve of its own: red all but goes, and blue lingers. */
    private static Color moonlit(int level) {
        double part = level / 255.0;
        return Color.rgb(
                (int) (60 * part * part), (int) (150 * Math.pow(part, 1.4)), (int) (210 * Math.pow(part, 1.2)));
    }
}
