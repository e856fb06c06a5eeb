package dev.scanout.testing;

import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.FloatColor;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.ModifierList;
import dev.scanout.dreamcast.ModifierVolume;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Geometry for a screen of some size, biased to the edges of tiles and of the screen.
 *
 * @param everyField whether to vary all that an encoder could get wrong, down to the last bits of the floats
 */
record DreamcastScenes(int width, int height, Arbitrary<VramTexture> textures, boolean everyField) {
    DreamcastHeaders headers() {
        return new DreamcastHeaders(textures, everyField);
    }

    Arbitrary<DisplayList> frames() {
        return Arbitraries.oneOf(frames(false), frames(true));
    }

    private Arbitrary<DisplayList> frames(boolean twoSets) {
        return Combinators.combine(
                        draws(ListType.OPAQUE, twoSets),
                        draws(ListType.PUNCH_THROUGH, twoSets),
                        draws(ListType.TRANSLUCENT, twoSets),
                        modifiers(),
                        modifiers())
                .as((opaque, punchThrough, translucent, opaqueVolumes, translucentVolumes) -> {
                    DisplayList.Builder frame = DisplayList.builder().opaque(all(opaque));
                    addIfAny(punchThrough, frame::punchThrough);
                    addIfAny(translucent, frame::translucent);
                    addIfAny(opaqueVolumes, frame::opaqueModifiers);
                    addIfAny(translucentVolumes, frame::translucentModifiers);
                    return frame.build();
                });
    }

    private static <L> void addIfAny(List<Consumer<L>> steps, Consumer<Consumer<L>> list) {
        if (!steps.isEmpty()) {
            list.accept(all(steps));
        }
    }

    private static <L> Consumer<L> all(List<Consumer<L>> steps) {
        return list -> steps.forEach(step -> step.accept(list));
    }

    private Arbitrary<List<Consumer<PolygonList>>> draws(ListType type, boolean twoSets) {
        DreamcastHeaders headers = headers();
        Arbitrary<Consumer<PolygonList>> strips = strips(headers.polygons(type, twoSets), 10)
                .map(strip -> list -> list.polygon(strip.polygon()).strip(strip.vertices()));
        Arbitrary<Consumer<PolygonList>> sprites = Combinators.combine(
                        headers.spriteStyles(type), ImageArbitraries.colors(), points(), points())
                .as((style, color, from, to) -> list -> list.sprites(style, color)
                        .sprite(Sprite.rectangle(from.x(), from.y(), to.x() - from.x(), to.y() - from.y(), from.z())));
        if (!everyField) {
            return Arbitraries.frequencyOf(Tuple.of(3, strips), Tuple.of(1, sprites))
                    .list()
                    .ofMaxSize(3);
        }
        Arbitrary<Consumer<PolygonList>> quads = Combinators.combine(
                        headers.spriteStyles(type), ImageArbitraries.colors(), ImageArbitraries.colors(), sprites())
                .as((style, color, offset, sprite) ->
                        list -> list.sprites(style.withShadowed(style.shadowed() && !twoSets), color, offset)
                                .sprite(sprite));
        return Combinators.combine(clips(), Arbitraries.frequencyOf(Tuple.of(3, strips), Tuple.of(1, quads)))
                .as(Consumer::andThen)
                .list()
                .ofMaxSize(3);
    }

    private Arbitrary<Consumer<PolygonList>> clips() {
        Arbitrary<Integer> steps = Noise.between(0, 1);
        return Combinators.combine(steps, steps, Noise.between(0, 62), Noise.between(0, 14))
                .as((x, y, across, down) -> list -> list.clip(x, y, x + across, y + down));
    }

    /** Parallelograms. */
    Arbitrary<Sprite> sprites() {
        Arbitrary<Vertex> corners = Combinators.combine(points(), uvs(), uvs()).as(Vertex::withUv);
        return Combinators.combine(corners, corners, corners)
                .as((a, b, c) -> Sprite.of(a, b, c, a.x() + c.x() - b.x(), a.y() + c.y() - b.y()));
    }

