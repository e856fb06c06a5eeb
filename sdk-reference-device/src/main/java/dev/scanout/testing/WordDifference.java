package dev.scanout.testing;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.internal.decode.Decoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the first word in which two encodings differ, and names its fields. Words that the chip ignores do not count. */
final class WordDifference {
    private WordDifference() {}

    static Optional<String> find(Decoder decoder, byte[] expected, byte[] actual) {
        if (Arrays.equals(expected, actual)) {
            return Optional.empty();
        }
        List<DecodedCommand> commands = new ArrayList<>();
        try {
            decoder.decode(expected, commands::add);
        } catch (FormatException e) {
            throw new IllegalStateException("the reference bytes do not decode: " + e.getMessage(), e);
        }
        byte[] compared = actual.clone();
        for (DecodedCommand command : commands) {
            for (int i = 0; i < command.words().size(); i++) {
                int offset = command.offset() + 4 * i;
                DecodedWord word = command.words().get(i);
                if (offset + 4 > actual.length) {
                    break;
                }
                if (word.layout().name().equals("ignored")) {
                    LittleEndian.put32(compared, offset, word.value());
                } else if (LittleEndian.get32(actual, offset) != word.value()) {
                    return Optional.of(describe(command, i, LittleEndian.get32(actual, offset)));
                }
            }
        }
        int at = Arrays.mismatch(expected, compared);
        if (at < 0) {
            return Optional.empty();
        }
        return Optional.of(
                at == Math.min(expected.length, actual.length)
                        ? "it gave " + actual.length + " bytes, expected " + expected.length
                        : "byte " + at + " is " + Names.shortHex(actual[at] & 0xFF) + ", expected "
                                + Names.shortHex(expected[at] & 0xFF));
    }

    private static String describe(DecodedCommand command, int index, int actual) {
        DecodedWord word = command.words().get(index);
        StringBuilder text = new StringBuilder("word " + (command.offset() / 4 + index) + " ("
                + word.layout().name() + " of " + command.name() + ") is " + Names.hex(actual) + ", expected "
                + Names.hex(word.value()));
        word.fieldsDifferingFrom(actual)
                .forEach(field -> text.append(
                        "\n  " + field + " is " + field.format(actual) + ", expected " + field.format(word.value())));
        return text.toString();
    }
}
