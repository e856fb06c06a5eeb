package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureWrap;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** The texture and the display list never change; only the palette does. */
final class PaletteCycling implements Animation {
    private static final Color NIGHT = Color.rgb(0x120A3A);
    private static final Palette COLORS = Palette.gradient(
            256, NIGHT, Color.rgb(0xB0206A), Color.rgb(0xFF9A3C), Color.rgb(0xFFF4C8), Color.rgb(0x1FB5C4), NIGHT);

    private final PowerVr pvr;
    private final VramTexture plasma;
    private final DisplayList scene;

    PaletteCycling(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
        pvr.setDither(true);
        plasma = pvr.upload(PvrTexture.encode(IndexedImage.generate(512, 512, PaletteCycling::phase), COLORS)
                .format(TextureFormat.PAL8)
                .build());
        Polygon polygon =
                Polygon.textured(plasma).withFilter(TextureFilter.BILINEAR).withWrap(TextureWrap.CLAMP);
        scene = DisplayList.builder()
                .opaque(list -> list.sprites(polygon).sprite(Sprite.rectangle(0, -80, 640, 640, 1)))
                .build();
    }

    private static int phase(int x, int y) {
        double swirl = Math.atan2(y - 256, x - 256) / Math.PI * 384 + 150 * Math.log(1 + Math.hypot(x - 256, y - 256));
        return (int) Math.floor(swirl + 40 * Math.sin(x / 23.0) * Math.sin(y / 19.0)) & 255;
    }

    @Override
    public void frame(int number, Camera camera) {
        pvr.setPalette(plasma, COLORS.rotate(2 * number));
        pvr.present(scene);
        camera.capture(Screen.MAIN);
    }
}
