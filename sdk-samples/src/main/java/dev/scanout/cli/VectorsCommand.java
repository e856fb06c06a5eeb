package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.cli.vectors.VectorWriter;
import dev.scanout.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vectors",
        description =
                "Writes random legal programs, as traces with the reference device's outputs, for testing emulators.")
final class VectorsCommand extends Subcommand {
    private static final int MAX_COUNT = 100_000;

    @Parameters(paramLabel = "MACHINE", description = "dreamcast, 3ds, nv1 or permedia2.")
    private String machineId = "";

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same programs (default: 1).")
    private long seed = 1;

    @Option(names = "--count", paramLabel = "N", description = "How many, 1 to " + MAX_COUNT + " (default: 10).")
    private int count = 10;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Each program gets a folder in DIR.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        List<Machine> machines = List.of(Machine.values());
        Machine machine = machines.stream()
                .filter(candidate -> candidate.id().equalsIgnoreCase(machineId))
                .findAny()
                .orElseThrow(() -> usage("the machine is " + Names.quote(machineId) + ", but must be "
                        + Names.list(machines, Machine::id)));
        if (count < 1 || count > MAX_COUNT) {
            throw usage("--count is " + count + ", but must be 1 to " + MAX_COUNT);
        }
        try (VectorWriter vectors = new VectorWriter(machine, seed)) {
            for (int i = 0; i < count; i++) {
                progress().show("programs", i, count);
                Path trace = vectors.writeNext(folder);
                eraseProgress();
                out().println(trace);
            }
        }
        return ExitCode.OK;
    }
}
