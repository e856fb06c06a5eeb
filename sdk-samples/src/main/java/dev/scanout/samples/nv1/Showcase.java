package dev.scanout.samples.nv1;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.nv1.Operation;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Patch;
import dev.scanout.nv1.PatternShape;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.scene.Camera;
import java.util.ArrayList;
import java.util.List;

/**
 * A flying carpet of curved patches. The chip has no depth buffer, so they go from back to front; each is shaded toward the
 * pattern's colour by the betas at its nine points. The device's picture of a patch is an approximation.
 */
final class Showcase implements Animation {
    private static final int ACROSS = 8;
    private static final int DOWN = 6;
    private static final int SIDE = 64;
    private static final Paint SHADE = Paint.of(Color.rgb(0x140828));
    private static final Vector3 LIGHT = new Vector3(-0.65f, 0.6f, 0.3f).normalized();
    private static final Camera VIEW =
            Camera.at(0, 10.1f, 8.9f).lookingAt(0.2f, -0.6f, 0).withFovY(0.61f);

    private final Nv1 card;
    private final List<Nv1Texture> pieces = new ArrayList<>();

    Showcase(Bus bus) {
        card = Nv1.open(bus, VideoMode.VGA_640X480);
        card.setDither(true);
        Image carpet = Image.generate(ACROSS * SIDE, DOWN * SIDE, Showcase::weave);
        for (int piece = 0; piece < ACROSS * DOWN; piece++) {
            pieces.add(Nv1Texture.encode(carpet.crop(piece % ACROSS * SIDE, piece / ACROSS * SIDE, SIDE, SIDE))
                    .build());
        }
    }

    @Override
    public void frame(int number, dev.scanout.samples.Camera camera) {
        DisplayList.Builder list = DisplayList.builder();
        for (int y = 0; y < 480; y += 2) {
            list.fill(
                    new Rect(0, y, 640, 2),
                    Paint.of(Color.rgb(0x080A30).mix(Color.rgb(0x2E6E96), Math.pow(y / 480.0, 1.6))));
        }
        for (int star = 0; star < 160; star++) {
            Paint twinkle = Paint.of(Color.rgb(0x6070B0).mix(Color.WHITE, Math.sin(star + number / 20.0)));
            list.point(star * star * 37 % 641, star * star * star * 11 % 397, twinkle);
        }
        list.pattern(PatternShape.SQUARE_8X8, 0, SHADE, SHADE).operation(Operation.BLEND_PATTERN);
        for (int piece = 0; piece < pieces.size(); piece++) {
            List<Vertex> points = new ArrayList<>();
            int row = piece / ACROSS;
            for (int down = 0; down < 3; down++) {
                for (int across = 0; across < 3; across++) {
                    points.add(project(piece % ACROSS + across / 2.0, row + down / 2.0, number / 60.0));
                }
            }
            list.patch(Patch.quadratic(pieces.get(piece), points).withLit(true));
        }
        card.present(list.build());
        camera.capture(Screen.MAIN);
    }

    private static Vertex project(double u, double v, double time) {
        Vector3 point = surface(u, v, time);
        Vector3 normal = surface(u, v + 0.01, time)
                .minus(point)
                .cross(surface(u + 0.01, v, time).minus(point))
                .normalized();
        int beta = (int) Math.max(60, Math.min(255, 105 + 185 * normal.dot(LIGHT)));
        Transform sway = Transform.IDENTITY.rotatedY((float) (0.22 + 0.1 * Math.sin(0.6 * time)));
        Vector3 pixel = VIEW.project(sway.apply(point), 640, 480).orElseThrow();
        return Vertex.at(pixel.x(), pixel.y()).withBeta(beta);
    }

    private static Vector3 surface(double u, double v, double time) {
        double lift = 0.42 * Math.sin(1.45 * u + 0.4 * v - 2.4 * time) + 0.14 * Math.sin(1.3 * v + 1.7 * time);
        return new Vector3((float) (u - ACROSS / 2.0), (float) lift, (float) (v - DOWN / 2.0));
    }

    /** A border, a lattice and a medallion. */
    private static Color weave(int x, int y) {
        Color gold = Color.rgb(0xFFD060);
        Color navy = Color.rgb(0x18307A);
        int edge = Math.min(Math.min(x, ACROSS * SIDE - 1 - x), Math.min(y, DOWN * SIDE - 1 - y));
        int diamond = Math.abs(x % 32 - 16) + Math.abs(y % 32 - 16);
        if (edge < 38) {
            return edge < 4 || edge > 32 || diamond < 5 ? gold : diamond < 11 ? Color.rgb(0x20B8B0) : navy;
        }
        double dx = x - ACROSS * SIDE / 2.0;
        double dy = y - DOWN * SIDE / 2.0;
        int ring = (int) (Math.hypot(dx, 1.3 * dy) / (17 + 2.2 * Math.cos(12 * Math.atan2(dy, dx))));
        if (ring < 8) {
            return List.of(gold, navy, Color.rgb(0xFFF4E0), Color.rgb(0x20B8B0), navy, Color.rgb(0xF06030), navy, gold)
                    .get(ring);
        }
        return diamond < 4 ? gold : Color.rgb(diamond > 13 && diamond < 18 ? 0xF05848 : 0xB81838);
    }
}
