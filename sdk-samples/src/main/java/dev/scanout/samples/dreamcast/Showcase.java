package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.Blend;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Fog;
import dev.scanout.dreamcast.FogMode;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Geometry;
import dev.scanout.model.Model;
import dev.scanout.model.ModelPart;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Trefoil;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sun;
import java.util.ArrayList;
import java.util.List;

/**
 * A temple at dusk: mipmapped textures, table fog, highlights in the offset colour, glass that the chip sorts for each pixel,
 * and shadow volumes. It is drawn through the pipeline, so each picture is of the frame before.
 */
final class Showcase implements Animation {
    private static final Color HAZE = Color.rgb(0xF2B48C);
    private static final List<Color> GLASS = List.of(Color.rgb(0x1478FF), Color.rgb(0xF01468), Color.rgb(0x10C850));
    private static final Sun SUN =
            Sun.from(-0.62f, 0.76f, 0.12f).withColor(Color.rgb(0x9DA377)).withAmbient(Color.rgb(0x8680A4));
    private static final float SHADOW_LENGTH = 8;

    private final Model floor =
            Model.of(Shapes.plane(12).withRepeats(48, 48).transformed(Transform.IDENTITY.scaled(48)));
    private final Model knot = Model.of(Trefoil.of(144, 10).withRepeats(18, 2)).withParts(part -> part.withShine(1));
    private final Model coarseKnot = Model.of(Trefoil.of(40, 6));
    private final Model crystal = Model.of(
                    Shapes.lathe(6, 0, -1.1f, 0.5f, 0, 0, 1.1f).faceted())
            .withParts(part -> part.withDoubleSided(true));
    private final Model stones = temple(
            Shapes.lathe(24, 2.4f, 0, 2.4f, 0.25f, 1.9f, 0.25f, 1.9f, 0.5f, 0, 0.5f),
            Shapes.lathe(14, 0.7f, 0, 0.7f, 0.3f, 0.48f, 0.5f, 0.4f, 5, 0.7f, 5.35f, 0.7f, 5.6f, 0, 5.6f));
    private final Model coarseStones = temple(
            Shapes.lathe(16, 2.4f, 0, 2.4f, 0.25f, 0, 0.25f),
            Shapes.lathe(8, 0.5f, 0, 0.42f, 5.2f, 0.7f, 5.6f, 0, 5.6f));

    private final PowerVr pvr;
    private final PvrRenderer renderer;
    private final Polygon tiles;
    private final Polygon marble;
    private final Polygon gold;
    private final Polygon glow;

    Showcase(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
        renderer = PvrRenderer.on(pvr);
        pvr.setDither(true);
        pvr.setShadowScale(135);
        pvr.setFog(Fog.linear(HAZE, 12, 44));
        pvr.setBackground(Background.gradient(Color.rgb(0x4A4A94), HAZE, 183));
        tiles = solid(Art.tiles()).withShadowed(true);
        marble = solid(Art.marble());
        gold = solid(Art.goldBraid()).withOffsetColor(true);
        glow = textured(Art.glow()).withBlend(Blend.ADD);
        pvr.submit(frameAt(0));
    }

    @Override
    public void frame(int number, dev.scanout.samples.Camera camera) {
        pvr.submit(frameAt((number + 1) / 60f));
        camera.capture(Screen.MAIN);
    }

    /** A plinth in a ring of columns. The marble's veins are laid by position, so that they run through every face. */
    private static Model temple(Geometry plinth, Geometry column) {
        List<ModelPart> stones = new ArrayList<>(List.of(ModelPart.of(veined(plinth))));
        for (int i = 0; i < 8; i++) {
            Transform place = Transform.IDENTITY
                    .rotatedY((i + 0.5f) * (float) Math.PI / 4)
                    .translated(8.6f, 0, 0);
            stones.add(ModelPart.of(veined(column).transformed(place)));
        }
        return Model.of(stones);
    }

    private static Geometry veined(Geometry stone) {
        return stone.withUvs((at, normal) -> new Vector3((at.x() + at.z()) / 3, (at.y() + at.z()) / 3, 0));
    }

    private DisplayList frameAt(float time) {
        Vector3 eye =
                Transform.IDENTITY.rotatedY(0.2f * (float) Math.sin(0.5 * time)).apply(new Vector3(0, 4.2f, 11.2f));
        Camera camera = Camera.at(eye.x(), eye.y(), eye.z())
                .lookingAt(0, 2.3f, 0)
                .withFovY(0.85f)
                .withNear(0.5f);
        Transform spin = Transform.IDENTITY
                .translated(0, 3.1f, 0)
                .rotatedX(-0.2f)
                .rotatedY(0.8f * time + 0.3f)
                .rotatedZ(0.3f * time)
                .scaled(1.6f);
        Scene casters =
                seenBy(camera).model(coarseStones).model(coarseKnot, spin).build();
        return DisplayList.builder()
                .opaque(list -> {
                    renderer.draw(seenBy(camera).model(floor).build(), list, tiles);
                    renderer.draw(seenBy(camera).model(stones).build(), list, marble);
                    renderer.draw(seenBy(camera).model(knot, spin).build(), list, gold);
                })
                .opaqueModifiers(list -> renderer.castShadows(casters, list, SHADOW_LENGTH))
                .translucent(list -> crystals(list, camera, time))
                .build();
    }

    private void crystals(PolygonList list, Camera camera, float time) {
        for (int i = 0; i < 6; i++) {
            Color color = GLASS.get(i % GLASS.size());
            Transform place = Transform.IDENTITY
                    .rotatedY(i * (float) Math.PI / 3 - 0.5f * time - 0.1f)
                    .translated(3.6f, 2.1f + 0.4f * (float) Math.sin(2 * time + i * 2), 0)
                    .rotatedY(2 * time);
            renderer.draw(
                    seenBy(camera)
                            .model(crystal.withColor(color.withAlpha(165)), place)
                            .build(),
                    list);
            Vector3 middle = camera.project(place.apply(Vector3.ZERO), 640, 480).orElseThrow();
            float side = 1380 / middle.z();
            list.sprites(glow, color.withAlpha(90))
                    .sprite(Sprite.rectangle(middle.x() - side / 2, middle.y() - side / 2, side, side, 1 / middle.z()));
        }
    }

    private static Scene.Builder seenBy(Camera camera) {
        return Scene.builder().camera(camera).sun(SUN);
    }

    private Polygon solid(Image image) {
        return textured(image).withFog(FogMode.TABLE);
    }

    private Polygon textured(Image image) {
        PvrTexture texture =
                PvrTexture.encode(image).format(TextureFormat.RGB565).mipmaps().build();
        return Polygon.textured(pvr.upload(texture)).withFilter(TextureFilter.BILINEAR);
    }
}
