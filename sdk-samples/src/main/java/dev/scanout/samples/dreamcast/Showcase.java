package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.Blend;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Fog;
import dev.scanout.dreamcast.FogMode;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/**
 * A temple at dusk: mipmapped textures, table fog, highlights in the offset colour, glass that the chip sorts for each pixel,
 * and shadow volumes. It is drawn through the pipeline, so each picture is of the frame before.
 */
final class Showcase implements Animation {
    private static final Color HAZE = Color.rgb(0xF2B48C);
    private static final List<Color> GLASS = List.of(Color.rgb(0x1478FF), Color.rgb(0xF01468), Color.rgb(0x10C850));
    private static final Mesh FLOOR = Mesh.floor(48, 2);
    private static final Mesh KNOT = Mesh.knot(144, 10);
    private static final Mesh COARSE_KNOT = Mesh.knot(40, 6);
    private static final Mesh CRYSTAL = Mesh.crystal(0.5f, 1.1f);

    private final PowerVr pvr;
    private final Polygon tiles;
    private final Polygon marble;
    private final Polygon gold;
    private final Polygon glow;
    private final List<Mesh> stones = new ArrayList<>();
    private final List<Mesh> outlines = new ArrayList<>();

    Showcase(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
        pvr.setDither(true);
        pvr.setShadowScale(135);
        pvr.setFog(Fog.linear(HAZE, 12, 44));
        pvr.setBackground(Background.gradient(Color.rgb(0x4A4A94), HAZE, 183));
        tiles = solid(Art.tiles()).withShadowed(true);
        marble = solid(Art.marble());
        gold = solid(Art.goldBraid()).withOffsetColor(true);
        glow = textured(Art.glow()).withBlend(Blend.ADD);
        stones.add(Mesh.lathe(24, 2.4f, 0, 2.4f, 0.25f, 1.9f, 0.25f, 1.9f, 0.5f, 0, 0.5f));
        Mesh column = Mesh.lathe(14, 0.7f, 0, 0.7f, 0.3f, 0.48f, 0.5f, 0.4f, 5, 0.7f, 5.35f, 0.7f, 5.6f, 0, 5.6f);
        Mesh coarseColumn = Mesh.lathe(8, 0.5f, 0, 0.42f, 5.2f, 0.7f, 5.6f);
        outlines.add(Mesh.lathe(16, 2.4f, 0, 2.4f, 0.25f));
        for (int i = 0; i < 8; i++) {
            Matrix4f place =
                    new Matrix4f().rotateY((i + 0.5f) * (float) Math.PI / 4).translate(8.6f, 0, 0);
            stones.add(column.transform(place));
            outlines.add(coarseColumn.transform(place));
        }
        pvr.submit(scene(0));
    }

    @Override
    public void frame(int number, Camera camera) {
        pvr.submit(scene((number + 1) / 60f));
        camera.capture(Screen.MAIN);
    }

    private DisplayList scene(float time) {
        Vector3f eye = new Vector3f(0, 4.2f, 11.2f).rotateY(0.2f * (float) Math.sin(0.5 * time));
        Viewpoint view = new Viewpoint(640, 480, eye, new Vector3f(0, 2.3f, 0));
        Matrix4f spin = new Matrix4f().translate(0, 3.1f, 0).rotateXYZ(-0.2f, 0.8f * time + 0.3f, 0.3f * time);
        List<Vector3f> orbits = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            float bob = 0.4f * (float) Math.sin(2 * time + i * 2);
            orbits.add(new Vector3f(3.6f, 2.1f + bob, 0).rotateY(i * (float) Math.PI / 3 - 0.5f * time - 0.1f));
        }
        return DisplayList.builder()
                .opaque(list -> {
                    view.draw(list.polygon(tiles), FLOOR, Color.WHITE, 0);
                    stones.forEach(stone -> view.draw(list.polygon(marble), stone, Color.WHITE, 0));
                    view.draw(list.polygon(gold), KNOT.transform(spin), Color.WHITE, 0.9f);
                })
                .opaqueModifiers(list -> {
                    outlines.forEach(stone -> Shadows.cast(list, view, stone));
                    Shadows.cast(list, view, COARSE_KNOT.transform(spin));
                })
                .translucent(list -> crystals(list, view, orbits, time))
                .build();
    }

    private void crystals(PolygonList list, Viewpoint view, List<Vector3f> orbits, float time) {
        for (int i = 0; i < orbits.size(); i++) {
            Color color = GLASS.get(i % GLASS.size());
            Mesh crystal =
                    CRYSTAL.transform(new Matrix4f().translate(orbits.get(i)).rotateY(1.5f * time + i));
            view.draw(list.polygon(Polygon.colored()), crystal, color.withAlpha(165), 0);
            list.sprites(glow, color.withAlpha(90)).sprite(view.billboard(orbits.get(i), 2.6f));
        }
    }

    private Polygon solid(Image image) {
        return textured(image).withFog(FogMode.TABLE).withCull(CullMode.COUNTERCLOCKWISE);
    }

    private Polygon textured(Image image) {
        PvrTexture texture =
                PvrTexture.encode(image).format(TextureFormat.RGB565).mipmaps().build();
        return Polygon.textured(pvr.upload(texture)).withFilter(TextureFilter.BILINEAR);
    }
}
