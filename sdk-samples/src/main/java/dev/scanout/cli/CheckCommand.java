package dev.scanout.cli;

import com.google.gson.GsonBuilder;
import dev.scanout.bus.Machine;
import dev.scanout.cli.replay.Budgets;
import dev.scanout.cli.replay.Finding;
import dev.scanout.cli.replay.Replay;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.Severity;
import dev.scanout.device.internal.Probes;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Replays each trace, and reports what real hardware would punish.",
            "Each hazard is a line, 'file:line: error|warning: rule-id: message'. An error makes the exit status 1."
        })
final class CheckCommand extends Subcommand {
    @Option(names = "--strict", description = "Fail on a warning too.")
    private boolean strict;

    @Option(names = "--json", description = "Print one JSON document for all the traces, budgets included.")
    private boolean json;

    @Option(
            names = "--budgets",
            description = "Also print how full a Dreamcast's bins were in the worst frame, and the fullest tile.")
    private boolean printBudgets;

    @Parameters(paramLabel = "TRACE", arity = "1..*", description = "Trace files. One that fails stops no other.")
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
            Budgets.@Nullable Tile fullestTile) {}

    @Override
    public Integer call() {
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
            results.add(new Result(file.toString(), null, SafeFiles.describe(e), List.of(), List.of(), null));
            throw e;
        }
    }

    private void check(Path file) throws IOException {
        Replay replay = open(file);
        Device device = replay.device();
        Budgets budgets = new Budgets();
        if ((json || printBudgets) && device.machine() == Machine.DREAMCAST) {
            Probes.attach(device, budgets);
        }
        replay.runUntilHang(device);
        for (Hazard hazard : device.hazards()) {
            errors += hazard.rule().severity() == Severity.ERROR ? 1 : 0;
            warnings += hazard.rule().severity() == Severity.WARNING ? 1 : 0;
        }
        if (json) {
            results.add(new Result(
                    file.toString(),
                    device.machine().id(),
                    null,
                    device.hazards().stream().map(Finding::of).toList(),
                    budgets.buffers(),
                    budgets.fullestTile().orElse(null)));
        } else {
            printHazards(out(), file.toString(), device);
            print(file, budgets);
        }
    }

    private void print(Path file, Budgets budgets) {
        for (Budgets.Budget budget : budgets.buffers()) {
            out().println(String.format(
                    Locale.ROOT,
                    "%s: budget: %s: %d of %d bytes (%.1f%%)",
                    file,
                    budget.buffer(),
                    budget.usedBytes(),
                    budget.limitBytes(),
                    100 * budget.share()));
        }
        budgets.fullestTile()
                .ifPresent(tile -> out().println(file + ": budget: fullest tile: " + tile.primitives()
                        + " primitives, in column " + tile.x() + " of row " + tile.y()));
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
