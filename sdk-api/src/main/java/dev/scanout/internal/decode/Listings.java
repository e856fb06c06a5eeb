package dev.scanout.internal.decode;

import dev.scanout.bus.FormatException;
import java.util.StringJoiner;

/** A stream as text, for the {@code toString} of the value that holds it. */
public final class Listings {
    private static final int MAX_COMMANDS = 200;

    private Listings() {}

    /** A line for each of the first commands, without the words that are ignored, and a count of the rest. */
    public static String summary(Decoder decoder, byte[] stream) {
        StringJoiner lines = new StringJoiner("\n").setEmptyValue("(empty)");
        int[] count = {0};
        try {
            decoder.decode(stream, command -> {
                if (++count[0] <= MAX_COMMANDS) {
                    lines.add(line(command));
                }
            });
        } catch (FormatException e) {
            lines.add(e.getMessage());
        }
        if (count[0] > MAX_COMMANDS) {
            lines.add("... and " + (count[0] - MAX_COMMANDS) + " more");
        }
        return lines.toString();
    }

    private static String line(DecodedCommand command) {
        StringJoiner words = new StringJoiner("; ", command.name() + ": ", "").setEmptyValue(command.name());
        command.words().stream()
                .filter(word -> !word.layout().name().equals("ignored"))
                .forEach(word -> words.add(word.toString()));
        return words.toString();
    }
}
