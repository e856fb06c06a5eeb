package dev.scanout.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a user's program. Its three streams are files, so neither side can block the other. */
record OutsideCommand(List<String> arguments, Duration limit) {
    static final int MAX_OUTPUT = 16 << 20;

    /** The program cannot be judged: it is missing, or does not end. Shrinking would only repeat that. */
    static final class Unusable extends IOException {
        private static final long serialVersionUID = 1;

        Unusable(String message) {
            super(message);
        }
    }

    OutsideCommand {
        checkArgument(!arguments.isEmpty(), "a command needs at least the name of its program");
    }

    byte[] run(String input) throws IOException {
        Path folder = Files.createTempDirectory("scanout-encoder");
        Path in = Files.writeString(folder.resolve("in"), input);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        try {
            int status = finish(start(Redirect.from(in.toFile()), Redirect.to(out.toFile()), err), out, err);
            if (status != 0) {
                throw exited(status, err);
            }
            return SafeFiles.read(out, MAX_OUTPUT);
        } finally {
            for (Path file : List.of(in, out, err, folder)) {
                Files.deleteIfExists(file);
            }
        }
    }

    IOException exited(int status, Path err) throws IOException {
        try (InputStream errors = Files.newInputStream(err)) {
            String text = new String(errors.readNBytes(2000), UTF_8).strip();
            return new IOException(arguments.get(0) + " exited with status " + status + ": " + text);
        }
    }

    Unusable wroteTooMuch() {
        return new Unusable(arguments.get(0) + " wrote more than " + (MAX_OUTPUT >> 20) + " MiB");
    }

    static void kill(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
    }

    Process start(Redirect in, Redirect out, Path err) throws Unusable {
        try {
            return new ProcessBuilder(arguments)
                    .redirectInput(in)
                    .redirectOutput(out)
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new Unusable(SafeFiles.reason(e));
        }
    }

    private int finish(Process process, Path out, Path err) throws IOException {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                if (Files.size(out) + Files.size(err) > MAX_OUTPUT) {
                    throw wroteTooMuch();
                }
                if (System.nanoTime() - deadline > 0) {
                    throw new Unusable(arguments.get(0) + " did not end within " + limit.toMillis() + " ms");
                }
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while " + arguments.get(0) + " ran");
        } finally {
            kill(process);
        }
    }
}
