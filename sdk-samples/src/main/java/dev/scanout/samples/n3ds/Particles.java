package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.pica.Blend;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.Random;

/** A galaxy of single vertices. The geometry shader makes each a square that faces the eye. */
final class Particles implements Animation {
    private static final int STARS = 5000;
    private static final ShaderProgram PROGRAM = ShaderProgram.assemble("""
            .fvec modelView[3]
            .in star                    ; x, y, z and radius
            .in color
            .out outStar dummy
            .out outColor dummy
            .proc main
                dph outStar.x, star, modelView[0]
                dph outStar.y, star, modelView[1]
                dph outStar.z, star, modelView[2]
                mov outStar.w, star.w
                mov outColor, color
                end
            .end
            """, """
            .gsh point c0
            .entry sprite
            .fvec projection[4]
            .constf k(-1, 1, 0, 0)
            .alias star v0
            .alias color v1
            .out outPosition position
            .out outColor color
            .out outTexcoord texcoord0
            .proc sprite
                setemit 0
                mov r1, k.xxz
                call corner
                setemit 1
                mov r1, k.yxz
                call corner
                setemit 2, prim
                mov r1, k.xyz
                call corner
                setemit 0, prim inv     ; slots 1 and 2 still hold the diagonal
                mov r1, k.yyz
                call corner
                end
            .end
            .proc corner
                mad r0, r1, star.w, star
                dph outPosition.x, r0, projection[0]
                dph outPosition.y, r0, projection[1]
                dph outPosition.z, r0, projection[2]
                dph outPosition.w, r0, projection[3]
                mov outColor, color
                max outTexcoord, k.z, r1
                emit
            .end
            """);

    private final Pica pica;
    private final MeshBinding galaxy;
    private final TextureBinding glow;

    Particles(Bus bus) {
        pica = Pica.open(bus);
        galaxy = pica.upload(galaxy());
        Image spot = Image.generate(
                32,
                32,
                (x, y) -> Color.BLACK.mix(
                        Color.WHITE, Math.pow(Math.max(0, 1 - Math.hypot(x - 15.5, y - 15.5) / 16), 2)));
        glow = pica.upload(
                PicaTexture.encode(spot).format(TextureFormat.L8).mipmaps().build());
    }

    @Override
    public void frame(int number, Camera camera) {
        pica.clear(pica.top(), Color.rgb(0x050614));
        pica.present(pica.begin(pica.top())
                .program(PROGRAM)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.7, 400.0 / 240, 0.5, 20).tilted())
                .uniform(
                        "modelView",
                        Matrix4.IDENTITY
                                .translated(-0.1, 0.3, -4.9)
                                .rotatedZ(0.25)
                                .rotatedX(0.62)
                                .rotatedY(number / 200.0))
                .texture(0, glow)
                .combiners(Combiner.of(CombinerOp.MODULATE, CombinerSource.TEXTURE0, CombinerSource.VERTEX_COLOR))
                .depthTest(DepthTest.OFF)
                .blend(Blend.ADD)
                .draw(galaxy)
                .build());
        camera.capture(Screen.TOP);
    }

    /** Two arms, gold at the core and blue at the rim. Every eighth point is a large, faint cloud. */
    private static Mesh galaxy() {
        Random random = new Random(7);
        Mesh.Builder mesh = Mesh.builder(VertexFormat.floats(4, 4)).primitive(Primitive.GEOMETRY);
        for (int i = 0; i < STARS; i++) {
            boolean cloud = i % 8 == 0;
            double radius = 2.3 * StrictMath.pow(random.nextDouble(), 1.2);
            double angle =
                    Math.PI * random.nextInt(2) + 5.2 * StrictMath.log1p(1.3 * radius) + 0.22 * random.nextGaussian();
            double scatter = 0.07 + (i % 5 == 1 ? 0.25 : 0);
            Color color =
                    Color.rgb(0xFFB060).mix(Color.rgb(random.nextInt(6) == 0 ? 0xFF60B0 : 0x5088FF), radius / 1.3);
            mesh.vertex(
                    radius * StrictMath.cos(angle) + scatter * random.nextGaussian(),
                    0.04 * random.nextGaussian(),
                    radius * StrictMath.sin(angle) + scatter * random.nextGaussian(),
                    cloud ? 0.3 : 0.02 + 0.035 * StrictMath.pow(random.nextDouble(), 5),
                    color.red() / 255.0,
                    color.green() / 255.0,
                    color.blue() / 255.0,
                    (cloud ? 0.13 : 0.9) * Math.min(1, 0.22 + 0.5 * radius));
        }
        return mesh.build();
    }
}
