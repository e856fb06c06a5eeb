package dev.scanout.cli.play;

import dev.scanout.samples.Sample;
import dev.scanout.samples.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** What a name on the command line stands for. */
public sealed interface Playable {
    record OfSample(Sample sample) implements Playable {}

    record OfTrace(Path file) implements Playable {}

    record OfProgram(Path file) implements Playable {}

    /** A sample's name, or else a file. Empty for a name that looks like neither. */
    static Optional<Playable> named(String name) {
        Optional<Sample> sample = Samples.find(name);
        if (sample.isPresent()) {
            return Optional.of(new OfSample(sample.get()));
        }
        return Files.exists(Path.of(name)) || name.contains(".") ? Optional.of(of(Path.of(name))) : Optional.empty();
    }

    /** A trace is text, and a program is not. The name decides only where the content cannot. */
    static Playable of(Path file) {
        String start = start(file);
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        boolean wideText = start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF");
        boolean program = start.startsWith("\u007FELF")
                || start.startsWith("3DSX")
                || (name.matches(".*\\.(elf|bin|3dsx)") && !start.contains("scanout-trace"))
                || (start.contains("\0") && !wideText && !name.endsWith(".trace"));
        return program ? new OfProgram(file) : new OfTrace(file);
    }

    /** A file that cannot be read is left for its reader to explain. */
    private static String start(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
