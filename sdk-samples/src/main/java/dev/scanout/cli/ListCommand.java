package dev.scanout.cli;

import dev.scanout.samples.Sample;
import dev.scanout.samples.Samples;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

@Command(name = "list", description = "Lists the samples, one a line.")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        List<Sample> samples = Samples.all();
        int width = samples.stream()
                .mapToInt(sample -> sample.name().length())
                .max()
                .orElse(0);
        for (Sample sample : samples) {
            out().println(sample.name() + " ".repeat(width + 2 - sample.name().length()) + sample.summary());
        }
        return ExitCode.OK;
    }
}
