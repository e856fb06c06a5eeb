package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.pica.AlphaOperand;
import dev.scanout.n3ds.pica.AlphaTest;
import dev.scanout.n3ds.pica.Attenuation;
import dev.scanout.n3ds.pica.Attribute;
import dev.scanout.n3ds.pica.AttributeType;
import dev.scanout.n3ds.pica.Blend;
import dev.scanout.n3ds.pica.BlendEquation;
import dev.scanout.n3ds.pica.BlendFactor;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.ColorOperand;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerBuffer;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerScale;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.DepthMap;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Fog;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingInput;
import dev.scanout.n3ds.pica.LightingScale;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.PicaState;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.ProceduralClamp;
import dev.scanout.n3ds.pica.ProceduralMap;
import dev.scanout.n3ds.pica.ProceduralNoise;
import dev.scanout.n3ds.pica.ProceduralShape;
import dev.scanout.n3ds.pica.ProceduralShift;
import dev.scanout.n3ds.pica.ProceduralTexture;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.Scissor;
import dev.scanout.n3ds.pica.ScissorMode;
import dev.scanout.n3ds.pica.Spot;
import dev.scanout.n3ds.pica.StencilOp;
import dev.scanout.n3ds.pica.StencilTest;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.TextureLayout;
import dev.scanout.n3ds.pica.TextureWrap;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.pica.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * jqwik arbitraries for the 3D core of the 3DS. Every value is legal; numbers lean toward the ends of their fields, and
 * everything shrinks toward the plainest choice. {@link GxArbitraries} has the video modes and colour tables.
 */
public final class PicaArbitraries {
    private PicaArbitraries() {}

    /** Whole lists that set state and draw, with their vertices inside them. They need nothing else in memory. */
    public static Arbitrary<CommandList> commandLists() {
        return PicaScene.scenes().map(PicaScene::toSelfContainedList);
    }

    /**
     * Programs that upload meshes and textures, draw in a small target with no error hazard, read it back, and capture
     * the top screen showing it.
     */
    public static Arbitrary<Program> programs() {
        return PicaScene.scenes().map(scene -> Program.of(Machine.N3DS, scene.toString(), scene::runOn));
    }

    /** Every kind of state value, with every setting varied. */
    public static Arbitrary<PicaState> states() {
        return Arbitraries.oneOf(
                depthTests(),
                alphaTests(),
                stencilTests(),
                blends(),
                viewports(),
                scissors(),
                depthMaps(),
                PicaStates.renderTargets(),
                vertexFormats(),
                PicaStates.textureBindings(),
                combiners(),
                combinerBuffers(),
                fogs(),
                PicaStates.lightings(),
                PicaStates.proceduralTextures());
    }

    /** Targets of every format, with and without depth, each buffer in its own half of VRAM. */
    public static Arbitrary<RenderTarget> renderTargets() {
        return Combinators.combine(
                        between(1, 128),
                        between(1, 64),
                        of(ColorFormat.class),
                        of(DepthFormat.class),
                        flags(),
                        between(0, 4095))
                .as((across, down, color, depth, hasDepth, block) -> {
                    RenderTarget target =
                            RenderTarget.of(8 * across, 8 * down, color, PhysicalAddress.vram(128 * block));
                    return hasDepth
                            ? target.withDepth(depth, target.colorAddress().plus(AddressMap.VRAM_SIZE / 2))
                            : target;
                });
    }

    /** Viewports anywhere in their fields' range. */
    public static Arbitrary<Viewport> viewports() {
        return Combinators.combine(between(-512, 511), between(-512, 511), between(1, 1024), between(1, 1024))
                .as(Viewport::of);
    }

    /** Scissor tests of all three modes. */
    public static Arbitrary<Scissor> scissors() {
        return scissors(1024);
    }

    /** Depth maps of both kinds. */
    public static Arbitrary<DepthMap> depthMaps() {
        return Combinators.combine(flags(), numbers(-2, 2), numbers(-1, 1))
                .as((w, scale, offset) -> w ? DepthMap.wBuffer(scale, offset) : DepthMap.zBuffer(scale, offset));
    }

