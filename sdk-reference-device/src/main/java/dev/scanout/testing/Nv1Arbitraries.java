package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.nv1.CanvasWidth;
import dev.scanout.nv1.ColorDepth;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.DisplayList;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.nv1.Operation;
import dev.scanout.nv1.Paint;
import dev.scanout.nv1.Patch;
import dev.scanout.nv1.PatternShape;
import dev.scanout.nv1.Pll;
import dev.scanout.nv1.RamdacPalette;
import dev.scanout.nv1.Rop;
import dev.scanout.nv1.SyncPolarity;
import dev.scanout.nv1.Timing;
import dev.scanout.nv1.Vertex;
import dev.scanout.nv1.VideoMode;
import dev.scanout.nv1.VramSize;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Legal NV1 values for jqwik properties. */
public final class Nv1Arbitraries {
    private static final int AREA = 48;

    static final VideoMode SMALL_MODE =
            VideoMode.VGA_640X480.withVertical(new Timing(AREA, 10, 2, 33, SyncPolarity.NEGATIVE));

    private Nv1Arbitraries() {}

    /** Lists of every draw and every state, in and around the top left 48x48 pixels. */
    public static Arbitrary<DisplayList> displayLists() {
        return Arbitraries.oneOf(List.of(shapes(), pictures(), states()))
                .list()
                .ofMaxSize(12)
                .map(steps -> {
                    DisplayList.Builder list = DisplayList.builder();
                    steps.forEach(step -> step.accept(list));
                    return list.build();
                });
    }

    /** Modes of every canvas width, depth and memory size, with few lines. */
    public static Arbitrary<VideoMode> videoModes() {
        Arbitrary<Boolean> flags = Arbitraries.of(false, true);
        return Combinators.combine(
                        Arbitraries.integers().between(12_000, 170_000).map(Pll::nearest),
                        Arbitraries.of(CanvasWidth.class).flatMap(canvas -> timings(canvas.pixels())),
                        Arbitraries.integers().between(1, 32).flatMap(pairs -> timings(2 * pairs)),
                        Arbitraries.of(ColorDepth.class),
                        Arbitraries.of(VramSize.class),
                        flags,
                        flags)
                .as((clock, horizontal, vertical, depth, memory, doubleBuffered, doubleScan) -> VideoMode.builder()
                        .clock(clock)
                        .horizontal(horizontal)
                        .vertical(vertical)
                        .depth(depth)
                        .vramSize(memory)
                        .doubleBuffered(doubleBuffered)
                        .doubleScan(doubleScan)
                        .build());
    }

