package dev.scanout.cli;

import dev.scanout.cli.replay.Headroom;
import dev.scanout.export.CProgram;
import dev.scanout.internal.InputGuard;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = {
            "Writes a trace as a C99 function, NAME_run, that performs it through a few port macros.",
            "The comment at the top of the file lists the macros."
        })
final class ExportCommand extends Subcommand {
    private static final int LONGEST_STEM = 40;

    @Parameters(paramLabel = "TRACE", description = "The trace.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description = "The C file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The start of every C name. By default, the trace's file name with _ for what C does not take.")
    private @Nullable String name;

    @Override
    public Integer call() throws IOException {
        Trace trace = Headroom.read(file);
        Headroom.check(file);
        InputGuard.checkOutput(output);
        String prefix = name != null ? name : cName(traceName(file), "trace_");
        CProgram.of(prefix, trace).write(output);
        out().println(output + ": void " + prefix + "_run(void)");
        return ExitCode.OK;
    }

    /** A file's name as C takes it, with a prefix if it does not start with a letter. */
    static String cName(String fileName, String prefix) {
        String stem = fileName.replaceAll("[^A-Za-z0-9]+", "_");
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
        return Character.isLetter(stem.charAt(0)) ? stem : prefix + stem;
    }
}