    /** Tetrahedra, and single triangles, whose only header is the closing one. */
    Arbitrary<ModifierVolume> volumes() {
        if (!everyField) {
            return tetrahedra();
        }
        Arbitrary<ModifierVolume> triangles = Combinators.combine(points(), points(), points())
                .as((a, b, c) -> ModifierVolume.builder().triangle(a, b, c).build());
        return Combinators.combine(
                        Arbitraries.oneOf(triangles, tetrahedra()),
                        Arbitraries.of(false, true),
                        Arbitraries.of(CullMode.class))
                .as((volume, inverted, cull) -> volume.withInverted(inverted).withCull(cull));
    }

    private Arbitrary<ModifierVolume> tetrahedra() {
        return Combinators.combine(points(), points(), points(), points())
                .as((a, b, c, d) -> ModifierVolume.builder()
                        .quad(a, b, c, d)
                        .quad(b, c, d, a)
                        .build());
    }

    private Arbitrary<List<Consumer<ModifierList>>> modifiers() {
        Arbitrary<Consumer<ModifierList>> steps = volumes().map(volume -> list -> list.volume(volume));
        return steps.list().ofMaxSize(2);
    }

    Arbitrary<DreamcastStrip> strips(Arbitrary<Polygon> polygons, int mostVertices) {
        return Combinators.combine(polygons, corners().list().ofMinSize(3).ofMaxSize(mostVertices))
                .as((polygon, corners) -> new DreamcastStrip(
                        polygon,
                        corners.stream().map(corner -> corner.apply(polygon)).toList()));
    }

    Arbitrary<Vertex> vertices(Polygon polygon) {
        return corners().map(corner -> corner.apply(polygon));
    }

    /** Vertices that take the form that a header asks for. */
    private Arbitrary<Function<Polygon, Vertex>> corners() {
        return Combinators.combine(points(), shadings(), shadings()).as((point, outside, inside) -> polygon -> {
            Vertex vertex = outside.of(point, polygon.colorType());
            return polygon.insideMaterial() == null ? vertex : vertex.withInside(inside.of(point, polygon.colorType()));
        });
    }

    private Arbitrary<Shading> shadings() {
        return Combinators.combine(uvs(), uvs(), ImageArbitraries.colors(), ImageArbitraries.colors())
                .as(Shading::new);
    }

    private record Shading(float u, float v, Color base, Color offset) {
        Vertex of(Vertex point, ColorType type) {
            Vertex mapped = point.withUv(u, v);
            return switch (type) {
                case PACKED -> mapped.withColor(base).withOffsetColor(offset);
                case FLOAT -> mapped.withColor(FloatColor.of(base)).withOffsetColor(FloatColor.of(offset));
                case INTENSITY, PREVIOUS_INTENSITY ->
                    mapped.withIntensity(base.red() / 255f).withOffsetIntensity(offset.red() / 255f);
            };
        }
    }

    private Arbitrary<Vertex> points() {
        Arbitrary<Float> depths =
                Arbitraries.integers().between(1, 64).shrinkTowards(16).map(steps -> steps / 16f);
        return Combinators.combine(roughened(coordinates(width)), roughened(coordinates(height)), roughened(depths))
                .as(Vertex::at);
    }

    private Arbitrary<Float> uvs() {
        return roughened(Arbitraries.integers().between(-128, 192).map(steps -> steps / 64f));
    }

    /** Round numbers would not tell an encoder that cuts a float short from one that rounds it. */
    private Arbitrary<Float> roughened(Arbitrary<Float> numbers) {
        return !everyField
                ? numbers
                : Combinators.combine(numbers, Arbitraries.oneOf(Arbitraries.just(0), Noise.between(0, 0xFFFF)))
                        .as((number, lowBits) ->
                                number == 0 ? number : Float.intBitsToFloat(Float.floatToIntBits(number) | lowBits));
    }

    private static Arbitrary<Float> coordinates(int size) {
        Arbitrary<Float> anywhere =
                Arbitraries.integers().between(-8 * 16, 8 * (size + 16)).map(eighths -> eighths / 8f);
        Arbitrary<Float> nearTileEdge = Combinators.combine(
                        Arbitraries.integers().between(0, size / 32), Arbitraries.of(0f, 0.5f, -0.5f))
                .as((tile, nudge) -> 32 * tile + nudge);
        return Arbitraries.frequencyOf(Tuple.of(3, anywhere), Tuple.of(1, nearTileEdge));
    }
}
