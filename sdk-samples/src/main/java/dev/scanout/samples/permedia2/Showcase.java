package dev.scanout.samples.permedia2;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Geometry;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.permedia2.Blend;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Renderer;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFilter;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.TextureWrap;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Trefoil;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sun;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A ring of columns round a turning knot, on a polished floor at dusk. The host transforms and lights; the chip does the rest. */
final class Showcase implements Animation {
    private static final Color HAZE = Color.rgb(0xE89A6E);
    private static final Sun SUN =
            Sun.from(-0.6f, 0.5f, 0.6f).withColor(Color.rgb(0x8C8040)).withAmbient(Color.rgb(0x807490));
    private static final int COLUMNS = 9;
    private static final float RING = 5;

    private final Model temple = temple();
    private final Model ground = ground();
    private final Geometry knot = Trefoil.of(96, 10);
    private final Model square = unlit(Shapes.plane(1));
    private final Permedia2 card;
    private final Permedia2Renderer renderer;
    private final Material sky;
    private final Material stone;
    private final Material gold;
    private final Material floor;
    private final Material glow;

    Showcase(Bus bus) {
        card = Permedia2.open(bus, VideoMode.VGA_640X480);
        renderer = Permedia2Renderer.on(card);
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
    public void frame(int number, dev.scanout.samples.Camera camera) {
        float time = number / 60f;
        float orbit = 0.35f + time / 5;
        Camera view = Camera.at(10.5f * sin(orbit), 2.1f, 10.5f * cos(orbit))
                .lookingAt(0, 2.1f, 0)
                .withFovY(0.865f)
                .withNear(1);
        DisplayList.Builder list = DisplayList.builder().clear(HAZE).clearDepth();
        drawSky(list, orbit);

        // The floor is see-through, and the temple is drawn again upside down beneath it.
        drawTemple(list, view, Transform.IDENTITY.scaled(1, -1, 1), time);
        renderer.draw(seenBy(view).model(ground).build(), list, floor);
        drawTemple(list, view, Transform.IDENTITY, time);

        Scene.Builder sparks = seenBy(view);
        for (int i = 0; i < 7; i++) {
            float angle = time + i * 0.9f;
            sparks.model(
                    square.withColor(Color.rgb(0x58C8FF).mix(Color.rgb(0xFF78C8), i / 6.0)),
                    Transform.IDENTITY
                            .translated(2.9f * cos(angle), 2.2f + 1.3f * sin(2 * angle + i), 2.9f * sin(angle))
                            .rotatedY(orbit)
                            .rotatedX(turn(0.25f))
                            .scaled(0.7f));
        }
        renderer.draw(sparks.build(), list, glow);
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

    private void drawTemple(DisplayList.Builder list, Camera view, Transform world, float time) {
        Sun sun = SUN.withDirection(world.applyToDirection(SUN.direction()));
        renderer.draw(seenBy(view).sun(sun).model(temple, world).build(), list, stone);

        // The gold is a picture of a shiny ball, looked up by where each normal points on the screen.
        Transform spin = world.translated(0, 2.2f, 0).rotatedY(0.6f + time).rotatedX(0.3f);
        Transform toEye = view.view().times(spin);
        Geometry mirroring = knot.withUvs((at, normal) -> {
            Vector3 facing = toEye.applyToDirection(normal);
            return new Vector3(0.5f + 0.48f * facing.x(), 0.5f - 0.48f * facing.y(), 0);
        });
        renderer.draw(seenBy(view).model(unlit(mirroring), spin.scaled(1.27f)).build(), list, gold);
    }

    private static Scene.Builder seenBy(Camera view) {
        return Scene.builder().camera(view).fog(HAZE, 8, 28);
    }

    private static Model temple() {
        List<Geometry> stones = new ArrayList<>();
        Geometry column = Shapes.lathe(12, 0.5f, 0, 0.5f, 0.2f, 0.33f, 0.35f, 0.27f, 3.9f, 0.48f, 4.2f)
                .withRepeats(3, 1);
        for (int i = 0; i < COLUMNS; i++) {
            stones.add(column.transformed(Transform.IDENTITY
                    .rotatedY(turn((i + 0.5f) / COLUMNS) + 0.35f)
                    .translated(0, 0, RING)));
        }
        stones.add(Shapes.lathe(36, 4.5f, 4.7f, 4.5f, 4.2f, 5.5f, 4.2f, 5.5f, 4.5f, 5.7f, 4.7f)
                .withRepeats(24, 0.25f));
        stones.add(Shapes.lathe(24, 1.7f, 0, 1.7f, 0.2f, 1.3f, 0.2f, 1.3f, 0.4f, 0, 0.4f)
                .withRepeats(8, 0.25f));
        return Model.of(Shapes.join(stones));
    }

    /** Darker away from the middle. */
    private static Model ground() {
        Geometry plane = Shapes.plane(40).withRepeats(20, 20).transformed(Transform.IDENTITY.scaled(40));
        float[] positions = plane.positions();
        return unlit(plane.withColors(IntStream.range(0, plane.vertexCount())
                .map(i -> Color.WHITE
                        .mix(Color.rgb(0x7868A0), Vector3.of(positions, i).length() / 9)
                        .argb())
                .toArray()));
    }

    private static Model unlit(Geometry geometry) {
        return Model.of(geometry).withParts(part -> part.withLit(false));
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