    /** Depth tests with every comparison and write mask. */
    public static Arbitrary<DepthTest> depthTests() {
        return Combinators.combine(of(Comparison.class), flags(), flags(), flags(), flags(), flags(), flags())
                .as((comparison, off, noDepth, noRed, noGreen, noBlue, noAlpha) -> DepthTest.of(comparison)
                        .withEnabled(!off)
                        .withWritesDepth(!noDepth)
                        .withWritesRed(!noRed)
                        .withWritesGreen(!noGreen)
                        .withWritesBlue(!noBlue)
                        .withWritesAlpha(!noAlpha));
    }

    /** Alpha tests, on and off. */
    public static Arbitrary<AlphaTest> alphaTests() {
        return Combinators.combine(of(Comparison.class), bytes(), flags())
                .as((comparison, reference, on) ->
                        AlphaTest.of(comparison, reference).withEnabled(on));
    }

    /** Stencil tests with every operation. */
    public static Arbitrary<StencilTest> stencilTests() {
        Arbitrary<StencilOp> ops = of(StencilOp.class);
        return Combinators.combine(flags(), of(Comparison.class), bytes(), bytes(), bytes(), ops, ops, ops)
                .as((on, comparison, reference, compared, written, fail, depthFail, pass) -> StencilTest.of(
                                comparison, reference)
                        .withEnabled(on)
                        .withCompareMask(compared)
                        .withWriteMask(written)
                        .withOnStencilFail(fail)
                        .withOnDepthFail(depthFail)
                        .withOnPass(pass));
    }

    /** Blending with every equation and factor. */
    public static Arbitrary<Blend> blends() {
        Arbitrary<BlendFactor> factors = of(BlendFactor.class);
        return Combinators.combine(
                        of(BlendEquation.class), factors, factors, of(BlendEquation.class), factors, factors, colors())
                .as((color, source, destination, alpha, sourceAlpha, destinationAlpha, constant) -> Blend.of(
                                source, destination)
                        .withColorEquation(color)
                        .withAlphaEquation(alpha)
                        .withSourceAlpha(sourceAlpha)
                        .withDestinationAlpha(destinationAlpha)
                        .withConstant(constant));
    }

    /** Combiner stages that read any source. */
    public static Arbitrary<Combiner> combiners() {
        return combiners(List.of(CombinerSource.values()));
    }

    /** Combiner buffers that any stages save to. */
    public static Arbitrary<CombinerBuffer> combinerBuffers() {
        return Combinators.combine(colors(), between(0, 15), between(0, 15))
                .as((start, color, alpha) ->
                        CombinerBuffer.of(start).withColorStages(color).withAlphaStages(alpha));
    }

    /** Fog that thins or thickens with depth. */
    public static Arbitrary<Fog> fogs() {
        return Combinators.combine(colors(), curves(), flags())
                .as((color, curve, flipped) -> Fog.of(color, curve).withFlipped(flipped));
    }

    /** Layouts of every format and size, flat and cubic, with any number of levels. */
    public static Arbitrary<TextureLayout> textureLayouts() {
        return layouts(7);
    }

    /** Textures up to 32x32 of random texels. */
    public static Arbitrary<PicaTexture> textures() {
        return Combinators.combine(layouts(2), Arbitraries.longs())
                .as((layout, seed) -> PicaTexture.fromBytes(layout, Noise.bytes(seed, layout.byteSize())));
    }

    /** Textures in FCRAM with every kind of sampling. */
    public static Arbitrary<TextureBinding> textureBindings() {
        return Combinators.combine(layouts(6), between(0, 0xFFFF), samplings())
                .as((layout, block, sampling) ->
                        sampling.apply(TextureBinding.of(layout, PhysicalAddress.fcram(128 * block))));
    }

