package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.pica.Blend;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.Material;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.TextureWrap;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import dev.scanout.samples.Trefoil;
import java.util.List;
import java.util.stream.Stream;

/** One list draws a knot into a texture, and then a carousel of panels that show it, each in its own tint. */
final class RenderToTexture implements Animation {
    private static final List<Color> TINTS = Stream.of(
                    0xFFFFFF, 0xFFB070, 0x90FFB0, 0xFF90C8, 0xFFF080, 0xC0A0FF, 0x80D8FF)
            .map(Color::rgb)
            .toList();
    private static final Lighting STUDIO = Lighting.of(
                    Light.from(-1, 1, 1, Color.rgb(0xFFF0E0)), Light.from(1, -0.6, 0.2, Color.rgb(0x3070C0)))
            .withAmbient(Color.rgb(0x303030))
            .withDistribution0(LightingTable.phong(40))
            .on(Material.of(Color.rgb(0xF0A070)));

    private final Pica pica;
    private final RenderTarget picture;
    private final Backdrop room;
    private final Backdrop studio;
    private final MeshBinding knot;
    private final MeshBinding panel;
    private final MeshBinding reflection;

    RenderToTexture(Bus bus) {
        pica = Pica.on(Gx.open(bus), Downscale.BOX_2X1);
        picture = pica.createTarget(128, 128, ColorFormat.RGB8, DepthFormat.DEPTH16);
        room = new Backdrop(pica, Color.rgb(0x05050C), Color.rgb(0x0C0C1C), Color.rgb(0x2A2650), Color.rgb(0x0C0C20));
        studio = new Backdrop(pica, Color.rgb(0x5890B8), Color.rgb(0x1C2C58));
        knot = pica.upload(PicaRenderer.mesh(Trefoil.of(90, 10)));
        panel = pica.upload(panel(1.6, 1, 1));
        reflection = pica.upload(panel(-1.6, 0.4, 0));
    }

    @Override
    public void frame(int number, Camera camera) {
        pica.clear(picture, Color.BLACK);
        pica.clear(pica.top(), Color.BLACK);
        CommandList.Builder list = studio.under(pica.begin(picture))
                .program(PicaRenderer.litProgram())
                .uniform("projection", Matrix4.perspective(0.7, 1, 1, 10).tilted())
                .uniform("model", Matrix4.IDENTITY.translated(0, -0.1, -4.3).rotatedY(0.3 + number / 30.0))
                .uniform("view", Matrix4.IDENTITY)
                .lighting(STUDIO)
                .combiners(Combiner.of(CombinerOp.ADD, CombinerSource.LIGHT_PRIMARY, CombinerSource.LIGHT_SECONDARY))
                .draw(knot);

        // Changing target flushes the pixels to memory, and binding the texture empties the texture cache.
        room.under(list.target(pica.top()).defaults())
                .program(ShaderProgram.textured())
                .texture(0, picture.asTexture().withWrap(TextureWrap.CLAMP));
        Matrix4 view = Matrix4.perspective(0.62, 400.0 / 240, 1, 20)
                .tilted()
                .translated(0, -0.05, -7)
                .rotatedX(0.24);
        Combiner fade = Combiner.of(CombinerOp.MODULATE, CombinerSource.TEXTURE0, CombinerSource.VERTEX_COLOR);
        Combiner tint = Combiner.of(CombinerOp.MODULATE, CombinerSource.PREVIOUS, CombinerSource.CONSTANT);
        for (MeshBinding mesh : List.of(panel, reflection)) {
            for (int i = 0; i < TINTS.size(); i++) {
                list.uniform(
                                "projection",
                                view.rotatedY(0.2 + number / 150.0 + 2 * Math.PI * i / TINTS.size())
                                        .translated(0, 0, 2.3))
                        .combiners(fade, tint.withConstant(TINTS.get(i)))
                        .draw(mesh);
            }
            list.blend(Blend.ADD).depthTest(DepthTest.of(Comparison.GREATER).withWritesDepth(false));
        }
        pica.present(list.build());
        camera.capture(Screen.TOP);
    }

    /** The texture was drawn on its side like a screen, so s runs up the panel. */
    private static Mesh panel(double height, double footAlpha, double headAlpha) {
        double foot = height / 50;
        return Mesh.builder(VertexFormat.floats(2, 4, 2))
                .primitive(Primitive.TRIANGLE_STRIP)
                .vertex(-0.8, foot, 1, 1, 1, footAlpha, 0, 1)
                .vertex(0.8, foot, 1, 1, 1, footAlpha, 0, 0)
                .vertex(-0.8, height, 1, 1, 1, headAlpha, 1, 1)
                .vertex(0.8, height, 1, 1, 1, headAlpha, 1, 0)
                .build();
    }
}
