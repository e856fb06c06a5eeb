package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.permedia2.Blend;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.DepthFormat;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.LogicOp;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Paint;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.Pll;
import dev.scanout.permedia2.RamdacPalette;
import dev.scanout.permedia2.Stencil;
import dev.scanout.permedia2.TextureFilter;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.TextureShading;
import dev.scanout.permedia2.TextureWrap;
import dev.scanout.permedia2.Timing;
import dev.scanout.permedia2.Trapezoid;
import dev.scanout.permedia2.TriangleSetup;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.permedia2.VramAddress;
import dev.scanout.permedia2.VramTexture;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * jqwik arbitraries for the Permedia 2. Every value is legal. Positions lean toward the edges of the surface and beyond
 * them, and lists shrink to a single small fill.
 */
public final class Permedia2Arbitraries {
    /** A mode of 64x48, so that a program takes a few milliseconds. */
    public static final VideoMode SMALL_MODE = VideoMode.builder()
            .clock(Pll.nearest(25_175))
            .horizontal(new Timing(64, 8, 8, 16, false))
            .vertical(new Timing(48, 2, 2, 4, false))
            .build();

    private static final int MARGIN = 8;

    /** Past the buffers of any mode that the programs use. */
    private static final VramAddress TEXTURE_HOME = new VramAddress(3 << 20);

    private Permedia2Arbitraries() {}

    /** The presets and custom timings, in every format that their clocks allow. */
    public static Arbitrary<VideoMode> videoModes() {
        Arbitrary<VideoMode> custom = Combinators.combine(pixelClocks(), timings(8, 200, 20), timings(1, 1600, 100))
                .as((clock, across, down) -> VideoMode.builder()
                        .clock(clock)
                        .horizontal(across)
                        .vertical(down)
                        .build());
        return Combinators.combine(
                        Arbitraries.oneOf(Arbitraries.of(VideoMode.presets()), custom),
                        Arbitraries.of(FramebufferFormat.class))
                .as((mode, format) ->
                        mode.clock().kilohertz() * format.bytesPerPixel() <= 500_000 ? mode.withFormat(format) : mode);
    }

    /** Settings of the PLL, from the slowest to the fastest. */
    public static Arbitrary<Pll> pixelClocks() {
        return between(9375, 230_000).map(Pll::nearest);
    }

    /** Runs of the RAMDAC's palette. */
    public static Arbitrary<RamdacPalette> palettes() {
        return Combinators.combine(
                        between(0, 255), opaqueColors().list().ofMinSize(1).ofMaxSize(256))
                .as((first, colors) -> new RamdacPalette(Math.min(first, 256 - colors.size()), Palette.of(colors)));
    }

    /** Textures of every format, up to 64x16. */
    public static Arbitrary<Permedia2Texture> textures() {
        return Combinators.combine(Arbitraries.of(TextureFormat.class), between(1, 6), between(0, 4), between(0, 999))
                .as((format, logWidth, logHeight, seed) -> {
                    Permedia2Texture.Builder texture =
                            Permedia2Texture.encode(noise(1 << logWidth, 1 << logHeight, seed));
                    if (format.isPaletted()) {
                        Image colors = noise(1 << format.bitsPerTexel(), 1, seed);
                        texture.palette(Palette.generate(colors.width(), index -> colors.color(index, 0)));
                    }
                    return texture.format(format).build();
                });
    }

    /** Lists for {@link #SMALL_MODE}, with every kind of primitive. */
    public static Arbitrary<DisplayList> displayLists() {
        return displayLists(SMALL_MODE);
    }

    /** Lists for a mode. Their textures lie 3 MiB into video memory, whatever is there. */
    public static Arbitrary<DisplayList> displayLists(VideoMode mode) {
        return textures().flatMap(texture -> displayLists(mode, VramTexture.of(texture, TEXTURE_HOME)));
    }

