package dev.scanout.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.register.Field;
import dev.scanout.testing.Generated.Case;
import dev.scanout.testing.WordDifference.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every contract against encoders that get one field wrong, or that differ only where the chip does not look. */
class EveryFieldTest {
    private static final int SAMPLES = 6;

    /** The Dreamcast's fields that a contract's own definition fixes. */
    private static final Map<String, Set<String>> FIXED = Map.of(
            "dreamcast lists", Set.of(),
            "dreamcast strips", Set.of("list", "setStripLength", "volume"),
            "dreamcast two-set strips", Set.of("list", "setStripLength", "shadow", "volume"),
            "dreamcast sprites", Set.of("colorType", "endOfStrip", "gouraud", "packedUv", "setStripLength", "volume"),
            "dreamcast volumes", Set.of("endOfStrip", "setStripLength", "userClip"));

    /** A field in one word of one value's bytes, and those of its bits that the chip looks at there. */
    private record Place<T>(Case<T> tried, Word word, Field field) {
        int read() {
            return field.mask() & word.read();
        }

        int value() {
            return word.decoded().value() & read();
        }

        byte[] flipped(int bits) {
            byte[] bytes = tried.bytes().clone();
            LittleEndian.put32(bytes, word.offset(), word.decoded().value() ^ bits);
            return bytes;
        }
    }

    static Stream<Named<Generated<?>>> contracts() {
        return Generated.all();
    }

    static Stream<Named<Generated<?>>> ofValuesThatAreNotBytes() {
        return contracts().filter(named -> !named.getName().endsWith("Lists"));
    }

    static Stream<Named<Generated<?>>> ofWords() {
        return contracts().filter(named -> !named.getName().endsWith("Textures"));
    }

    static Stream<Named<Generated<?>>> ofGeometry() {
        return contracts().filter(named -> FIXED.containsKey(name(named.getPayload())));
    }

    static Stream<Named<Generated<?>>> ofSettings() {
        return contracts().filter(named -> named.getName().matches(".*(Modes|Fogs|States|Commands)"));
    }

    @ParameterizedTest
    @MethodSource("ofWords")
    <T> void anEncoderThatGetsOneFieldWrongFailsAndTheFieldIsNamed(Generated<T> generated) {
        ListMultimap<String, Place<T>> fields = places(generated);
        assertFalse(fields.isEmpty());
        fields.asMap().forEach((name, places) -> {
            Place<T> place = places.iterator().next();
            String verdict = generated
                    .verdict(place.tried, place.flipped(Integer.lowestOneBit(place.read())))
                    .orElse("it passed");
            assertTrue(verdict.contains(place.field + " is "), name + ": " + verdict);
        });
    }

    @ParameterizedTest
    @MethodSource("ofGeometry")
    <T> void noFieldOfADreamcastParameterCanBeHardCoded(Generated<T> generated) {
        Set<String> constant = new TreeSet<>();
        places(generated).asMap().forEach((name, places) -> {
            Field field = places.iterator().next().field;
            boolean narrow =
                    Integer.bitCount(field.mask()) <= 6 && !field.name().equals("type");
            if (places.stream().map(Place::value).distinct().count() < 2) {
                constant.add(field.name());
            } else if (narrow
                    && !name.startsWith("control")
                    && !name.startsWith("tile")
                    && !name.startsWith("modifier")) {
                assertEquals(0, stuckBits(places), name);
            }
        });
        assertEquals(FIXED.get(name(generated)), constant);
    }

    /** The API's own decoder is the witness: a bit that never varies must be one that no value can change. */
    @ParameterizedTest
    @MethodSource("ofSettings")
    <T> void noBitOfASettingCanBeHardCoded(Generated<T> generated) {
        List<String> stuck = new ArrayList<>();
        places(generated).asMap().forEach((name, places) -> {
            int changeable = 0;
            for (int bits = stuckBits(places); bits != 0; bits &= bits - 1) {
                int bit = Integer.lowestOneBit(bits);
                changeable |= places.stream().limit(SAMPLES).anyMatch(place -> canFlip(place, bit)) ? bit : 0;
            }
            // GX commands are also run, so their sizes and addresses keep to a part of memory.
            boolean varies = places.stream().map(Place::value).distinct().count() > 1;
            if (changeable != 0 && !(varies && name(generated).equals("gx commands"))) {
                stuck.add(name + " " + Names.shortHex(changeable));
            }
        });
        // Only raw bytes can give a fog's distance a mantissa below one.
        stuck.remove("FOG_DENSITY.mantissa 0x8000");
        assertEquals("", String.join("\n", stuck));
    }