    /** Runs of the DAC's palette. */
    public static Arbitrary<RamdacPalette> palettes() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 224),
                        ImageArbitraries.opaqueColors()
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(32)
                                .map(Palette::of))
                .as(RamdacPalette::new);
    }

    /** Small textures of every format, of sizes that a patch takes. */
    public static Arbitrary<Nv1Texture> textures() {
        Arbitrary<Integer> sides = Arbitraries.of(4, 8);
        return Combinators.combine(sides, sides, Arbitraries.of(ColorFormat.class))
                .flatAs((width, height, format) -> ImageArbitraries.images(width, height)
                        .map(image -> Nv1Texture.encode(image).format(format).build()));
    }

    /** Programs that open the driver in a short mode, draw one list, and capture it. */
    public static Arbitrary<Program> programs() {
        Arbitrary<VideoMode> modes = Arbitraries.of(ColorDepth.RGB555, ColorDepth.RGB101010, ColorDepth.INDEXED_8)
                .map(SMALL_MODE::withDepth);
        return Combinators.combine(modes, displayLists())
                .as((mode, list) -> Program.of(Machine.NV1, mode.depth() + "\n" + list, bus -> {
                    Nv1 card = Nv1.open(bus, mode);
                    card.present(list);
                    bus.read(card.frontBuffer().busAddress(), mode.framebufferBytes());
                    bus.frame();
                }));
    }

    private static Arbitrary<Consumer<DisplayList.Builder>> shapes() {
        Arbitrary<Vertex[]> points =
                vertices().array(Vertex[].class).ofMinSize(3).ofMaxSize(5);
        return Arbitraries.oneOf(List.of(
                Combinators.combine(coordinates(), coordinates(), lengths(), lengths(), paints())
                        .as((x, y, width, height, paint) -> list -> list.fill(new Rect(x, y, width, height), paint)),
                Combinators.combine(coordinates(), coordinates(), paints())
                        .as((x, y, paint) -> list -> list.point(x, y, paint)),
                Combinators.combine(vertices(), vertices(), paints())
                        .as((from, to, paint) -> list -> list.line(from, to, paint)),
                Combinators.combine(paints(), points).as((paint, line) -> list -> list.polyline(paint, line)),
                Combinators.combine(paints(), points).as((paint, strip) -> list -> list.strip(paint, strip))));
    }

    private static Arbitrary<Consumer<DisplayList.Builder>> pictures() {
        Arbitrary<Bitmask> masks = Combinators.combine(Arbitraries.of(1, 31, 32, 33), Arbitraries.longs())
                .as((width, bits) -> Bitmask.generate(width, 4, (x, y) -> (bits >>> (x + 9 * y) & 1) != 0));
        return Arbitraries.oneOf(List.of(
                Combinators.combine(coordinates(), coordinates(), textures())
                        .as((x, y, image) -> list -> list.image(x, y, image)),
                Combinators.combine(coordinates(), coordinates(), masks, paints())
                        .as((x, y, mask, paint) -> list -> list.bitmask(x, y, mask, paint)),
                Combinators.combine(coordinates(), coordinates(), lengths(), lengths(), coordinates(), coordinates())
                        .as((x, y, width, height, toX, toY) ->
                                list -> list.copy(new Rect(x, y, width, height), toX, toY)),
                Combinators.combine(textures(), vertices().list().ofSize(9))
                        .as((texture, points) -> list -> list.patch(Patch.quadratic(texture, points)))));
    }

    private static Arbitrary<Consumer<DisplayList.Builder>> states() {
        Arbitrary<Integer> bytes = Arbitraries.integers().between(0, 255);
        return Arbitraries.oneOf(List.of(
                Arbitraries.of(Operation.class).map(operation -> list -> list.operation(operation)),
                bytes.map(code -> list -> list.rop(new Rop(code))),
                bytes.map(beta -> list -> list.blend(beta)),
                paints().map(key -> list -> list.chromaKey(key)),
                paints().map(mask -> list -> list.planeMask(mask)),
                Combinators.combine(Arbitraries.of(PatternShape.class), Arbitraries.longs(), paints())
                        .as((shape, bits, paint) -> list -> list.pattern(shape, bits, paint.clear(), paint)),
                Combinators.combine(coordinates(), coordinates(), lengths(), lengths())
                        .as((x, y, width, height) -> list -> list.clip(new Rect(x, y, width, height)))));
    }

    private static Arbitrary<Timing> timings(int active) {
        Arbitrary<Integer> counts = Arbitraries.integers().between(1, 200);
        return Combinators.combine(counts, counts, counts, Arbitraries.of(SyncPolarity.NEGATIVE, SyncPolarity.POSITIVE))
                .as((front, sync, back, polarity) -> new Timing(active, front, sync, back, polarity));
    }

    private static Arbitrary<Paint> paints() {
        return Combinators.combine(Arbitraries.of(ColorFormat.class), ImageArbitraries.colors())
                .as((format, color) -> new Paint(format, format.pack(color)));
    }

    private static Arbitrary<Vertex> vertices() {
        return Combinators.combine(coordinates(), coordinates())
                .as((x, y) -> Vertex.at(x.floatValue(), y.floatValue()));
    }

    private static Arbitrary<Integer> coordinates() {
        return Arbitraries.integers().between(-8, AREA + 8);
    }

    private static Arbitrary<Integer> lengths() {
        return Arbitraries.integers().between(0, AREA);
    }
}
