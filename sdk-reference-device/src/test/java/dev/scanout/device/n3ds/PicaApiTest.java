package dev.scanout.device.n3ds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.Attenuation;
import dev.scanout.n3ds.pica.Attribute;
import dev.scanout.n3ds.pica.AttributeType;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.Spot;
import dev.scanout.n3ds.pica.StencilOp;
import dev.scanout.n3ds.pica.StencilTest;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.testing.ScanoutExtension;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the API promises, seen in the pixels that the device draws from its bytes. */
@ExtendWith(ScanoutExtension.class)
class PicaApiTest {
    private static final Matrix4 PIXELS = Matrix4.orthographic(0, 16, 0, 16, -1, 1);

    private final N3dsDevice device;
    private final Pica pica;
    private final RenderTarget target;

    PicaApiTest(N3dsDevice device) {
        this.device = device;
        pica = Pica.open(device);
        target = pica.createTarget(16, 16, ColorFormat.RGBA8, DepthFormat.DEPTH24_STENCIL8);
    }

    @Test
    void aTiltedProjectionShowsAPictureUpright() {
        Image picture = Image.generate(8, 8, (x, y) -> Color.rgb(30 * x, 30 * y, 0));
        Mesh quad = Mesh.builder(VertexFormat.floats(2, 1, 2))
                .primitive(Primitive.TRIANGLE_STRIP)
                .vertex(0, 232, 1, 0, 0)
                .vertex(8, 232, 1, 1, 0)
                .vertex(0, 240, 1, 0, 1)
                .vertex(8, 240, 1, 1, 1)
                .build();
        pica.present(pica.begin(pica.top())
                .program(ShaderProgram.textured())
                .uniform(
                        "projection",
                        Matrix4.orthographic(0, 400, 0, 240, -1, 1).tilted())
                .texture(0, pica.upload(PicaTexture.encode(picture).build()).withFilter(TextureFilter.NEAREST))
                .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.TEXTURE0))
                .cull(CullMode.CLOCKWISE)
                .draw(pica.upload(quad))
                .build());
        assertEquals(picture, device.frame(Screen.TOP).crop(0, 0, 8, 8));
    }

    @Test
    void callsReturnAndJumpsGoOn() {
        CommandList subroutine = CommandList.builder().draw(column()).buildSubroutine();
        PhysicalAddress callee = pica.upload(subroutine);
        CommandList last = at(8, Color.BLUE, begin()).call(callee, subroutine).build();
        CommandList.Builder first = at(0, Color.RED, begin()).call(callee, subroutine);
        Image drawn = draw(at(4, Color.GREEN, first).call(callee, subroutine).buildJumpingTo(pica.upload(last), last));
        assertEquals(
                List.of(Color.RED, Color.GREEN, Color.BLUE, Color.BLACK),
                Stream.of(0, 4, 8, 12).map(x -> drawn.color(x, 8)).toList());
    }

    @Test
    void aStencilMasksLaterDraws() {
        MeshBinding column = column();
        CommandList.Builder list = begin().depthTest(DepthTest.OFF.withWritesColor(false))
                .stencilTest(StencilTest.of(Comparison.ALWAYS, 7).withOnPass(StencilOp.REPLACE));
        at(2, Color.RED, list).draw(column).depthTest(DepthTest.OFF).stencilTest(StencilTest.of(Comparison.EQUAL, 7));
        Image drawn = draw(at(4, Color.GREEN, list).draw(column).build());
        assertEquals(
                List.of(Color.BLACK, Color.GREEN, Color.BLACK),
                Stream.of(3, 5, 6).map(x -> drawn.color(x, 8)).toList());
    }

    @Test
    void everyGeometryModeReceivesItsVertices() {
        Map<String, List<String>> corners = Map.of(
                "point c16",
                List.of("v0", "v1", "v2"),
                "fixed c16 c4 3",
                List.of("c4", "c5", "c6"),
                "variable c16 1",
                List.of("c1", "c2", "c3"));
        corners.forEach((mode, registers) -> {
            ShaderProgram program =
                    ShaderProgram.assemble(".out o dummy\n.proc main\nmov o, v0\nend\n.end", """
                    .gsh %s
                    .entry join
                    .fvec tint
                    .out position position
                    .out color color
                    .proc join
                        setemit 0
                        mov position, %s
                        mov color, tint
                        emit
                        setemit 1
                        mov position, %s
                        mov color, tint
                        emit
                        setemit 2, prim
                        mov position, %s
                        mov color, tint
                        emit
                        end
                    .end
                    """.formatted(
                                    mode, registers.get(0), registers.get(1), registers.get(2)));
            Mesh.Builder mesh = Mesh.builder(VertexFormat.floats(2))
                    .primitive(Primitive.GEOMETRY)
                    .vertex(-1, -1)
                    .vertex(1, -1)
                    .vertex(-1, 1);
            mesh.indices(mode.startsWith("variable") ? new int[] {3, 0, 1, 2} : new int[] {0, 1, 2});
            Image drawn = draw(pica.begin(target)
                    .program(mode.startsWith("point") ? program.withVerticesPerPrimitive(3) : program)
                    .uniform("tint", Color.GREEN)
                    .draw(pica.upload(mesh.build()))
                    .build());
            assertEquals(List.of(Color.GREEN, Color.BLACK), List.of(drawn.color(2, 13), drawn.color(13, 2)), mode);
        });
    }

    @Test
    void aSpotlightShinesAlongItsBeamAndFadesWithDistance() {
        Light lamp = Light.at(0, 0, 4, Color.WHITE);
        LightingTable cone = LightingTable.cone(0.3, 0.4);
        assertEquals(255, brightness(lamp.withSpot(Spot.along(0, 0, -1, cone))), 3);
        assertEquals(0, brightness(lamp.withSpot(Spot.along(1, 0, -1, cone))));
        assertEquals(255 / 3.0, brightness(lamp.withAttenuation(Attenuation.quadratic(2, 10, 0.5, 0))), 3);
    }

    /** Of a surface at the origin that faces +z. */
    private int brightness(Light light) {
        ShaderProgram program = ShaderProgram.assemble("""
                .constf k(0, 0, 0, 1)
                .out position position
                .out quaternion normalquat
                .out view view
                .proc main
                    mov position, v0
                    mov quaternion, k
                    mov view, k.x
                    end
                .end
                """);
        return draw(pica.begin(target)
                        .program(program)
                        .lighting(Lighting.of(light))
                        .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.LIGHT_PRIMARY))
                        .vertexFormat(VertexFormat.floats(4))
                        .drawImmediate(
                                Primitive.TRIANGLES,
                                new double[] {-1, -1, 0, 1},
                                new double[] {3, -1, 0, 1},
                                new double[] {-1, 3, 0, 1})
                        .build())
                .color(8, 8)
                .red();
    }

    /** Four pixels wide, with a fixed colour. */
    private MeshBinding column() {
        VertexFormat format = VertexFormat.of(
                new Attribute(0, AttributeType.SHORT, 2), Attribute.fixed(1), new Attribute(2, AttributeType.BYTE, 1));
        return pica.upload(Mesh.builder(format)
                .vertex(0, 0, 0)
                .vertex(4, 0, 0)
                .vertex(0, 16, 0)
                .vertex(4, 16, 0)
                .indices(0, 1, 2, 2, 1, 3)
                .build());
    }

    private CommandList.Builder begin() {
        return pica.begin(target).program(ShaderProgram.colored());
    }

    private static CommandList.Builder at(int x, Color color, CommandList.Builder list) {
        return list.uniform("projection", PIXELS.translated(x, 0, 0))
                .fixedAttribute(1, color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, 1);
    }

    private Image draw(CommandList list) {
        pica.clear(target, Color.BLACK);
        pica.submit(list);
        return pica.read(target);
    }
}
