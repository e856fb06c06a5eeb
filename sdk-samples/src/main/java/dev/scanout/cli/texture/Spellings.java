package dev.scanout.cli.texture;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedMap;
import dev.scanout.internal.Names;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Another tool's words for the values of an option. */
final class Spellings<T> {
    private final ImmutableSortedMap.Builder<String, T> values = ImmutableSortedMap.naturalOrder();

    Spellings<T> add(T value, String words) {
        return addEach(word -> value, words);
    }

    Spellings<T> addEach(Function<String, T> valueOf, String words) {
        Splitter.on(' ').split(words).forEach(word -> values.put(word, valueOf.apply(word)));
        return this;
    }

    ImmutableSortedMap<String, T> build() {
        return values.buildOrThrow();
    }

    /**
     * As in tex3ds, the first word that does not sort before what was given: projects say {@code -f auto} for
     * auto-etc1, and even {@code rgba5651} for rgba8. Unlike there, the first four letters must agree.
     */
    static <T> T choose(ImmutableSortedMap<String, T> values, String option, String given, CommandLine command) {
        String start = given.toLowerCase(Locale.ROOT);
        Map.Entry<String, T> found = values.ceilingEntry(start);
        if (found == null
                || start.isEmpty()
                || !found.getKey().startsWith(start.substring(0, Math.min(4, start.length())))) {
            throw new ParameterException(
                    command,
                    option + " is " + Names.quote(given) + ", but must be " + String.join(", ", values.keySet()),
                    command.getCommandSpec().findOption(option),
                    given);
        }
        return found.getValue();
    }
}
