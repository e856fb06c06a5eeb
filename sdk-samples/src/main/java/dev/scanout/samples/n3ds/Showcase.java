package dev.scanout.samples.n3ds;

import static dev.scanout.n3ds.pica.CombinerSource.CONSTANT;
import static dev.scanout.n3ds.pica.CombinerSource.LIGHT_PRIMARY;
import static dev.scanout.n3ds.pica.CombinerSource.LIGHT_SECONDARY;
import static dev.scanout.n3ds.pica.CombinerSource.PREVIOUS;
import static dev.scanout.n3ds.pica.CombinerSource.TEXTURE0;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Shapes;
import dev.scanout.model.Vector3;
import dev.scanout.n3ds.Eye;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.n3ds.pica.Attenuation;
import dev.scanout.n3ds.pica.Blend;
import dev.scanout.n3ds.pica.ColorOperand;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Fog;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingInput;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.Material;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import dev.scanout.samples.Trefoil;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A gilded knot over a polished floor at dusk, in stereo. Two lamps circle it, lighting every pixel; a cube map gives the
 * sky and its reflection, stronger at grazing angles by a Fresnel table. The bottom screen shows a {@link Planet}.
 */
final class Showcase implements Animation {
    private static final double NEAR = 2;
    private static final double FAR = 90;
    private static final double EYE_SEPARATION = 0.14;
    private static final float FLOOR = -1.3f;
    private static final Color HAZE = Color.rgb(0xD9806B);
    private static final List<Color> LAMP_COLORS = List.of(Color.rgb(0x40D8FF), Color.rgb(0xFF4FA0));
    private static final Attenuation FALLOFF = Attenuation.of(0, 6, distance -> Math.pow(1 - distance / 6, 1.5));
    private static final Fog FOG = Fog.exponential(HAZE, 0.036, 2.2, NEAR, FAR);
    private static final Lighting GLOSS = Lighting.of(Light.from(-0.5, 0.7, 0.6, Color.rgb(0xFFD8A8)))
            .withAmbient(Color.rgb(0x584468))
            .withDistribution0(LightingTable.phong(50))
            .withFresnel(LightingTable.of(LightingInput.NORMAL_VIEW, facing -> 0.15 + 0.85 * Math.pow(1 - facing, 2)))
            .withFresnelInSecondary(true);

    private final Pica pica;
    private final Planet planet;
    private final MeshBinding knot;
    private final MeshBinding ball;
    private final MeshBinding floor;
    private final MeshBinding wall;
    private final TextureBinding sky;
    private final TextureBinding tiles;

    Showcase(Bus bus) {
        pica = Pica.open(bus, VideoMode.TOP_STEREO);
        planet = new Planet(pica);
        knot = pica.upload(PicaRenderer.mesh(Trefoil.of(120, 14)));
        ball = pica.upload(PicaRenderer.mesh(Shapes.sphere(12)));
        floor = pica.upload(PicaRenderer.mesh(
                Shapes.surface(8, 8, (u, v) -> new Vector3(140 * u - 70, FLOOR, 6 - 80 * v))));
        wall = pica.upload(PicaRenderer.mesh(
                Shapes.surface(1, 1, (u, v) -> new Vector3(140 * u - 70, 80 * v - 40, -75))));
        sky = pica.upload(DuskSky.cubeMap(HAZE));
        tiles = pica.upload(PicaTexture.encode(Image.generate(64, 64, Showcase::tile))
                .format(TextureFormat.RGB565)
                .mipmaps()
                .build());
    }

    @Override
    public void frame(int number, Camera camera) {
        double time = number / 60.0;
        for (Eye eye : Eye.values()) {
            pica.clear(pica.top(eye), HAZE);
            pica.submit(view(eye, time));
        }
        pica.clear(pica.bottom(), Color.rgb(0x060818));
        pica.present(planet.draw(pica.begin(pica.bottom()), time).build());
        camera.capture(Screen.TOP, "left");
        camera.capture(Screen.TOP_RIGHT, "right");
        camera.capture(Screen.BOTTOM);
    }

