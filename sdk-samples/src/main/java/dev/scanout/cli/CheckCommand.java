package dev.scanout.cli;

import com.google.gson.GsonBuilder;
import dev.scanout.bus.Machine;
import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.ProgramTake;
import dev.scanout.cli.replay.Budgets;
import dev.scanout.cli.replay.Draw;
import dev.scanout.cli.replay.Finding;
import dev.scanout.cli.replay.Replay;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.Severity;
import dev.scanout.device.internal.DrawLog;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.internal.TimeEstimate;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Replays each trace or runs each program, and reports what real hardware would punish.",
            "Each hazard is a line, 'file:line: error|warning: rule-id: message'. An error makes the exit status 1."
        })
final class CheckCommand extends PlayingCommand {
    private static final int PROGRAM_FRAMES = 60;

    @Option(names = "--strict", description = "Fail on a warning too.")
    private boolean strict;

    @Option(names = "--json", description = "Print one JSON document for all the traces, with their budgets and draws.")
    private boolean json;

    @Option(
            names = "--budgets",
            description =
                    "Also print how full a Dreamcast's bins were, and how long a console would take, in the worst frame.")
    private boolean printBudgets;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description =
                    "How many frames of a program to check after those skipped (default: " + PROGRAM_FRAMES + ").")
    private int frames = PROGRAM_FRAMES;

    @Parameters(paramLabel = "TRACE|PROGRAM", arity = "1..*", description = "Files. One that fails stops no other.")
    private List<Path> traces = List.of();

    private final List<Result> results = new ArrayList<>();
    private int errors;
    private int warnings;

    /** The JSON document. Its names are documented, and stay. */
    private record Document(boolean passed, int errors, int warnings, List<Result> traces) {}

    private record Result(
            String file,
            @Nullable String machine,
            @Nullable String failure,
            List<Finding> hazards,
            List<Budgets.Budget> budgets,
            Budgets.@Nullable Tile fullestTile,
            @Nullable TimeEstimate slowestFrame,
            List<Draw> draws,
            long drawsLeftOut) {}

    @Override
    public Integer call() {
        if (frames < 0) {
            throw usage("--frames is " + frames + ", but must be 0 or more");
        }
        boolean allRead = forEachTrace(traces, this::checkOrNote) == ExitCode.OK;
        boolean passed = allRead && errors == 0 && !(strict && warnings > 0);
        if (json) {
            out().println(toJson(new Document(passed, errors, warnings, results)));
        }
        return passed ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void checkOrNote(Path file) throws IOException {
        try {
            check(file);
        } catch (IOException e) {
            results.add(new Result(
                    file.toString(), null, SafeFiles.describe(e), List.of(), List.of(), null, null, List.of(), 0));
            throw e;
        }
    }

    private void check(Path file) throws IOException {
        Budgets budgets = new Budgets();
        if (Playable.of(file) instanceof Playable.OfProgram) {
            ProgramTake take = load(file, false, line -> err().println(line));
            watch(take.device(), budgets);
            take.warmUp().pass(frames);
            judge(file, take.device(), budgets, () -> take.hazardLines().forEach(out()::println));
            finish(take);
        } else {
            Replay replay = open(file);
            watch(replay.device(), budgets);
            replay.runUntilHang(replay.device());
            judge(file, replay.device(), budgets, () -> printHazards(out(), file.toString(), replay.device()));
        }
    }

    private void watch(Device device, Budgets budgets) {
        device.setCounting(true);
        if ((json || printBudgets) && device.machine() == Machine.DREAMCAST) {
            Probes.attach(device, budgets);
        }
    }

    private void judge(Path file, Device device, Budgets budgets, Runnable printHazards) {
        for (Hazard hazard : device.hazards()) {
            errors += hazard.rule().severity() == Severity.ERROR ? 1 : 0;
            warnings += hazard.rule().severity() == Severity.WARNING ? 1 : 0;
        }
        if (json) {
            DrawLog draws = Probes.insides(device).board().draws();
            results.add(new Result(
                    file.toString(),
                    device.machine().id(),
                    null,
                    device.hazards().stream().map(Finding::of).toList(),
                    budgets.buffers(),
                    budgets.fullestTile().orElse(null),
                    budgets.slowestFrame().orElse(null),
                    draws.tallies().stream().map(Draw::of).toList(),
                    draws.dropped()));
        } else {
            printHazards.run();
            budgets.lines().forEach(line -> out().println(file + ": budget: " + line));
        }
    }

    /** In ASCII, so that it is valid whatever encoding the terminal has. */
    private static String toJson(Document document) {
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(document);
        StringBuilder ascii = new StringBuilder();
        text.chars().forEach(c -> ascii.append(c < 0x7F ? String.valueOf((char) c) : "\\u%04x".formatted(c)));
        return ascii.toString();
    }
}