    /** Procedural textures with every shape, clamp and shift, with and without noise and separate alpha. */
    public static Arbitrary<ProceduralTexture> proceduralTextures() {
        Arbitrary<ProceduralNoise> noises = Combinators.combine(numbers(-8, 7.99), numbers(0, 8), numbers(0, 8))
                .as(ProceduralNoise::new);
        Arbitrary<ProceduralTexture> plain = Combinators.combine(
                        of(ProceduralShape.class),
                        colors().list().ofMinSize(1).ofMaxSize(8),
                        curves(),
                        of(TextureFilter.class),
                        of(ProceduralClamp.class),
                        of(ProceduralClamp.class),
                        of(ProceduralShift.class),
                        of(ProceduralShift.class))
                .as((shape, colors, curve, filter, clampU, clampV, shiftU, shiftV) -> ProceduralTexture.of(
                                shape, colors.toArray(Color[]::new))
                        .withColorMap(ProceduralMap.of(curve))
                        .withFilter(filter)
                        .withClampU(clampU)
                        .withClampV(clampV)
                        .withShiftU(shiftU)
                        .withShiftV(shiftV));
        return Combinators.combine(plain, maybe(of(ProceduralShape.class)), maybe(noises), maybe(noises))
                .as((texture, alpha, u, v) -> texture.withAlphaShape(alpha.orElse(null))
                        .withNoiseU(u.orElse(ProceduralNoise.NONE))
                        .withNoiseV(v.orElse(ProceduralNoise.NONE)));
    }

    /** Lighting with one to eight lights of every kind, and any of the tables. It reads no texture. */
    public static Arbitrary<Lighting> lightings() {
        Arbitrary<Optional<LightingTable>> tables =
                maybe(Combinators.combine(of(LightingInput.class), curves(), flags(), of(LightingScale.class))
                        .as((input, curve, signed, scale) -> (signed
                                        ? LightingTable.ofSigned(input, curve)
                                        : LightingTable.of(input, curve))
                                .withScale(scale)));
        return Combinators.combine(
                        lights().list().ofMinSize(1).ofMaxSize(8),
                        colors(),
                        tables.list().ofSize(6),
                        flags(),
                        flags(),
                        flags())
                .as((lights, ambient, table, primary, secondary, clamp) ->
                        Lighting.of(lights.toArray(Light[]::new)).toBuilder()
                                .ambient(ambient)
                                .distribution0(table.get(0).orElse(null))
                                .distribution1(table.get(1).orElse(null))
                                .fresnel(table.get(2).orElse(null))
                                .reflectRed(table.get(3).orElse(null))
                                .reflectGreen(table.get(4).orElse(null))
                                .reflectBlue(table.get(5).orElse(null))
                                .fresnelInPrimary(primary)
                                .fresnelInSecondary(secondary)
                                .clampsHighlights(clamp)
                                .build());
    }

