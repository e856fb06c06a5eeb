package dev.scanout.testing;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the first word in which two encodings differ, and names its fields. */
record WordDifference(Decoder decoder, Supplier<ReadBits> readBits) implements ByteComparison<Object> {
    /** A word of Scanout's encoding, and the bits of it that the chip looks at. */
    record Word(int offset, String command, DecodedWord decoded, int read) {}

    /** For a stream of which the chip looks at every bit. */
    WordDifference(Decoder decoder) {
        this(decoder, () -> ReadBits.ALL);
    }

    @Override
    public Optional<String> difference(Object value, byte[] expected, byte[] actual) {
        if (Arrays.equals(expected, actual)) {
            return Optional.empty();
        }
        for (Word word : words(expected)) {
            if (word.offset + 4 <= actual.length) {
                int given = LittleEndian.get32(actual, word.offset);
                if (((given ^ word.decoded.value()) & word.read) != 0) {
                    return Optional.of(describe(word, given));
                }
            }
        }
        return expected.length == actual.length
                ? Optional.empty()
                : Optional.of("it gave " + actual.length + " bytes, expected " + expected.length);
    }

    List<Word> words(byte[] reference) {
        List<Word> words = new ArrayList<>();
        ReadBits read = readBits.get();
        try {
            decoder.decode(reference, command -> {
                for (int i = 0; i < command.words().size(); i++) {
                    words.add(new Word(
                            command.offset() + 4 * i,
                            command.name(),
                            command.words().get(i),
                            read.of(command, i)));
                }
            });
        } catch (FormatException e) {
            throw new IllegalStateException("the reference bytes do not decode: " + e.getMessage(), e);
        }
        return words;
    }

    private static String describe(Word word, int actual) {
        int expected = word.decoded.value();
        StringBuilder text = new StringBuilder("word " + word.offset / 4 + " ("
                + word.decoded.layout().name() + " of " + word.command + ") is " + Names.hex(actual) + ", expected "
                + Names.hex(expected));
        word.decoded
                .fieldsDifferingFrom((actual & word.read) | (expected & ~word.read))
                .forEach(field -> text.append(
                        "\n  " + field + " is " + field.format(actual) + ", expected " + field.format(expected)));
        return text.toString();
    }
}
