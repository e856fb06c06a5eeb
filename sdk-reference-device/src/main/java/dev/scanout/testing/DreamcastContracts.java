package dev.scanout.testing;

import com.google.common.primitives.Bytes;
import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.ModifierList;
import dev.scanout.dreamcast.ModifierVolume;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.internal.TaDecoder;
import dev.scanout.image.Color;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The contracts of Tile Accelerator streams. A part of a list is drawn within a frame in which its settings show. */
final class DreamcastContracts {
    private static final int PARAMETER_BYTES = 32;
    private static final DreamcastScenes SCENES = new DreamcastScenes(
            DreamcastStage.WIDTH, DreamcastStage.HEIGHT, DreamcastStage.textures(), /* everyField= */ true);

    /** In front of all generated geometry, over the lower left of the screen. */
    private static final ModifierVolume SHADE = ModifierVolume.builder()
            .triangle(Vertex.at(-40, -20, 8), Vertex.at(130, 90, 8), Vertex.at(-40, 90, 8))
            .build();

    private DreamcastContracts() {}

    static Contract<DreamcastStrip> strips(boolean twoSets) {
        Arbitrary<DreamcastStrip> strips = SCENES.strips(
                SCENES.headers()
                        .polygons(ListType.OPAQUE, twoSets)
                        .filter(polygon -> (polygon.insideMaterial() != null) == twoSets),
                6);
        return polygons(
                twoSets ? "dreamcast two-set strips" : "dreamcast strips",
                strips,
                strip -> new Part(
                        ListType.OPAQUE, list -> list.polygon(strip.polygon()).strip(strip.vertices())));
    }

    static Contract<DreamcastSprites> sprites() {
        Arbitrary<DreamcastSprites> sprites = Combinators.combine(
                        Arbitraries.of(ListType.OPAQUE, ListType.TRANSLUCENT, ListType.PUNCH_THROUGH),
                        SCENES.headers().spriteStyles(ListType.OPAQUE),
                        ImageArbitraries.colors(),
                        ImageArbitraries.colors(),
                        SCENES.sprites().list().ofMinSize(1).ofMaxSize(3))
                .as(DreamcastSprites::new);
        return polygons(
                "dreamcast sprites",
                sprites,
                value -> new Part(
                        value.list(),
                        list -> value.sprites()
                                .forEach(list.sprites(value.polygon(), value.color(), value.offsetColor())::sprite)));
    }

    static Contract<DreamcastVolume> volumes() {
        Arbitrary<DreamcastVolume> volumes = Combinators.combine(
                        Arbitraries.of(ListType.OPAQUE_MODIFIER, ListType.TRANSLUCENT_MODIFIER), SCENES.volumes())
                .as(DreamcastVolume::new);
        return within(
                "dreamcast volumes",
                volumes,
                value -> value.volume().toBytes(value.list()),
                value -> new Part(
                                value.list() == ListType.OPAQUE_MODIFIER ? ListType.OPAQUE : ListType.TRANSLUCENT,
                                DreamcastContracts::shadowedWall)
                        .under(value.volume()));
    }

    static Contract<DisplayList> lists() {
        return within("dreamcast lists", SCENES.frames(), DisplayList::toBytes, frame -> frame);
    }

    /** A header and what follows it, in one of the lists of polygons. */
    private record Part(ListType list, Consumer<PolygonList> content) {
        byte[] toBytes() {
            byte[] bytes = addTo(DisplayList.builder()).build().toBytes(list);
            return Arrays.copyOfRange(bytes, PARAMETER_BYTES, bytes.length - PARAMETER_BYTES);
        }

        DisplayList under(ModifierVolume volume) {
            DisplayList.Builder frame = addTo(DisplayList.builder());
            Consumer<ModifierList> shade = modifiers -> modifiers.volume(volume);
            return (list == ListType.TRANSLUCENT ? frame.translucentModifiers(shade) : frame.opaqueModifiers(shade))
                    .build();
        }

        private DisplayList.Builder addTo(DisplayList.Builder frame) {
            Consumer<PolygonList> clipped = polygons -> content.accept(polygons.clip(0, 0, 1, 0));
            return switch (list) {
                case TRANSLUCENT -> frame.translucent(clipped);
                case PUNCH_THROUGH -> frame.punchThrough(clipped);
                default -> frame.opaque(clipped);
            };
        }
    }

    private static void shadowedWall(PolygonList list) {
        list.sprites(Polygon.colored().withShadowed(true), Color.WHITE)
                .sprite(Sprite.rectangle(0, 0, DreamcastStage.WIDTH, DreamcastStage.HEIGHT, 1));
    }

    private static <T> Contract<T> polygons(String name, Arbitrary<T> values, Function<T, Part> part) {
        return within(name, values, part.andThen(Part::toBytes), part.andThen(polygons -> polygons.under(SHADE)));
    }

    /** An encoder's bytes are streamed as they are, in place of Scanout's, so that a broken stream shows its hazards. */
    private static <T> Contract<T> within(
            String name, Arbitrary<T> values, Function<T, byte[]> reference, Function<T, DisplayList> frameOf) {
        Contract.Player<T> player = (bus, value, bytes) -> {
            DisplayList frame = frameOf.apply(value);
            byte[] whole = frame.toBytes();
            byte[] own = reference.apply(value);
            int start = Bytes.indexOf(whole, own);
            byte[] stream = Bytes.concat(
                    Arrays.copyOf(whole, start), bytes, Arrays.copyOfRange(whole, start + own.length, whole.length));
            return Outcome.of(DreamcastStage.draw(bus, frame, stream));
        };
        return new Contract<>(
                new Contract.Subject<>(
                        name,
                        Machine.DREAMCAST,
                        reference,
                        new WordDifference(new TaDecoder(), TaReadBits::new),
                        player,
                        true),
                values);
    }
}
