package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.model.Shapes;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.pica.ProceduralClamp;
import dev.scanout.n3ds.pica.ProceduralShape;
import dev.scanout.n3ds.pica.ProceduralTexture;
import dev.scanout.n3ds.pica.ShadowMap;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import dev.scanout.samples.Trefoil;
import java.util.List;
import java.util.stream.IntStream;

/** The sun's flat shadow map on the top screen, and a lamp's shadow cube on the bottom one. */
final class Shadows implements Animation {
    /** Lights each vertex, and hands on where it lies in the shadow map and on the ground's pattern. */
    private static final ShaderProgram SHADED = ShaderProgram.assemble("""
            .fvec projection[4], model[3], lookup[3]
            .fvec light                 ; its place, and how fast it fades
            .constf k(0, 1, 0.25, 0.06)
            .in position
            .in normal
            .out outPosition position
            .out outColor color
            .out outShadow texcoord0.xy
            .out - texcoord0w outShadow.z
            .out outPattern texcoord1

            .proc main
                dp4 r0.x, model[0], position
                dp4 r0.y, model[1], position
                dp4 r0.z, model[2], position
                mov r0.w, k.y
                dp4 outPosition.x, projection[0], r0
                dp4 outPosition.y, projection[1], r0
                dp4 outPosition.z, projection[2], r0
                dp4 outPosition.w, projection[3], r0
                mul outPattern, k.z, r0.xz

                dp3 r1.x, model[0], normal
                dp3 r1.y, model[1], normal
                dp3 r1.z, model[2], normal
                dp3 r2, r1, r1
                rsq r2, r2
                mul r1, r1, r2
                add r2, light, -r0
                dp3 r3, r2, r2
                rsq r4, r3
                dp3 r2, r1, r2
                mul r2, r2, r4
                max r2, k.x, r2
                mul r3, light.w, r3
                add r3, k.y, r3
                rcp r3, r3
                mul outColor, r2, r3

                mad r0.xyz, r1, k.w, r0 ; off the surface, so that it does not shade itself
                dp4 outShadow.x, lookup[0], r0
                dp4 outShadow.y, lookup[1], r0
                dp4 outShadow.zw, lookup[2], r0
                end
            .end
            """);

    private static final ShaderProgram CASTER = ShaderProgram.colored();

    /** Eight rings to a repeat, which the mipmaps calm in the distance. */
    private static final ProceduralTexture RINGS = ProceduralTexture.of(
                    ProceduralShape.RADIUS,
                    IntStream.range(0, 64)
                            .mapToObj(i -> Color.rgb(i / 4 % 2 == 0 ? 0xF0E8D8 : 0xB8A890))
                            .toArray(Color[]::new))
            .withClamp(ProceduralClamp.MIRROR)
            .withMipmaps();

    private static final Matrix4 SUN =
            Matrix4.orthographic(-4, 4, -4, 4, -6, 6).rotatedX(0.85).rotatedY(0.7);
    private static final int PILLARS = 7;

    private record Thing(MeshBinding mesh, Matrix4 model, Color color) {}

    private final Pica pica;
    private final ShadowMap sunMap;
    private final ShadowMap lampMap;
    private final MeshBinding ground;
    private final MeshBinding knot;
    private final MeshBinding pillar;

    Shadows(Bus bus) {
        pica = Pica.open(bus);
        sunMap = pica.createShadowMap(256);
        lampMap = pica.createShadowCube(128, 12);
        ground = pica.upload(PicaRenderer.mesh(Shapes.lathe(32, 16, v -> (float) (40 * Math.pow(1 - v, 3)), v -> 0f)));
        knot = pica.upload(PicaRenderer.mesh(Trefoil.of(90, 10)));
        pillar = pica.upload(PicaRenderer.mesh(Shapes.sphere(12)));
    }

    @Override
    public void frame(int number, Camera camera) {
        pica.clear(sunMap);
        pica.clear(lampMap);
        pica.clear(pica.top(), Color.rgb(0x9CC4E8));
        pica.clear(pica.bottom(), Color.rgb(0x080810));
        CommandList.Builder list = CommandList.builder();
        drawDay(list, number);
        drawNight(list, number);
        pica.present(list.build());
        camera.capture(Screen.TOP);
        camera.capture(Screen.BOTTOM);
    }

    private void drawDay(CommandList.Builder list, int number) {
        Matrix4 spin = Matrix4.IDENTITY.translated(0, 1.5, 0).rotatedY(-0.5 + number / 60.0);
        List<Thing> things = List.of(new Thing(knot, spin, Color.rgb(0xF07850)));
        cast(list.defaults().castShadows(sunMap).program(CASTER), SUN, things);
        list.target(pica.top())
                .defaults()
                .shadowMap(sunMap)
                .program(SHADED)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.7, 400.0 / 240, 1, 60)
                                .tilted()
                                .translated(-0.6, -0.9, -6.5)
                                .rotatedX(0.25))
                .uniform("lookup", sunMap.lookup(SUN))
                .uniform("light", -425, 751, 505, 0);
        shade(list, Color.rgb(0x485470), things);
    }

    private void drawNight(CommandList.Builder list, int number) {
        List<Thing> things = IntStream.range(0, PILLARS)
                .mapToObj(i ->
                        Matrix4.IDENTITY.rotatedY(2 * Math.PI * i / PILLARS).translated(0, 0.4, 1.7))
                .map(place -> new Thing(pillar, place.scaled(0.3, 0.7, 0.3), Color.rgb(0xFFD090)))
                .toList();
        double x = 0.6 * StrictMath.cos(number / 40.0);
        double z = 0.6 * StrictMath.sin(number / 40.0);
        Matrix4 toLamp = Matrix4.IDENTITY.translated(-x, -1.6, -z);
        list.defaults().program(CASTER);
        for (int face = 0; face < 6; face++) {
            cast(
                    list.castShadows(lampMap, face),
                    lampMap.faceProjection(face, 0.2f).times(toLamp),
                    things);
        }
        list.target(pica.bottom())
                .defaults()
                .shadowMap(lampMap)
                .program(SHADED)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.7, 320.0 / 240, 1, 60)
                                .tilted()
                                .translated(0, 0, -8.5)
                                .rotatedX(0.8))
                .uniform("lookup", lampMap.lookup(toLamp))
                .uniform("light", x, 1.6, z, 0.01);
        shade(list, Color.rgb(0x181828), things);
    }

    private static void cast(CommandList.Builder list, Matrix4 light, List<Thing> things) {
        things.forEach(
                thing -> list.uniform("projection", light.times(thing.model)).draw(thing.mesh));
    }

    private void shade(CommandList.Builder list, Color ambient, List<Thing> things) {
        Combiner lit = Combiner.of(
                        CombinerOp.MULTIPLY_ADD,
                        CombinerSource.TEXTURE0,
                        CombinerSource.VERTEX_COLOR,
                        CombinerSource.CONSTANT)
                .withConstant(ambient);
        Combiner tint = Combiner.of(CombinerOp.MODULATE, CombinerSource.PREVIOUS, CombinerSource.CONSTANT);
        list.cull(CullMode.CLOCKWISE);
        for (Thing thing : things) {
            list.uniform("model", thing.model)
                    .combiners(lit, tint.withConstant(thing.color))
                    .draw(thing.mesh);
        }
        list.proceduralTexture(1, RINGS)
                .uniform("model", Matrix4.IDENTITY)
                .combiners(lit, Combiner.of(CombinerOp.MODULATE, CombinerSource.PREVIOUS, CombinerSource.PROCEDURAL))
                .draw(ground);
    }
}
