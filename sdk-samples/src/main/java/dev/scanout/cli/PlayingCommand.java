package dev.scanout.cli;

import dev.scanout.cli.play.Playable;
import dev.scanout.cli.play.ProgramOptions;
import dev.scanout.cli.play.ProgramTake;
import dev.scanout.internal.Names;
import dev.scanout.runner.Ending;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.ExitCode;

/** A command that takes a program wherever it takes a trace or a sample. */
abstract class PlayingCommand extends Subcommand {
    @ArgGroup(exclusive = false, heading = ProgramOptions.HEADING)
    private @Nullable ProgramOptions programOptions;

    /** A sample, or a file of any kind. */
    final Playable playable(String name) {
        return checked(Playable.named(name)
                .orElseThrow(() -> usage("there is no sample " + Names.quote(name)
                        + ", and no such file; 'scanout list' shows the samples")));
    }

    /** Refuses the options for programs with anything else, where they would do nothing. */
    final Playable checked(Playable playable) {
        if (programOptions != null && !(playable instanceof Playable.OfProgram)) {
            throw usage("--skip, --press, --files and their like are only for a program");
        }
        return playable;
    }

    final ProgramTake load(Path program, boolean record, Consumer<String> log) throws IOException {
        ProgramOptions options = programOptions == null ? new ProgramOptions() : programOptions;
        options.fault().ifPresent(fault -> {
            throw usage(fault);
        });
        return new ProgramTake(program, options, record, log);
    }

    /** Saves the program's files, and prints its notes and a clean exit on standard error. */
    final void finish(ProgramTake take) throws IOException {
        take.saveWrites().forEach(file -> err().println(take.file() + ": note: wrote " + file));
        take.runner().notes().forEach(note -> err().println(take.file() + ": note: " + note));
        take.runner()
                .ending()
                .filter(ending -> !ending.failed())
                .ifPresent(ending -> err().println(take.file() + ": frame "
                        + ending.origin().frame().orElse(0) + ": " + ending.reason()));
    }

    /** As {@link #finish}, with the hazards first. Returns the exit status: they do not fail it, but a crash does. */
    final int report(ProgramTake take) throws IOException {
        take.hazardLines().forEach(err()::println);
        finish(take);
        return take.runner().ending().filter(Ending::failed).isPresent() ? ExitCode.SOFTWARE : ExitCode.OK;
    }
}
