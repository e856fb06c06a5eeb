package dev.scanout.testing;

import static dev.scanout.testing.PicaArbitraries.between;
import static dev.scanout.testing.PicaArbitraries.maybe;
import static dev.scanout.testing.PicaArbitraries.numbers;

import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Color;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LogicOp;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.ProceduralTexture;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.pica.Viewport;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.jspecify.annotations.Nullable;

/** A few draws in a 64x64 target, each with its own state, as data that a failed property can print. */
record PicaScene(ColorFormat colorFormat, DepthFormat depthFormat, Color background, List<Draw> draws) {
    private static final int SIDE = 64;

    /** Every attribute goes to an output unchanged. */
    private static final ShaderProgram PROGRAM = ShaderProgram.assemble("""
            .out position position
            .out color color
            .out uv texcoord0.xy
            .out - texcoord0w uv.z
            .out quaternion normalquat
            .out view view
            .proc main
                mov position, v0
                mov color, v1
                mov uv, v2
                mov quaternion, v3
                mov view, -v0
                end
            .end
            """);

    private static final VertexFormat FORMAT = VertexFormat.floats(4, 4, 4, 4);

    /** How vertices reach the GPU. */
    enum Path {
        IMMEDIATE,
        ARRAY,
        INDEXED
    }

    /** A change of state, and what to call it. */
    record Setting(String text, Consumer<CommandList.Builder> change) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** A texture for unit 0, with its sampling set on a binding whose address is not yet the real one. */
    record Textured(PicaTexture texture, TextureBinding sampling) {}

    /** One draw from the default state. A vertex is a clip-space position, a colour, coordinates and a quaternion. */
    record Draw(
            List<Setting> settings,
            Optional<Textured> texture,
            Optional<Lighting> lighting,
            Optional<ProceduralTexture> procedural,
            List<Combiner> stages,
            Path path,
            Primitive primitive,
            List<List<Double>> vertices) {
        void addTo(CommandList.Builder list, @Nullable Pica pica) {
            list.defaults().viewport(Viewport.of(0, 0, SIDE, SIDE));
            settings.forEach(setting -> setting.change().accept(list));
            lighting.ifPresent(list::lighting);
            procedural.ifPresent(unit -> list.proceduralTexture(0, unit));
            boolean textured = pica != null && texture.isPresent();
            if (pica != null && texture.isPresent()) {
                list.texture(
                        0,
                        texture.get()
                                .sampling()
                                .withAddress(
                                        pica.upload(texture.get().texture()).address()));
            }
            for (int i = 0; i < stages.size(); i++) {
                Combiner stage = stages.get(i);
                list.combiner(
                        i,
                        stage.withColorSources(available(stage.colorSources(), i, textured))
                                .withAlphaSources(available(stage.alphaSources(), i, textured)));
            }
            int count = primitive == Primitive.TRIANGLES ? vertices.size() / 3 * 3 : vertices.size();
            double[][] values = vertices.stream()
                    .limit(count)
                    .map(vertex ->
                            vertex.stream().mapToDouble(Double::doubleValue).toArray())
                    .toArray(double[][]::new);
            if (pica == null || path == Path.IMMEDIATE) {
                list.vertexFormat(FORMAT).drawImmediate(primitive, values);
                return;
            }
            Mesh.Builder mesh = Mesh.builder(FORMAT).primitive(primitive);
            Arrays.stream(values).forEach(mesh::vertex);
            if (path == Path.INDEXED) {
                mesh.indices(IntStream.range(0, count).toArray());
            }
            list.draw(pica.upload(mesh.build()));
        }

        /** Puts the vertex colour in place of each source that has nothing to give. */
        private List<CombinerSource> available(List<CombinerSource> sources, int stage, boolean textured) {
            return sources.stream()
                    .map(source -> switch (source) {
                                case TEXTURE0 -> textured;
                                case LIGHT_PRIMARY, LIGHT_SECONDARY -> lighting.isPresent();
                                case PROCEDURAL -> procedural.isPresent();
                                case PREVIOUS, BUFFER -> stage > 0;
                                default -> true;
                            }
                            ? source
                            : CombinerSource.VERTEX_COLOR)
                    .toList();
        }
    }

    static Arbitrary<PicaScene> scenes() {
        return Combinators.combine(
                        Arbitraries.of(ColorFormat.class),
                        Arbitraries.of(DepthFormat.class),
                        PicaArbitraries.colors(),
                        anyDraws().list().ofMinSize(1).ofMaxSize(4))
                .as(PicaScene::new);
    }

    CommandList toSelfContainedList() {
        return toList(
                RenderTarget.of(SIDE, SIDE, colorFormat, PhysicalAddress.vram(0))
                        .withDepth(depthFormat, PhysicalAddress.vram(4 * SIDE * SIDE)),
                null);
    }