    /** Programs that open a small mode of any format, load a texture, present a list, and read back what it drew. */
    public static Arbitrary<Program> programs() {
        return Combinators.combine(Arbitraries.of(FramebufferFormat.class).map(SMALL_MODE::withFormat), textures())
                .flatAs((mode, texture) -> displayLists(mode, VramTexture.of(texture, TEXTURE_HOME))
                        .map(list -> Program.of(Machine.PERMEDIA2, mode + ", texture " + texture + ", " + list, bus -> {
                            Permedia2 card = Permedia2.open(bus, mode);
                            bus.load(TEXTURE_HOME.busAddress(), texture.toBytes());
                            card.present(list);
                            bus.read(
                                    card.frontBuffer().address().busAddress(),
                                    card.frontBuffer().byteSize());
                            bus.frame();
                        })));
    }

    private static Arbitrary<DisplayList> displayLists(VideoMode mode, VramTexture texture) {
        Arbitrary<Consumer<DisplayList.Builder>> steps =
                Arbitraries.frequencyOf(Tuple.of(2, flatSteps(mode)), Tuple.of(1, triangleSteps(mode, texture)));
        return steps.list().ofMinSize(1).ofMaxSize(10).map(chosen -> {
            DisplayList.Builder list = DisplayList.builder(mode).depthFormat(DepthFormat.DEPTH15_STENCIL1);
            chosen.forEach(step -> step.accept(list));
            return list.build();
        });
    }

    private static Arbitrary<Consumer<DisplayList.Builder>> flatSteps(VideoMode mode) {
        return Combinators.combine(between(0, 8), rects(mode), rects(mode), paints(mode.format()), between(0, 999))
                .as((kind, area, other, paint, seed) -> list -> {
                    Image noise = noise(area.width() % 40 + 1, area.height() % 12 + 1, seed);
                    Rect source = other.intersect(mode.surface().bounds());
                    switch (kind) {
                        case 0 -> list.fill(area, paint);
                        case 1 -> list.point(area.x(), area.y(), paint);
                        case 2 -> list.line(area.x(), area.y(), other.x(), other.y(), paint);
                        case 3 -> list.trapezoid(trapezoid(area, other), paint);
                        case 4 -> list.copy(source, area.x(), area.y(), paint.logicOp());
                        case 5 -> list.bitmask(area.x(), area.y(), maskOf(noise), paint);
                        case 6 -> image(list, mode, area, noise);
                        case 7 -> list.scissor(area);
                        default -> list.clearDepth();
                    }
                });
    }

    private static Arbitrary<Consumer<DisplayList.Builder>> triangleSteps(VideoMode mode, VramTexture texture) {
        return Combinators.combine(
                        materials(mode, texture),
                        Arbitraries.of(TriangleSetup.class),
                        vertices(mode).list().ofMinSize(3).ofMaxSize(5))
                .as((material, setup, vertices) ->
                        list -> list.material(material).setup(setup).strip(vertices.toArray(Vertex[]::new)));
    }

    private static Arbitrary<Material> materials(VideoMode mode, VramTexture texture) {
        Arbitrary<Material> surfaces = Combinators.combine(
                        flags(),
                        Arbitraries.of(TextureFilter.class),
                        Arbitraries.of(TextureWrap.class),
                        Arbitraries.of(TextureWrap.class),
                        Arbitraries.of(TextureShading.class),
                        flags(),
                        flags())
                .as((textured, filter, wrapU, wrapV, shading, cutout, dither) -> Material.builder()
                        .texture(textured ? texture : null)
                        .filter(filter)
                        .wrapU(wrapU)
                        .wrapV(wrapV)
                        .shading(shading)
                        .cutout(cutout)
                        .dither(dither)
                        .build());
        return Combinators.combine(
                        surfaces,
                        Arbitraries.of(Comparison.class).optional(0.5),
                        Arbitraries.of(Stencil.MARK, Stencil.where(false), Stencil.where(true))
                                .optional(0.2),
                        opaqueColors().optional(0.3),
                        Arbitraries.of(Blend.class),
                        between(0, 255))
                .as((surface, depthTest, stencil, fog, blend, opacity) -> {
                    boolean copies = surface.shading() == TextureShading.COPY;
                    boolean blends = mode.format() != FramebufferFormat.INDEX8 && !(copies && blend == Blend.ADD);
                    return surface.toBuilder()
                            .depthTest(depthTest.orElse(null))
                            .stencil(stencil.orElse(null))
                            .fog(fog.orElse(null))
                            .blend(blends ? blend : Blend.NONE)
                            .opacity(copies || blend == Blend.ADD ? 255 : opacity)
                            .build();
                });
    }