    @ParameterizedTest
    @MethodSource("ofSettings")
    <T> void aDescriptionHoldsEveryField(Generated<T> generated) {
        places(generated)
                .asMap()
                .forEach((name, places) -> places.stream()
                        .limit(2)
                        .forEach(place -> neighbour(place, Integer.lowestOneBit(place.read()))
                                .filter(other -> !Arrays.equals(other.toBytes(), place.tried.bytes()))
                                .ifPresent(other -> assertFalse(
                                        Contract.describe(other).equals(Contract.describe(place.tried.value())),
                                        name))));
    }

    /** The steps of shrinking give pairs of values that differ in one choice. */
    @ParameterizedTest
    @MethodSource("ofValuesThatAreNotBytes")
    <T> void valuesWithOneDescriptionHaveTheSameBytes(Generated<T> generated) {
        Contract<T> contract = generated.contract();
        Map<String, byte[]> bytesByText = new HashMap<>();
        int[] calls = {0};
        Shrinker.search(contract.values(), 2, 1, value -> {
            if (calls[0]++ < 60) {
                byte[] bytes = contract.reference(value);
                String text = Contract.describe(value);
                assertTrue(Arrays.equals(bytes, bytesByText.computeIfAbsent(text, key -> bytes)), text);
            }
            return calls[0] % 3 == 1 && calls[0] < 60 ? Optional.of("go on") : Optional.empty();
        });
        assertTrue(bytesByText.size() > 1);
    }

    /** The device is the witness that those bits do not count. */
    @ParameterizedTest
    @MethodSource("ofWords")
    <T> void anEncoderThatDiffersOnlyWhereTheChipDoesNotLookPasses(Generated<T> generated) throws IOException {
        Contract<T> contract = generated.contract();
        Encoder<T> scrambler = value -> {
            byte[] bytes = contract.reference(value);
            generated
                    .words(bytes)
                    .forEach(word -> LittleEndian.put32(
                            bytes, word.offset(), word.decoded().value() ^ ~word.read()));
            return bytes;
        };
        for (Case<T> tried : generated.cases()) {
            assertEquals(Optional.empty(), generated.verdict(tried, scrambler.encode(tried.value())));
        }
        if (contract.subject().visible()) {
            contract.withValues(contract.values().dontShrink())
                    .withTries(Integer.getInteger("scanout.contract.tries", 4))
                    .checkPictures(scrambler);
        }
    }

    private static String name(Generated<?> generated) {
        return generated.contract().subject().name();
    }

    /** A mode writes a DAC's many registers through one, so its words are told apart by their order. */
    private static <T> ListMultimap<String, Place<T>> places(Generated<T> generated) {
        ListMultimap<String, Place<T>> places =
                MultimapBuilder.treeKeys().arrayListValues().build();
        boolean byOrder = name(generated).endsWith("modes");
        for (Case<T> tried : generated.cases()) {
            for (Word word : tried.words()) {
                for (Field field : word.decoded().layout().fields()) {
                    if (field.isSet(word.read())) {
                        places.put(field + (byOrder ? " at " + word.offset() : ""), new Place<>(tried, word, field));
                    }
                }
            }
        }
        return places;
    }

    private static <T> int stuckBits(Iterable<Place<T>> places) {
        int ones = 0;
        int zeros = 0;
        for (Place<T> place : places) {
            ones |= place.value();
            zeros |= ~place.value() & place.read();
        }
        return ones ^ zeros;
    }

    private static boolean canFlip(Place<?> place, int bit) {
        return neighbour(place, bit)
                .map(Encoded::toBytes)
                .filter(bytes -> bytes.length == place.tried.bytes().length)
                .filter(bytes ->
                        ((LittleEndian.get32(bytes, place.word.offset()) ^ place.value()) & bit & place.read()) != 0)
                .isPresent();
    }

    private static Optional<Encoded> neighbour(Place<?> place, int bit) {
        return Generated.decodeLike(place.tried.value(), place.flipped(bit));
    }
}
