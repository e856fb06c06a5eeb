package dev.scanout.samples.mistakes;

import dev.scanout.bus.Machine;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.pica.AlphaTest;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.Scissor;
import dev.scanout.n3ds.pica.StencilTest;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

final class PicaMistakes {
    private static final Matrix4 FLAT = Matrix4.orthographic(0, 400, 0, 240, -1, 1);
    private static final Mesh TRIANGLE = Mesh.builder(VertexFormat.floats(2, 3))
            .vertex(200, 140, 1, 0, 0)
            .vertex(180, 100, 0, 1, 0)
            .vertex(220, 100, 0, 0, 1)
            .build();

    static final Mistake NONE = with("none", "", list -> list.cull(CullMode.CLOCKWISE));

    private PicaMistakes() {}

    static List<Mistake> all() {
        return List.of(
                with("wrong winding", "was culled as counter", list -> list.cull(CullMode.COUNTERCLOCKWISE)),
                with(
                        "a LESS depth test",
                        "failed the depth test.*LESS",
                        list -> list.depthTest(DepthTest.of(Comparison.LESS))),
                with("no tilted()", "tilted\\(\\)", list -> list.uniform("projection", FLAT)),
                with(
                        "behind the camera",
                        "was clipped",
                        list -> list.uniform(
                                "projection",
                                Matrix4.perspective(1, 400 / 240.0, 0.1, 10)
                                        .tilted()
                                        .translated(-200, -120, 5))),
                with(
                        "beside the screen",
                        "was clipped|off the screen",
                        list -> list.uniform("projection", FLAT.tilted().translated(900, 0, 0))),
                with(
                        "a scale of zero",
                        "covered no pixel",
                        list -> list.uniform(
                                "projection", FLAT.tilted().translated(9, 9, 0).scaled(0, 0, 1))),
                with("a misspelt uniform", "projektion.*projection", list -> list.uniform("projektion", FLAT)),
                with("a scissor elsewhere", "[Ss]cissor", list -> list.scissor(Scissor.inside(0, 0, 8, 8))),
                with(
                        "an alpha test that nothing passes",
                        "failed the alpha test",
                        list -> list.alphaTest(AlphaTest.of(Comparison.LESS, 128))),
                with(
                        "a stencil that nothing marked",
                        "failed the stencil test",
                        list -> list.stencilTest(StencilTest.of(Comparison.EQUAL, 1))),
                with(
                        "colour writes left off",
                        "writesColor|WritesColor|write mask",
                        list -> list.depthTest(DepthTest.of(Comparison.GREATER).withWritesColor(false))),
                with(
                        "a combiner without its texture",
                        "pica-source-is-off.*texture\\(",
                        list -> list.combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.TEXTURE0))),
                with(
                        "lighting without normals",
                        "normalquat",
                        list -> list.lighting(Lighting.of(Light.at(0, 0, 1, Color.WHITE)))
                                .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.LIGHT_PRIMARY))),
                of("no program()", "program\\(", pica -> draw(pica, pica.begin(pica.top()), pica.upload(TRIANGLE))),
                of(
                        "a forgotten uniform",
                        "pica-uniform-not-set.*uniform\\(",
                        pica -> draw(
                                pica, pica.begin(pica.top()).program(ShaderProgram.colored()), pica.upload(TRIANGLE))),
                of(
                        "a mesh without the shader's colours",
                        "v1",
                        pica -> draw(
                                pica,
                                begin(pica),
                                pica.upload(Mesh.builder(VertexFormat.floats(2))
                                        .vertex(200, 140)
                                        .vertex(180, 100)
                                        .vertex(220, 100)
                                        .build()))),
                of(
                        "a vertex that is too short",
                        "vertex.* 5",
                        pica -> Mesh.builder(VertexFormat.floats(2, 3)).vertex(1, 2)),
                of("no clear between frames", "Pica.clear", pica -> {
                    MeshBinding mesh = pica.upload(TRIANGLE);
                    draw(pica, begin(pica), mesh);
                    Matrix4 farther = FLAT.tilted().translated(0, 0, -0.5);
                    pica.present(begin(pica)
                            .uniform("projection", farther)
                            .draw(mesh)
                            .build());
                }),
                of("drawing a freed mesh", "freed", pica -> {
                    MeshBinding mesh = pica.upload(TRIANGLE);
                    pica.free(mesh);
                    draw(pica, begin(pica), mesh);
                }),
                of("drawing with a freed texture", "freed", pica -> {
                    MeshBinding mesh = pica.upload(TRIANGLE);
                    TextureBinding texture = pica.upload(
                            PicaTexture.encode(Image.filled(8, 8, Color.RED)).build());
                    pica.free(texture);
                    draw(pica, begin(pica).texture(0, texture), mesh);
                }),
                of(
                        "another console's mesh",
                        "another|other driver",
                        pica -> draw(
                                pica, begin(pica), Pica.open(new N3dsDevice()).upload(TRIANGLE))),
                of(
                        "a shader without end",
                        "end|END",
                        pica -> draw(
                                pica,
                                pica.begin(pica.top())
                                        .program(
                                                ShaderProgram.assemble(".out p position\n.proc main\nmov p, v0\n.end")),
                                pica.upload(TRIANGLE))));
    }

    private static Mistake of(String name, String named, Consumer<Pica> program) {
        return new Mistake(Machine.N3DS, name, named, device -> program.accept(Pica.open(device)));
    }

    private static Mistake with(String name, String named, UnaryOperator<CommandList.Builder> change) {
        return of(name, named, pica -> draw(pica, change.apply(begin(pica)), pica.upload(TRIANGLE)));
    }

    private static CommandList.Builder begin(Pica pica) {
        return pica.begin(pica.top()).program(ShaderProgram.colored()).uniform("projection", FLAT.tilted());
    }

    private static void draw(Pica pica, CommandList.Builder list, MeshBinding mesh) {
        pica.clear(pica.top(), Color.BLACK);
        pica.present(list.draw(mesh).build());
    }
}
