package dev.scanout.samples.nv1;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** Hexagons that shrink and turn, each wall in its own palette entry. After the first frame only the palette changes. */
final class Tunnel implements Animation {
    private static final Color DARK = Color.rgb(0x0A0624);
    private static final Palette COLORS = Palette.gradient(
            256, DARK, Color.rgb(0x5A2BD8), Color.rgb(0x28D8F0), Color.WHITE, Color.rgb(0xFF5A8C), DARK);

    private final Nv1 card;

    Tunnel(Bus bus) {
        card = Nv1.open(bus, VideoMode.VGA_640X480.withDepth(ColorDepth.INDEXED_8));
        DisplayList.Builder list = DisplayList.builder();
        for (int ring = 0; ring < 72; ring++) {
            for (int wall = 0; wall < 6; wall++) {
                Paint paint = Paint.ofPixel((ring * 11 + wall % 2 * 26) & 255);
                list.triangle(corner(ring, wall), corner(ring, wall + 1), Vertex.at(320, 240), paint);
            }
        }
        card.present(list.build());
    }

    private static Vertex corner(int ring, int wall) {
        double radius = 480 * Math.pow(0.94, ring);
        double angle = wall * Math.PI / 3 + ring * 0.05;
        return Vertex.at(
                (float) Math.rint(320 + radius * Math.cos(angle)), (float) Math.rint(240 + radius * Math.sin(angle)));
    }

    @Override
    public void frame(int number, Camera camera) {
        card.setPalette(COLORS.rotate(-3 * number));
        camera.capture(Screen.MAIN);
    }
}
