package dev.scanout.cli;

import dev.scanout.cli.inspect.Inspection;
import dev.scanout.cli.replay.Replay;
import dev.scanout.internal.InputGuard;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = {
            "Writes one self-contained web page that shows what a trace drew, and why.",
            "The page has the pictures, the decoded commands, the hazards, the textures and palettes, a memory map and"
                    + " a Dreamcast's tile load. A trace that hangs is shown up to the hang."
        })
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE", description = "A trace file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "The page to write (default: the trace's name with .html, in the current folder).")
    private @Nullable Path page;

    @Option(
            names = "--from",
            paramLabel = "LINE",
            description = "Leave out what comes before this line, to see a late part of a trace too long for one page.")
    private int firstLine = 1;

    @Override
    public Integer call() throws IOException {
        if (firstLine < 1) {
            throw usage("--from is " + firstLine + ", but lines count from 1");
        }
        Replay replay = open(file);
        Path output = page != null ? page : Path.of(traceName(file) + ".html");
        InputGuard.checkOutput(output);
        Inspection.of(replay, firstLine).write(output);
        printHazards(err(), file.toString(), replay.device());
        out().println(output);
        return ExitCode.OK;
    }
}
