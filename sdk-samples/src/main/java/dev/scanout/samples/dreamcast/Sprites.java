package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.Blend;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** Sprites in two lists. The chip sorts them all by depth, so the sparks weave between the coins. */
final class Sprites implements Animation {
    private final PowerVr pvr;
    private final Polygon coin;
    private final Polygon spark;

    Sprites(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
        pvr.setDither(true);
        pvr.setBackground(Background.gradient(Color.rgb(0x080820), Color.rgb(0x3A1858), 480));
        coin = Polygon.textured(pvr.upload(PvrTexture.encode(Art.coin())
                        .format(TextureFormat.ARGB1555)
                        .build()))
                .withFilter(TextureFilter.BILINEAR);
        spark = Polygon.textured(pvr.upload(PvrTexture.encode(Art.glow())
                        .format(TextureFormat.RGB565)
                        .build()))
                .withFilter(TextureFilter.BILINEAR)
                .withBlend(Blend.ADD);
    }

    @Override
    public void frame(int number, Camera camera) {
        double time = number / 60.0;
        pvr.present(DisplayList.builder()
                .punchThrough(list -> coins(list, time))
                .translucent(list -> sparks(list, time))
                .build());
        camera.capture(Screen.MAIN);
    }

    private void coins(PolygonList list, double time) {
        for (int i = 0; i < 18; i++) {
            double angle = time * 0.6 + i * Math.PI / 9;
            Color light = Color.rgb(0x50406A).mix(Color.WHITE, 0.6 + 0.5 * Math.sin(angle));
            double turn = Math.max(0.12, Math.abs(Math.cos(2 * time + i * 0.45)));
            list.sprites(coin, light).sprite(onRing(angle, 0, 76 * turn, 76, 0));
        }
    }

    private void sparks(PolygonList list, double time) {
        for (int i = 0; i < 240; i++) {
            double angle = i * Math.PI / 120 - time * 0.3;
            double coil = angle * 6 + i % 2 * Math.PI + time * 2;
            Color color = Color.rgb(i % 2 == 0 ? 0x40B0FF : 0xFF50B0);
            list.sprites(spark, color).sprite(onRing(angle, 62 * Math.sin(coil), 38, 38, 0.5));
        }
    }

    /**
     * A sprite on a ring that is seen from a little above. At one depth, rounding would decide which of two is in
     * front; so depths go in steps, and the sparks are a part of a step nearer than the coins.
     */
    private static Sprite onRing(double angle, double lift, double width, double height, double nearer) {
        double z = 1 / (1 - 0.3 * Math.sin(angle));
        double x = 320 + (240 * Math.cos(angle) - width / 2) * z;
        double y = 205 + (90 * Math.sin(angle) + lift - height / 2) * z;
        double depth = (Math.floor(256 * z) + nearer) / 256;
        return Sprite.rectangle((float) x, (float) y, (float) (width * z), (float) (height * z), (float) depth);
    }
}
