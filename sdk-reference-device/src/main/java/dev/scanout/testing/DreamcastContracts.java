package dev.scanout.testing;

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
import java.io.ByteArrayOutputStream;
import java.util.List;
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

    private static final Sprite SCREEN = Sprite.rectangle(0, 0, DreamcastStage.WIDTH, DreamcastStage.HEIGHT, 1);

    private DreamcastContracts() {}

    static Contract<DreamcastStrip> strips(boolean twoSets) {
        Arbitrary<DreamcastStrip> strips = SCENES.strips(
                SCENES.headers()
                        .polygons(ListType.OPAQUE, twoSets)
                        .filter(polygon -> (polygon.insideMaterial() != null) == twoSets),
                6);
        return part(
                twoSets ? "dreamcast two-set strips" : "dreamcast strips",
                strips,
                DreamcastContracts::bytesOf,
                strip -> new Frame(
                        ListType.OPAQUE,
                        frame(
                                ListType.OPAQUE,
                                list -> list.polygon(strip.polygon()).strip(strip.vertices()),
                                SHADE)));
    }

    static Contract<DreamcastSprites> sprites() {
        Arbitrary<DreamcastSprites> sprites = Combinators.combine(
                        Arbitraries.of(ListType.OPAQUE, ListType.TRANSLUCENT, ListType.PUNCH_THROUGH),
                        SCENES.headers().spriteStyles(ListType.OPAQUE),
                        ImageArbitraries.colors(),
                        ImageArbitraries.colors(),
                        SCENES.sprites().list().ofMinSize(1).ofMaxSize(3))
                .as(DreamcastSprites::new);
        return part(
                "dreamcast sprites",
                sprites,
                DreamcastContracts::bytesOf,
                value -> new Frame(value.list(), frameOf(value, value.sprites())));
    }

    static Contract<DreamcastVolume> volumes() {
        Arbitrary<DreamcastVolume> volumes = Combinators.combine(
                        Arbitraries.of(ListType.OPAQUE_MODIFIER, ListType.TRANSLUCENT_MODIFIER), SCENES.volumes())
                .as(DreamcastVolume::new);
        return part("dreamcast volumes", volumes, value -> value.volume().toBytes(value.list()), value -> {
            ListType shaded = value.list() == ListType.OPAQUE_MODIFIER ? ListType.OPAQUE : ListType.TRANSLUCENT;
            Consumer<PolygonList> wall =
                    list -> list.sprites(Polygon.colored().withShadowed(true)).sprite(SCREEN);
            return new Frame(value.list(), frame(shaded, wall, value.volume()));
        });
    }

    static Contract<DisplayList> lists() {
        return contract(
                "dreamcast lists",
                SCENES.frames(),
                DisplayList::toBytes,
                /* manyHeaders= */ true,
                (bus, frame, bytes) -> Outcome.of(DreamcastStage.draw(bus, frame, bytes)));
    }

    /** Not through a list's builder, which changes the header of a triangle that is a point. */
    private static byte[] bytesOf(DreamcastStrip strip) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(strip.polygon().toBytes(ListType.OPAQUE));
        int left = strip.vertices().size();
        for (Vertex vertex : strip.vertices()) {
            bytes.writeBytes(vertex.toBytes(strip.polygon(), --left == 0));
        }
        return bytes.toByteArray();
    }

    private static byte[] bytesOf(DreamcastSprites value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(frameOf(value, List.of(SCREEN)).toBytes(value.list()), PARAMETER_BYTES, PARAMETER_BYTES);
        value.sprites().forEach(sprite -> bytes.writeBytes(sprite.toBytes()));
        return bytes.toByteArray();
    }

    private static DisplayList frameOf(DreamcastSprites style, List<Sprite> sprites) {
        return frame(
                style.list(),
                list -> sprites.forEach(list.sprites(style.polygon(), style.color(), style.offsetColor())::sprite),
                SHADE);
    }

    /** One list of polygons, which opens with a clip rectangle, under one volume. */
    private static DisplayList frame(ListType type, Consumer<PolygonList> content, ModifierVolume volume) {
        Consumer<PolygonList> clipped = list -> content.accept(list.clip(0, 0, 1, 0));
        Consumer<ModifierList> shade = list -> list.volume(volume);
        DisplayList.Builder frame = DisplayList.builder();
        return (switch (type) {
                    case TRANSLUCENT -> frame.translucent(clipped).translucentModifiers(shade);
                    case PUNCH_THROUGH -> frame.punchThrough(clipped).opaqueModifiers(shade);
                    default -> frame.opaque(clipped).opaqueModifiers(shade);
                })
                .build();
    }

    /** A frame, and the list of it that holds the value. */
    private record Frame(ListType own, DisplayList whole) {
        /** An encoder's bytes are streamed as they are, so that a broken stream shows its hazards. */
        byte[] streamWith(byte[] bytes) {
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            for (ListType type : whole.lists()) {
                byte[] list = whole.toBytes(type);
                if (type == own) {
                    stream.write(list, 0, type.isModifier() ? 0 : PARAMETER_BYTES);
                    stream.writeBytes(bytes);
                    stream.write(list, list.length - PARAMETER_BYTES, PARAMETER_BYTES);
                } else {
                    stream.writeBytes(list);
                }
            }
            return stream.toByteArray();
        }
    }

    private static <T> Contract<T> part(
            String name, Arbitrary<T> values, Function<T, byte[]> reference, Function<T, Frame> frameOf) {
        return contract(
                name,
                values,
                reference,
                /* manyHeaders= */ false,
                (bus, value, bytes) -> {
                    Frame frame = frameOf.apply(value);
                    return Outcome.of(DreamcastStage.draw(bus, frame.whole, frame.streamWith(bytes)));
                });
    }

    private static <T> Contract<T> contract(
            String name,
            Arbitrary<T> values,
            Function<T, byte[]> reference,
            boolean manyHeaders,
            Contract.Player<T> player) {
        WordDifference words = new WordDifference(new TaDecoder(), () -> new TaReadBits(manyHeaders));
        return new Contract<>(new Contract.Subject<>(name, Machine.DREAMCAST, reference, words, player, true), values);
    }
}