    void runOn(VideoBus bus) {
        Pica pica = Pica.open(bus);
        RenderTarget target = pica.createTarget(SIDE, SIDE, colorFormat, depthFormat);
        pica.clear(target, background);
        pica.submit(toList(target, pica));
        Display top = pica.gx().top();
        top.present(top.canvas().draw(pica.read(target), 0, 0));
        bus.frame(Screen.TOP);
    }

    private CommandList toList(RenderTarget target, @Nullable Pica pica) {
        CommandList.Builder list = CommandList.builder().target(target).program(PROGRAM);
        draws.forEach(draw -> draw.addTo(list, pica));
        return list.build();
    }

    private static Arbitrary<Draw> anyDraws() {
        Arbitrary<Textured> textures = Combinators.combine(PicaArbitraries.textures(), PicaArbitraries.samplings())
                .as((texture, sampling) -> new Textured(
                        texture, sampling.apply(TextureBinding.of(texture.layout(), PhysicalAddress.fcram(0)))));
        List<CombinerSource> sources = Arrays.stream(CombinerSource.values())
                .filter(source -> source != CombinerSource.TEXTURE1 && source != CombinerSource.TEXTURE2)
                .toList();
        return Combinators.combine(
                        anySettings().list().ofMaxSize(4),
                        maybe(textures),
                        maybe(PicaArbitraries.lightings()),
                        maybe(PicaArbitraries.proceduralTextures()),
                        PicaArbitraries.combiners(sources).list().ofMaxSize(6),
                        Arbitraries.of(Path.class),
                        Arbitraries.of(Primitive.TRIANGLES, Primitive.TRIANGLE_STRIP, Primitive.TRIANGLE_FAN),
                        anyVertices().list().ofMinSize(3).ofMaxSize(9))
                .as(Draw::new);
    }

    private static Arbitrary<Setting> anySettings() {
        return Arbitraries.oneOf(
                setting("cull", Arbitraries.of(CullMode.class), CommandList.Builder::cull),
                setting("logicOp", Arbitraries.of(LogicOp.class), CommandList.Builder::logicOp),
                setting("blend", PicaArbitraries.blends(), CommandList.Builder::blend),
                setting("depthTest", PicaArbitraries.depthTests(), CommandList.Builder::depthTest),
                setting("alphaTest", PicaArbitraries.alphaTests(), CommandList.Builder::alphaTest),
                setting("stencilTest", PicaArbitraries.stencilTests(), CommandList.Builder::stencilTest),
                setting("depthMap", PicaArbitraries.depthMaps(), CommandList.Builder::depthMap),
                setting("scissor", PicaArbitraries.scissors(SIDE), CommandList.Builder::scissor),
                setting(
                        "viewport",
                        Combinators.combine(between(0, 32), between(0, 32), between(1, 32), between(1, 32))
                                .as(Viewport::of),
                        CommandList.Builder::viewport),
                setting(
                        "clipPlane",
                        numbers(-1, 1).list().ofSize(4),
                        (list, plane) -> list.clipPlane(plane.get(0), plane.get(1), plane.get(2), plane.get(3))),
                setting("combinerBuffer", PicaArbitraries.combinerBuffers(), CommandList.Builder::combinerBuffer),
                setting("fog", PicaArbitraries.fogs(), CommandList.Builder::fog));
    }

    private static <T> Arbitrary<Setting> setting(
            String method, Arbitrary<T> values, BiConsumer<CommandList.Builder, T> change) {
        return values.map(value -> new Setting(method + "(" + value + ")", list -> change.accept(list, value)));
    }

    /** Positions reach a little outside the visible volume, so that some triangles are clipped. */
    private static Arbitrary<List<Double>> anyVertices() {
        Arbitrary<Double> across = Arbitraries.integers()
                .between(-150, 150)
                .withDistribution(RandomDistribution.uniform())
                .map(hundredths -> hundredths / 100.0);
        return Combinators.combine(
                        across,
                        across,
                        numbers(-1.1, 0.1),
                        numbers(1, 2),
                        PicaArbitraries.colors(),
                        across.list().ofSize(4))
                .as((x, y, z, w, color, other) -> List.of(
                        x,
                        y,
                        z,
                        w,
                        color.red() / 255.0,
                        color.green() / 255.0,
                        color.blue() / 255.0,
                        color.alpha() / 255.0,
                        other.get(0),
                        other.get(1),
                        1.0,
                        0.0,
                        other.get(2),
                        other.get(3),
                        0.0,
                        1.0));
    }

    @Override
    public String toString() {
        return colorFormat + " with " + depthFormat + ", cleared to " + background
                + draws.stream().map(draw -> "\n" + draw).collect(Collectors.joining());
    }
}
