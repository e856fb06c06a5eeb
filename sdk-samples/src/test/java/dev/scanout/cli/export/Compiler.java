package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A C compiler at its strictest. A test that asks for one that is not installed is skipped. */
enum Compiler {
    HOST("gcc", "-O0"),
    SH4("sh4-linux-gnu-gcc", "-ffreestanding -O2"),
    ARM("arm-none-eabi-gcc", "-ffreestanding -O2 -march=armv6k");

    private final String program;
    private final String options;

    Compiler(String program, String options) {
        this.program = program;
        this.options = options;
    }

    /** Compiles {@code main.c} with this text, to an object file. */
    void compile(Path folder, String source) throws IOException {
        gcc(folder, source, "-c");
    }

    /** Builds and runs {@code main.c} with this text, and returns what it prints. */
    static String run(Path folder, String source) throws IOException {
        HOST.gcc(folder, source, "-omain.exe");
        return execute(folder, List.of(folder.resolve("main.exe").toString()));
    }

    private void gcc(Path folder, String source, String output) throws IOException {
        assumeTrue(isInstalled(), program + " is not installed");
        Files.writeString(folder.resolve("main.c"), source);
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(List.of(options.split(" ", -1)));
        words.addAll(List.of("-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic", "-Wshadow", output, "main.c"));
        execute(folder, words);
    }

    private boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    private static String execute(Path folder, List<String> words) throws IOException {
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> words + " does not end");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        } finally {
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertEquals(0, process.exitValue(), () -> words + ": " + output);
        return output;
    }
}