    /** On a grid of quarter pixels, so that edges often pass through pixel centres. */
    private static Arbitrary<Vertex> vertices(VideoMode mode) {
        return Combinators.combine(
                        between(-4 * MARGIN, 4 * (mode.width() + MARGIN)),
                        between(-4 * MARGIN, 4 * (mode.height() + MARGIN)),
                        between(0, 16),
                        between(1, 4),
                        between(-8, 16),
                        between(-8, 16),
                        opaqueColors(),
                        between(0, 4))
                .as((x, y, z, w, u, v, color, fog) -> Vertex.at(Math.min(2047, x / 4f), Math.min(2047, y / 4f), z / 16f)
                        .withW(w)
                        .withUv(u / 8f, v / 8f)
                        .withColor(color)
                        .withFog(fog / 4f));
    }

    private static Arbitrary<Paint> paints(FramebufferFormat format) {
        return Combinators.combine(
                        Arbitraries.integers(),
                        Arbitraries.of(LogicOp.class).optional(0.4),
                        between(0, 999).optional(0.2),
                        Arbitraries.integers().optional(0.2))
                .as((pixel, op, stipple, mask) -> Paint.ofPixel(
                                ~pixel & format.size().mask())
                        .withLogicOp(op.orElse(LogicOp.COPY))
                        .withStipple(
                                stipple.map(seed -> maskOf(noise(8, 8, seed))).orElse(null))
                        .withWriteMask(format == FramebufferFormat.RGB888 ? -1 : mask.orElse(-1)));
    }

    private static Arbitrary<Rect> rects(VideoMode mode) {
        return Combinators.combine(
                        between(-MARGIN, mode.width()),
                        between(-MARGIN, mode.height()),
                        between(1, mode.width() + MARGIN),
                        between(1, mode.height() + MARGIN))
                .as(Rect::new);
    }

    private static Trapezoid trapezoid(Rect top, Rect bottom) {
        return new Trapezoid(
                top.y(),
                Math.min(2047, top.bottom()),
                top.x(),
                Math.min(2047, top.right()),
                bottom.x(),
                Math.min(2047, bottom.right()));
    }

    private static void image(DisplayList.Builder list, VideoMode mode, Rect at, Image image) {
        if (mode.format() == FramebufferFormat.INDEX8) {
            list.image(
                    at.x(),
                    at.y(),
                    IndexedImage.generate(image.width(), image.height(), (x, y) -> image.argb(x, y) & 0xFF));
        } else {
            list.image(at.x(), at.y(), image);
        }
    }

    private static Arbitrary<Timing> timings(int unit, int mostActive, int mostBlank) {
        Arbitrary<Integer> blanks = between(1, mostBlank);
        return Combinators.combine(between(1, mostActive), blanks, blanks, blanks, flags())
                .as((active, front, sync, back, positive) ->
                        new Timing(unit * active, unit * front, unit * sync, unit * back, positive));
    }

    private static Bitmask maskOf(Image image) {
        return Bitmask.generate(image.width(), image.height(), (x, y) -> image.argb(x, y) < 0);
    }

    private static Image noise(int width, int height, int seed) {
        return Image.ofArgb(
                width, height, new Random(seed).ints((long) width * height).toArray());
    }

    private static Arbitrary<Color> opaqueColors() {
        return between(0, 0xFFFFFF).map(Color::rgb);
    }

    private static Arbitrary<Boolean> flags() {
        return Arbitraries.of(false, true);
    }

    private static Arbitrary<Integer> between(int min, int max) {
        return Arbitraries.integers().between(min, max);
    }
}
