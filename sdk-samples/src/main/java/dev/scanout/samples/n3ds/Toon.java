package dev.scanout.samples.n3ds;

import static java.lang.Math.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Shapes;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.pica.ColorOperand;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingInput;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import java.util.ArrayList;
import java.util.List;

/**
 * Toadstools in flat bands of light. A lighting table can be any function of the angle to the light, so here it is a
 * staircase. The ink is each mesh again, swollen and black, with only its back showing.
 */
final class Toon implements Animation {
    private static final double INK_WIDTH = 0.028;
    private static final Lighting CEL = Lighting.of(
                    Light.from(-0.7, 0.7, 0.55, Color.BLACK).withSpecular0(Color.rgb(0x8C8C60)))
            .withAmbient(Color.rgb(0x7470A0))
            .withClampsHighlights(false)
            .withDistribution0(LightingTable.ofSigned(
                    LightingInput.LIGHT_NORMAL, facing -> facing > 0.62 ? 1 : facing > 0.15 ? 0.55 : 0));

    private record Part(MeshBinding mesh, Matrix4 place, double size, Color color, boolean spotted) {}

    private final Pica pica;
    private final Backdrop sky;
    private final MeshBinding ball;
    private final MeshBinding stalk;
    private final MeshBinding cap;
    private final TextureBinding spots;

    Toon(Bus bus) {
        pica = Pica.on(Gx.open(bus), Downscale.BOX_2X2);
        sky = new Backdrop(pica, Color.rgb(0xFFF2C8), Color.rgb(0xC8ECF0), Color.rgb(0x58B0F0));
        ball = pica.upload(PicaRenderer.mesh(Shapes.sphere(48)));
        stalk = pica.upload(PicaRenderer.mesh(Shapes.lathe(
                24, 12, v -> (float) (0.24 + 0.14 * sin(PI * (0.25 + 0.85 * v))), v -> 1.35f * v - 0.2f)));
        cap = pica.upload(PicaRenderer.mesh(Shapes.lathe(
                40, 24, v -> (float) sin(PI * v), v -> (float) (1.15 - cos(PI * v) * (v < 0.5 ? 0.2 : 0.75)))));
        spots = pica.upload(PicaTexture.encode(Image.generate(256, 256, Toon::spot))
                .format(TextureFormat.A8)
                .mipmaps()
                .build());
    }

    @Override
    public void frame(int number, Camera camera) {
        pica.clear(pica.top(), Color.BLACK);
        List<Part> parts = scene(number / 60.0);
        CommandList.Builder list = sky.under(pica.begin(pica.top()))
                .program(EffectShader.PROGRAM)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.55, 400.0 / 240, 2, 30).tilted())
                .cull(CullMode.COUNTERCLOCKWISE)
                .combiners(
                        Combiner.of(CombinerOp.REPLACE, CombinerSource.CONSTANT).withConstant(Color.rgb(0x281830)));
        parts.forEach(part -> draw(list, part, INK_WIDTH));

        list.cull(CullMode.CLOCKWISE).lighting(CEL).texture(0, spots);
        for (Part part : parts) {
            // Where the texture is opaque, one minus its black is white.
            Combiner paint = part.spotted()
                    ? Combiner.of(
                                    CombinerOp.INTERPOLATE,
                                    CombinerSource.TEXTURE0,
                                    CombinerSource.CONSTANT,
                                    CombinerSource.TEXTURE0)
                            .withColorOperands(
                                    List.of(ColorOperand.ONE_MINUS_COLOR, ColorOperand.COLOR, ColorOperand.ALPHA))
                    : Combiner.of(CombinerOp.REPLACE, CombinerSource.CONSTANT);
            list.combiners(
                    paint.withConstant(part.color()),
                    Combiner.of(
                            CombinerOp.ADD_MULTIPLY,
                            CombinerSource.LIGHT_PRIMARY,
                            CombinerSource.LIGHT_SECONDARY,
                            CombinerSource.PREVIOUS));
            draw(list, part, 0);
        }
        pica.present(list.build());
        camera.capture(Screen.TOP);
    }

    private static void draw(CommandList.Builder list, Part part, double swell) {
        list.uniform("modelView", part.place().scaled(part.size(), part.size(), part.size()))
                .uniform("shape", swell / part.size(), 1, 0, 0)
                .draw(part.mesh());
    }

    private List<Part> scene(double time) {
        Matrix4 world = Matrix4.IDENTITY.translated(0, -5.1, -7.4).rotatedX(0.06);
        List<Part> parts = new ArrayList<>(List.of(
                new Part(ball, world, 4, Color.rgb(0x84D450), false),
                new Part(ball, world.translated(-4.6, 0.4, -5), 3.6, Color.rgb(0x58B888), false),
                new Part(ball, world.translated(4.9, 1.1, -6), 3.4, Color.rgb(0x58B888), false)));
        double[][] toadstools = {{0.02, 1.3, 0xF04038}, {0.4, 0.8, 0xFF9830}, {-0.4, 0.62, 0xB060E8}};
        for (double[] each : toadstools) {
            Matrix4 foot = world.rotatedZ(each[0])
                    .translated(0, 4, 0.5)
                    .rotatedZ(0.07 * sin(2 * time + 9 * each[0]))
                    .rotatedX(0.15)
                    .rotatedY(0.4 * time);
            parts.add(new Part(stalk, foot, each[1], Color.rgb(0xFFF0D0), false));
            parts.add(new Part(cap, foot, each[1], Color.rgb((int) each[2]), true));
        }
        return parts;
    }

    /** Round spots on the upper half of a sphere. */
    private static Color spot(int x, int y) {
        double around = 2 * PI * (x + 0.5) / 256;
        double down = PI * (y + 0.5) / 256;
        double nearest = cos(down);
        for (int i = 0; i < 12; i++) {
            double spotDown = i % 2 == 0 ? 0.72 : 1.22;
            nearest =
                    Math.max(nearest, cos(down) * cos(spotDown) + sin(down) * sin(spotDown) * cos(around - PI * i / 6));
        }
        return Color.BLACK.withAlpha((int) Math.max(0, Math.min(255, (nearest - 0.979) * 60000)));
    }
}
