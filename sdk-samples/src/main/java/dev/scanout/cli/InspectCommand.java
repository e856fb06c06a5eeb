package dev.scanout.cli;

import dev.scanout.cli.inspect.Inspection;
import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.ProgramTake;
import dev.scanout.cli.replay.Replay;
import dev.scanout.internal.InputGuard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = {
            "Writes one self-contained web page that shows what a trace or a program drew, and why.",
            "The page has the pictures, the decoded commands, the hazards, the textures and palettes, a memory map and"
                    + " a Dreamcast's tile load. A trace that hangs is shown up to the hang."
        })
final class InspectCommand extends PlayingCommand {
    /** A picture on the screen was sent this many renders ago at most. */
    private static final int RENDERS_SHOWN = 3;

    @Parameters(paramLabel = "TRACE|PROGRAM", description = "A file. Of a program, the last renders are shown.")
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
    private @Nullable Integer firstLine;

    @Override
    public Integer call() throws IOException {
        if (firstLine != null && firstLine < 1) {
            throw usage("--from is " + firstLine + ", but lines count from 1");
        }
        if (checked(Playable.of(file)) instanceof Playable.OfProgram) {
            return inspect(load(file, true, line -> err().println(line)));
        }
        Replay replay = open(file);
        Path output = output(traceName(file));
        Inspection.of(replay, firstLine == null ? 1 : firstLine).write(output);
        printHazards(err(), file.toString(), replay.device());
        out().println(output);
        return ExitCode.OK;
    }

    private int inspect(ProgramTake take) throws IOException {
        Path output = output(take.stem());
        take.warmUp().nextFrame();
        Replay replay = Replay.ofRecording(file, take.trace());
        Inspection inspection = Inspection.of(replay, firstLine == null ? startOfLastRenders(replay) : firstLine);
        take.hazardLines().forEach(inspection::addNotice);
        inspection.write(output);
        report(take);
        out().println(output);
        return ExitCode.OK;
    }

    private static int startOfLastRenders(Replay replay) throws IOException {
        List<String> lines = replay.sourceLines();
        int line = lines.size();
        for (int renders = 0; line > 1 && renders <= RENDERS_SHOWN; line--) {
            renders += lines.get(line - 1).matches("wait +(render-done|p3d)") ? 1 : 0;
        }
        return line;
    }

    private Path output(String stem) throws IOException {
        Path output = page != null ? page : Path.of(stem + ".html");
        if (Files.exists(output) && Files.isSameFile(output, file)) {
            throw usage("the page would overwrite its input " + file);
        }
        InputGuard.checkOutput(output);
        return output;
    }
}