    private CommandList view(Eye eye, double time) {
        double separation = eye == Eye.LEFT ? -EYE_SEPARATION : EYE_SEPARATION;
        List<Light> lamps = IntStream.range(0, 2).mapToObj(i -> lamp(i, time)).toList();
        Lighting lighting = GLOSS.withLights(
                Stream.concat(lamps.stream(), GLOSS.lights().stream()).toList());
        CommandList.Builder list = pica.begin(pica.top(eye))
                .program(EffectShader.PROGRAM)
                .uniform(
                        "projection",
                        Matrix4.stereo(0.72, 400.0 / 240, NEAR, FAR, separation, 9)
                                .translated(0, 0.45, 0)
                                .tilted())
                .uniform("shape", 0, 60, 0, 0);
        // A wall that faces the eye reflects each ray straight back, so the cube map's back half is the sky ahead.
        list.texture(0, sky)
                .uniform("mirrors", true)
                .uniform("modelView", Matrix4.IDENTITY)
                .depthTest(DepthTest.OFF)
                .combiners(Combiner.of(CombinerOp.REPLACE, TEXTURE0))
                .draw(wall)
                .depthTest(DepthTest.of(Comparison.GREATER));

        drawObjects(
                list.cull(CullMode.COUNTERCLOCKWISE),
                Matrix4.IDENTITY.translated(0, 2 * FLOOR, 0).scaled(1, -1, 1),
                lighting,
                time);
        drawObjects(list.cull(CullMode.CLOCKWISE), Matrix4.IDENTITY, lighting, time);
        return list.texture(0, tiles)
                .uniform("mirrors", false)
                .uniform("modelView", Matrix4.IDENTITY)
                .lighting(lighting)
                .combiners(Combiner.of(CombinerOp.MULTIPLY_ADD, TEXTURE0, LIGHT_PRIMARY, LIGHT_SECONDARY)
                        .withAlpha(CombinerOp.REPLACE, CONSTANT)
                        .withConstant(Color.BLACK.withAlpha(185)))
                .fog(FOG)
                .blend(Blend.ALPHA)
                .draw(floor)
                .build();
    }

    private void drawObjects(CommandList.Builder list, Matrix4 world, Lighting lighting, double time) {
        Combiner mirror = Combiner.of(CombinerOp.INTERPOLATE, TEXTURE0, LIGHT_PRIMARY, LIGHT_SECONDARY)
                .withColorOperands(List.of(ColorOperand.COLOR, ColorOperand.COLOR, ColorOperand.ALPHA));
        list.lighting(lighting.on(Material.of(Color.rgb(0xFFB048))))
                .combiners(mirror, Combiner.of(CombinerOp.ADD, PREVIOUS, LIGHT_SECONDARY))
                .uniform(
                        "modelView",
                        world.translated(0, 0.1, -6.2)
                                .rotatedY(0.7 * time - 0.2)
                                .rotatedZ(0.3 * time))
                .draw(knot)
                .noLighting();
        for (Light lamp : lighting.lights().subList(0, 2)) {
            list.combiners(Combiner.of(CombinerOp.REPLACE, CONSTANT)
                            .withConstant(lamp.diffuse().mix(Color.WHITE, 0.6)))
                    .uniform(
                            "modelView",
                            world.translated(lamp.x(), lamp.y(), lamp.z()).scaled(0.11, 0.11, 0.11))
                    .draw(ball);
        }
    }

    private static Light lamp(int number, double time) {
        double angle = 1.1 * time + Math.PI * number + 0.25;
        return Light.at(
                        2.2 * StrictMath.cos(angle),
                        -0.75 + 0.25 * StrictMath.sin(3 * angle),
                        -6.2 + 2 * StrictMath.sin(angle),
                        LAMP_COLORS.get(number))
                .withAttenuation(FALLOFF);
    }

    private static Color tile(int x, int y) {
        return Color.rgb(x / 32 == y / 32 ? 0x8078A0 : 0x201C38);
    }
}
