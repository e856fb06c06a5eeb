package dev.scanout.cli;

import dev.scanout.cli.replay.Replay;
import dev.scanout.internal.SafeFiles;
import dev.scanout.trace.ReplayListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Replays each trace on a new device, and saves its dumps and frames.")
final class ReplayCommand extends Subcommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The outputs of NAME.trace go to DIR/NAME.")
    private Path folder = Path.of("");

    @Parameters(paramLabel = "TRACE", arity = "1..*", description = "Trace files. One that fails stops no other.")
    private List<Path> traces = List.of();

    private final Map<Path, Path> traceByOutputFolder = new HashMap<>();

    @Override
    public Integer call() throws IOException {
        SafeFiles.createFolder(folder);
        return forEachTrace(traces, this::replay);
    }

    private void replay(Path file) throws IOException {
        Replay replay = open(file);
        ReplayListener outputs = ReplayListener.writingTo(outputFolder(file));
        try {
            replay.run(replay.device(), outputs);
        } finally {
            printHazards(err(), file.toString(), replay.device());
        }
    }

    private Path outputFolder(Path file) throws IOException {
        Path outputs = folder.resolve(traceName(file));
        if (Files.exists(outputs) && !outputs.toRealPath().startsWith(folder.toRealPath())) {
            throw SafeFiles.failure(file, "not replayed, as " + outputs + " is a link that leads outside --out");
        }
        Path earlier = traceByOutputFolder.putIfAbsent(outputs, file);
        if (earlier != null && !Files.isSameFile(earlier, file)) {
            throw SafeFiles.failure(
                    file, "not replayed, as it would overwrite the outputs of " + earlier + "; give it another --out");
        }
        return outputs;
    }
}
