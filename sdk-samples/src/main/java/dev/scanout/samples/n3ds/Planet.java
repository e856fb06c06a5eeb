package dev.scanout.samples.n3ds;

import static dev.scanout.n3ds.pica.CombinerSource.CONSTANT;
import static dev.scanout.n3ds.pica.CombinerSource.LIGHT_PRIMARY;
import static dev.scanout.n3ds.pica.CombinerSource.LIGHT_SECONDARY;
import static dev.scanout.n3ds.pica.CombinerSource.PROCEDURAL;

import dev.scanout.image.Color;
import dev.scanout.model.Shapes;
import dev.scanout.n3ds.pica.Blend;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingInput;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.pica.ProceduralClamp;
import dev.scanout.n3ds.pica.ProceduralMap;
import dev.scanout.n3ds.pica.ProceduralNoise;
import dev.scanout.n3ds.pica.ProceduralShape;
import dev.scanout.n3ds.pica.ProceduralTexture;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.Arrays;
import java.util.Random;

/** A ringed planet with no texture in memory: the procedural unit computes its clouds and its rings. */
final class Planet {
    private static final ProceduralTexture CLOUDS = ProceduralTexture.of(
                    ProceduralShape.V,
                    colors(0x8A4A36, 0xE2B484, 0xF6E6C4, 0xC4744A, 0xECCFA0, 0x6E8C9C, 0xF0DDB8, 0xB8643E))
            .withClamp(ProceduralClamp.MIRROR)
            .withNoiseV(new ProceduralNoise(0.09, 1.5, 0))
            .withNoiseU(new ProceduralNoise(0, 0.9, 0));
    private static final ProceduralTexture RINGS = ProceduralTexture.of(
                    ProceduralShape.V, colors(0xB89878, 0xF0DCB4, 0x8C7A70, 0xD8C0A0))
            .withClamp(ProceduralClamp.EDGE)
            .withAlphaShape(ProceduralShape.V)
            .withAlphaMap(ProceduralMap.of(v -> Math.min(8 * v * (1 - v), 0.7 + 0.2 * StrictMath.sin(45 * v))
                    * Math.min(1, 16 * Math.abs(v - 0.38))));

    /** The second highlight is not a highlight here, but the air that glows at the planet's edge. */
    private static final Lighting SUNLIGHT = Lighting.of(Light.from(-0.8, 0.45, 0.55, Color.WHITE)
                    .withSpecular0(Color.BLACK)
                    .withSpecular1(Color.rgb(0x4080F0)))
            .withAmbient(Color.rgb(0x141828))
            .withClampsHighlights(false)
            .withDistribution1(LightingTable.of(LightingInput.NORMAL_VIEW, facing -> 0.8 * Math.pow(1 - facing, 4)));

    private final MeshBinding globe;
    private final MeshBinding rings;
    private final MeshBinding stars;

    Planet(Pica pica) {
        globe = pica.upload(PicaRenderer.mesh(Shapes.sphere(40)));
        rings = pica.upload(PicaRenderer.mesh(Shapes.lathe(64, 1, v -> 2.25f - 0.95f * v, v -> 0f)));
        stars = pica.upload(stars());
    }

    CommandList.Builder draw(CommandList.Builder list, double time) {
        Matrix4 place = Matrix4.IDENTITY
                .translated(0, 0.05, -5.4)
                .rotatedZ(0.35)
                .rotatedX(0.33 + 0.08 * StrictMath.sin(0.5 * time));
        return list.program(ShaderProgram.colored())
                .uniform(
                        "projection",
                        Matrix4.orthographic(0, 320, 0, 240, -1, 0).tilted())
                .draw(stars)
                .program(EffectShader.PROGRAM)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.7, 320.0 / 240, 1, 20).tilted())
                .uniform("modelView", place.rotatedY(Math.PI + 0.9 * StrictMath.sin(0.2 * time)))
                .uniform("shape", 0, 2, 0, 0)
                .lighting(SUNLIGHT)
                .proceduralTexture(0, CLOUDS)
                .combiners(Combiner.of(CombinerOp.MULTIPLY_ADD, PROCEDURAL, LIGHT_PRIMARY, LIGHT_SECONDARY))
                .cull(CullMode.CLOCKWISE)
                .draw(globe)
                .uniform("shape", 0, 1, 0, 0)
                .noLighting()
                .proceduralTexture(0, RINGS)
                .combiners(Combiner.of(CombinerOp.MODULATE, PROCEDURAL, CONSTANT))
                .blend(Blend.ALPHA)
                .draw(rings);
    }

    private static Mesh stars() {
        Random random = new Random(3);
        Mesh.Builder mesh = Mesh.builder(VertexFormat.floats(2, 3));
        for (int i = 0; i < 220; i++) {
            int x = random.nextInt(320);
            int y = random.nextInt(240);
            double light = 0.2 + 0.8 * Math.pow(random.nextDouble(), 3);
            mesh.vertex(x, y, light, light, light)
                    .vertex(x + 1.4, y, light, light, light)
                    .vertex(x, y + 1.4, light, light, light);
        }
        return mesh.build();
    }

    private static Color[] colors(int... rgb) {
        return Arrays.stream(rgb).mapToObj(Color::rgb).toArray(Color[]::new);
    }
}
