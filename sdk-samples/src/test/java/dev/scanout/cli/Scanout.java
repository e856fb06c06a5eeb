package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the CLI on the files of one folder. A word that starts with @ is a name there; the output omits the folder. */
final class Scanout {
    /** Lines 3 to 11: red with eight rows of green, in a tiled 64x32 buffer, which is then untiled and dumped. */
    static final String STRIPE = """
            gx 0x01000104 0x1F100000 0x1F100100 16 0 0 8 0               # the engine's first job
            wait ppf
            gx 0x01000102 0x1F000000 0xFF0000FF 0x1F002000 0 0 0 0x201   # red
            wait psc0
            gx 0x01000102 0x1F000000 0x00FF00FF 0x1F000800 0 0 0 0x201   # green
            wait psc0
            gx 0x01000103 0x1F000000 0x30000000 0x00200040 0x00200040 0 0 0
            wait ppf
            dump 0x30000000 8192 out.bin
            """;

    private final Path folder;

    record Run(List<String> out, List<String> err) {}

    Scanout(Path folder) {
        this.folder = folder;
    }

    /** Writes {@code NAME.trace}, whose statements start at line 3. */
    Path trace(String name, String machine, String statements) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".trace"), "scanout-trace 1\nmachine " + machine + "\n" + statements);
    }

    Run expect(int status, String commandLine) {
        String[] args = Arrays.stream(commandLine.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertEquals(
                status, Main.run(new PrintWriter(out), new PrintWriter(err), args), () -> commandLine + ": " + err);
        assertFalse(err.toString().contains("Exception"), err::toString);
        return new Run(lines(out), lines(err));
    }

    private List<String> lines(StringWriter text) {
        return text.toString().replace(folder + File.separator, "").lines().toList();
    }
}
