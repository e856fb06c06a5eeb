package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** Two whirlpools of palette indices. After the first frame nothing is drawn: only the RAMDAC's colours move. */
final class PaletteCycle implements Animation {
    private static final VideoMode MODE = VideoMode.VGA_640X480.withFormat(FramebufferFormat.INDEX8);
    private static final Palette EMBERS = Palette.gradient(
            256,
            Color.rgb(0x0B1026),
            Color.rgb(0x1B4F8A),
            Color.rgb(0x35C4C8),
            Color.rgb(0xFFF3D1),
            Color.rgb(0xFF9E3D),
            Color.rgb(0xB0245F),
            Color.rgb(0x0B1026));

    private final Permedia2 card;

    PaletteCycle(Bus bus) {
        card = Permedia2.open(bus, MODE);
        IndexedImage picture = IndexedImage.generate(
                MODE.width(),
                MODE.height(),
                (x, y) -> Math.floorMod(Math.round(256 * (whirl(x - 200, y - 200) - whirl(x - 450, y - 290))), 256));
        card.present(DisplayList.builder(MODE).image(0, 0, picture).build());
    }

    @Override
    public void frame(int number, Camera camera) {
        card.setPalette(EMBERS.rotate(3 * number));
        camera.capture(Screen.MAIN);
    }

    /** In turns of the palette: three arms of a logarithmic spiral. */
    private static double whirl(int x, int y) {
        return 3 * Math.atan2(y, x) / (2 * Math.PI) + 1.1 * Math.log(1 + Math.hypot(x, y));
    }
}
