package dev.scanout.cli.texture;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.scanout.cli.texture.T3sWords.Word;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts what each .t3s file says in the place of its {@code -i}, so that later options override earlier ones. */
final class T3sIncludes {
    private static final int MOST_FILES = 256;

    private final List<String> options = new ArrayList<>();
    private final List<String> images = new ArrayList<>();
    private final List<Path> nested = new ArrayList<>();

    /** Takes a command line that is known to parse. */
    T3sIncludes(List<String> args) throws IOException {
        add(parser(new Tex3dsOptions()).parseArgs(args.toArray(String[]::new)), null);
    }

    Tex3dsOptions options() {
        Tex3dsOptions all = new Tex3dsOptions();
        parser(all)
                .parseArgs(Stream.of(options, List.of("--"), images)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        return all;
    }

    /** The files that others include, which a Makefile's own rule does not know of. */
    List<Path> nested() {
        return nested;
    }

    private static CommandLine parser(Tex3dsOptions options) {
        return new CommandLine(new Getopt().transform(CommandSpec.forAnnotatedObject(options)));
    }

    private void add(ParseResult parsed, @Nullable Path file) throws IOException {
        Multiset<OptionSpec> seen = HashMultiset.create();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (option.arity().max() == 0) {
                options.add(option.longestName());
                continue;
            }
            String value = option.originalStringValues().get(seen.add(option, 1));
            if (option.longestName().equals("--include")) {
                include(resolve(file, value), file != null);
            } else {
                options.add(option.longestName() + "=" + (option.type() == Path.class ? resolve(file, value) : value));
            }
        }
        for (String image : parsed.commandSpec().positionalParameters().get(0).originalStringValues()) {
            images.add(resolve(file, image).toString());
        }
    }

    /** A file saved on Windows may part folders by backslashes. */
    private static Path resolve(@Nullable Path file, String name) {
        if (file == null) {
            return Path.of(name);
        }
        Path given = file.resolveSibling(name);
        return Files.exists(given) ? given : file.resolveSibling(name.replace('\\', '/'));
    }

    private void include(Path file, boolean isNested) throws IOException {
        if (isNested) {
            nested.add(file);
        }
        if (nested.size() > MOST_FILES) {
            throw SafeFiles.failure(file, "is included in a circle, or after " + MOST_FILES + " other files");
        }
        List<Word> words = AssetFiles.read(file, T3sWords::split);
        Tex3dsOptions own = new Tex3dsOptions();
        CommandLine parser = parser(own);
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(words.stream().map(Word::text).toArray(String[]::new));
            own.translate(parser);
        } catch (ParameterException wrong) {
            String word = wrong instanceof UnmatchedArgumentException unknown
                    ? unknown.getUnmatched().get(0)
                    : wrong.getValue();
            throw fault(file, words, word, Names.printable(String.valueOf(wrong.getMessage())));
        }
        for (String image : parsed.commandSpec().positionalParameters().get(0).originalStringValues()) {
            if (!Files.exists(resolve(file, image))) {
                throw fault(
                        file,
                        words,
                        image,
                        "there is no picture "
                                + Names.quote(resolve(file, image).toString()));
            }
        }
        add(parsed, file);
    }

    /** At the line of a word; an option that lacks its value is the last. */
    private static IOException fault(Path file, List<Word> words, @Nullable String text, String cause) {
        Word word = words.stream()
                .filter(candidate ->
                        candidate.text().equals(text) || candidate.text().endsWith("=" + text))
                .findFirst()
                .orElse(words.get(words.size() - 1));
        return SafeFiles.failure(file, "line " + word.line() + ": " + cause);
    }
}