    /** One to twelve attributes of every type, some of them fixed. */
    public static Arbitrary<VertexFormat> vertexFormats() {
        return Combinators.combine(between(0, 15), of(AttributeType.class), between(0, 4))
                .as(Attribute::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .uniqueElements(Attribute::register)
                .map(attributes -> VertexFormat.of(attributes.toArray(Attribute[]::new)));
    }

    static Arbitrary<Scissor> scissors(int side) {
        Arbitrary<Integer> edges = between(0, side - 1);
        return Combinators.combine(of(ScissorMode.class), edges, edges, edges, edges)
                .as((mode, x0, y0, x1, y1) -> switch (mode) {
                    case OFF -> Scissor.OFF;
                    case KEEP_INSIDE ->
                        Scissor.inside(
                                Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
                    case KEEP_OUTSIDE ->
                        Scissor.outside(
                                Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
                });
    }

    static Arbitrary<Combiner> combiners(List<CombinerSource> allowed) {
        Arbitrary<List<CombinerSource>> sources = Arbitraries.of(allowed).list().ofSize(3);
        Arbitrary<Combiner> color = Combinators.combine(
                        of(CombinerOp.class),
                        sources,
                        of(ColorOperand.class).list().ofMaxSize(3),
                        of(CombinerScale.class),
                        colors())
                .as((op, from, operands, scale, constant) -> Combiner.of(op, from.toArray(CombinerSource[]::new))
                        .withColorOperands(operands)
                        .withColorScale(scale)
                        .withConstant(constant));
        Arbitrary<CombinerOp> alphaOps =
                of(CombinerOp.class).filter(op -> op != CombinerOp.DOT3_RGB && op != CombinerOp.DOT3_RGBA);
        return Combinators.combine(
                        color, alphaOps, sources, of(AlphaOperand.class).list().ofMaxSize(3), of(CombinerScale.class))
                .as((stage, op, from, operands, scale) -> stage.withAlphaSources(from)
                        .withAlphaOp(stage.colorOp() == CombinerOp.DOT3_RGBA ? stage.colorOp() : op)
                        .withAlphaOperands(operands)
                        .withAlphaScale(scale));
    }

    static Arbitrary<UnaryOperator<TextureBinding>> samplings() {
        Arbitrary<TextureFilter> filters = of(TextureFilter.class);
        return Combinators.combine(
                        filters,
                        filters,
                        filters,
                        of(TextureWrap.class),
                        of(TextureWrap.class),
                        colors(),
                        numbers(-16, 15.99),
                        between(0, 7))
                .as((magnify, minify, mipmap, s, t, border, bias, level) -> texture -> texture.toBuilder()
                        .magnify(magnify)
                        .minify(minify)
                        .mipmapFilter(mipmap)
                        .wrapU(s)
                        .wrapV(t)
                        .border(border)
                        .lodBias(bias.floatValue())
                        .minLevel(level % texture.layout().levels())
                        .build());
    }

    static Arbitrary<Color> colors() {
        return Combinators.combine(bytes(), bytes(), bytes(), bytes()).as(Color::rgba);
    }

    static Arbitrary<Double> numbers(double min, double max) {
        return between((int) (100 * min), (int) (100 * max)).map(hundredths -> hundredths / 100.0);
    }

    static Arbitrary<Integer> between(int min, int max) {
        return Arbitraries.integers().between(min, max);
    }

    static Arbitrary<Boolean> flags() {
        return Arbitraries.of(false, true);
    }

    static <T> Arbitrary<Optional<T>> maybe(Arbitrary<T> values) {
        return values.optional(0.4);
    }

    private static <E extends Enum<E>> Arbitrary<E> of(Class<E> type) {
        return Arbitraries.of(type);
    }

    private static Arbitrary<Integer> bytes() {
        return between(0, 255);
    }

    private static Arbitrary<Light> lights() {
        Arbitrary<Spot> spots = Combinators.combine(numbers(-1, 1), numbers(-1, 1), numbers(0.1, 3))
                .as((x, y, angle) -> Spot.along(x, y, -1, LightingTable.cone(angle / 2, angle)));
        Arbitrary<Attenuation> fades = Combinators.combine(numbers(0, 2), numbers(0.1, 20), numbers(0, 2))
                .as((from, reach, linear) -> Attenuation.quadratic(from, from + reach, linear, 0));
        return Combinators.combine(
                        numbers(-4, 4),
                        numbers(-4, 4),
                        numbers(0.25, 8),
                        colors().list().ofSize(4),
                        flags().list().ofSize(4),
                        maybe(spots),
                        maybe(fades))
                .as((x, y, z, color, flag, spot, fade) -> Light.at(x, y, z, color.get(0)).toBuilder()
                        .ambient(color.get(1))
                        .specular0(color.get(2))
                        .specular1(color.get(3))
                        .directional(flag.get(0))
                        .twoSided(flag.get(1))
                        .geometricFactor0(flag.get(2))
                        .geometricFactor1(flag.get(3))
                        .spot(spot.orElse(null))
                        .attenuation(fade.orElse(null))
                        .build());
    }

    /** Parabolas, by their values at 0 and 1; the tables hold what falls outside 0 to 1 at those ends. */
    static Arbitrary<DoubleUnaryOperator> curves() {
        return Combinators.combine(numbers(-1, 2), numbers(-1, 2))
                .as((first, last) -> x -> first + (last - first) * x * x);
    }

    static Arbitrary<TextureLayout> layouts(int mostDoublings) {
        Arbitrary<Integer> doublings = between(0, mostDoublings);
        return Combinators.combine(of(TextureFormat.class), doublings, doublings, doublings, flags())
                .as((format, across, down, extraLevels, cube) -> {
                    int rows = cube ? across : down;
                    return TextureLayout.builder()
                            .format(format)
                            .width(8 << across)
                            .height(8 << rows)
                            .levels(1 + Math.min(extraLevels, Math.min(across, rows)))
                            .cubeMap(cube)
                            .build();
                });
    }
}
