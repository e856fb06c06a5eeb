package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.permedia2.Blend;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFilter;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.TextureWrap;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** A ring of columns round a turning knot, on a polished floor at dusk. The host transforms and lights; the chip does the rest. */
final class Showcase implements Animation {
    private static final Color HAZE = Color.rgb(0xE89A6E);
    private static final Vector3f SUN = new Vector3f(-0.6f, 0.5f, 0.6f).normalize();
    private static final int COLUMNS = 9;
    private static final float RING = 5;

    private final Permedia2 card;
    private final Material sky;
    private final Material stone;
    private final Material gold;
    private final Material floor;
    private final Material glow;

    Showcase(Bus bus) {
        card = Permedia2.open(bus, VideoMode.VGA_640X480);
        sky = smooth(TempleArt.sky(HAZE), TextureFormat.ARGB8888).withWrapV(TextureWrap.CLAMP);
        stone = solid(smooth(TempleArt.flutedStone(), TextureFormat.PAL8));
        gold = solid(smooth(TempleArt.goldReflections(), TextureFormat.RGB565));
        floor = solid(smooth(TempleArt.marbleTiles(), TextureFormat.RGB565))
                .withBlend(Blend.ALPHA)
                .withOpacity(175);
        glow = smooth(TempleArt.glow(), TextureFormat.ARGB8888)
                .withWrap(TextureWrap.CLAMP)
                .withBlend(Blend.ADD)
                .withDepthTest(Comparison.LESS)
                .withDepthWrite(false);
    }

    @Override
    public void frame(int number, Camera camera) {
        float time = number / 60f;
        float orbit = 0.35f + time / 5;
        Matrix4f view = new Matrix4f().lookAt(10.5f * sin(orbit), 2.1f, 10.5f * cos(orbit), 0, 2.1f, 0, 0, 1, 0);
        DisplayList.Builder list = DisplayList.builder().clear(HAZE).clearDepth();
        drawSky(list, orbit);
        // The floor is see-through, and the temple is drawn again upside down beneath it.
        drawTemple(new Projector(list, new Matrix4f(view).scale(1, -1, 1)), time);
        Projector upright = new Projector(list, view);
        upright.sheet(floor, 40, 40, (u, v) -> {
            Vector3f at = new Vector3f(80 * u - 40, 0, 80 * v - 40);
            return new Projector.Point(at, at.x / 4, at.z / 4, Color.WHITE.mix(Color.rgb(0x7868A0), at.length() / 9));
        });
        drawTemple(upright, time);
        for (int i = 0; i < 7; i++) {
            float angle = time + i * 0.9f;
            Vector3f at = new Vector3f(2.9f * cos(angle), 2.2f + 1.3f * sin(2 * angle + i), 2.9f * sin(angle));
            upright.billboard(glow, at, 0.7f, Color.rgb(0x58C8FF).mix(Color.rgb(0xFF78C8), i / 6.0));
        }
        card.present(list.build());
        camera.capture(Screen.MAIN);
    }

    private void drawSky(DisplayList.Builder list, float orbit) {
        float left = -orbit / (float) Math.PI % 1;
        list.material(sky)
                .strip(
                        Vertex.at(0, 0).withUv(left, 0),
                        Vertex.at(640, 0).withUv(left + 0.5f, 0),
                        Vertex.at(0, 240).withUv(left, 1),
                        Vertex.at(640, 240).withUv(left + 0.5f, 1));
    }

    private void drawTemple(Projector projector, float time) {
        for (int i = 0; i < COLUMNS; i++) {
            float angle = turn((i + 0.5f) / COLUMNS) + 0.35f;
            Vector3f foot = new Vector3f(RING * sin(angle), 0, RING * cos(angle));
            lathe(projector, foot, 12, 3, new float[] {0.5f, 0, 0.5f, 0.2f, 0.33f, 0.35f, 0.27f, 3.9f, 0.48f, 4.2f});
        }
        lathe(projector, new Vector3f(), 36, 24, new float[] {4.5f, 4.7f, 4.5f, 4.2f, 5.5f, 4.2f, 5.5f, 4.5f, 5.7f, 4.7f
        });
        lathe(projector, new Vector3f(), 24, 8, new float[] {1.7f, 0, 1.7f, 0.2f, 1.3f, 0.2f, 1.3f, 0.4f, 0, 0.4f});
        Matrix4f spin =
                new Matrix4f().translate(0, 2.2f, 0).rotateY(0.6f + time).rotateX(0.3f);
        projector.sheet(gold, 96, 10, (u, v) -> {
            Vector3f along = knot(u + 0.001f).sub(knot(u)).normalize();
            Vector3f normal =
                    along.cross(0, 0, 1, new Vector3f()).normalize().rotateAxis(turn(v), along.x, along.y, along.z);
            Vector3f at = spin.transformPosition(knot(u).fma(0.27f, normal));
            Vector3f facing = projector.toView(spin.transformDirection(normal));
            return new Projector.Point(at, 0.5f + 0.48f * facing.x, 0.5f - 0.48f * facing.y, Color.WHITE);
        });
    }

    /** Turns an outline, given as pairs of radius and height, round an upright axis. */
    private void lathe(Projector projector, Vector3f foot, int sides, int repeats, float[] outline) {
        for (int i = 0; i + 3 < outline.length; i += 2) {
            float radius = outline[i];
            float height = outline[i + 1];
            float outward = outline[i + 2] - radius;
            float upward = outline[i + 3] - height;
            projector.sheet(stone, sides, 1, (u, v) -> {
                Vector3f at = new Vector3f(radius + v * outward, height + v * upward, 0)
                        .rotateY(turn(u))
                        .add(foot);
                float light = new Vector3f(upward, -outward, 0)
                        .normalize()
                        .rotateY(turn(u))
                        .dot(SUN);
                Color shade = Color.rgb(0x504878).mix(Color.rgb(0xFFE8C8), 0.35 + 0.75 * light);
                return new Projector.Point(at, repeats * u, at.y / 2, shade);
            });
        }
    }

    private static Vector3f knot(float along) {
        float radius = 1 + 0.42f * cos(turn(3 * along));
        return new Vector3f(radius * cos(turn(2 * along)), radius * sin(turn(2 * along)), 0.5f * sin(turn(3 * along)));
    }

    private Material smooth(Image image, TextureFormat format) {
        return Material.textured(card.upload(
                        Permedia2Texture.encode(image).format(format).build()))
                .withFilter(TextureFilter.BILINEAR);
    }

    private static Material solid(Material material) {
        return material.withDepthTest(Comparison.LESS).withFog(HAZE);
    }

    private static float turn(float part) {
        return 2 * (float) Math.PI * part;
    }

    private static float sin(float angle) {
        return (float) Math.sin(angle);
    }

    private static float cos(float angle) {
        return (float) Math.cos(angle);
    }
}
