package dev.scanout.cli;

import dev.scanout.cli.replay.Replay;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command needs. {@link #call()} returns the exit status; what it throws is printed as one line. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    private @Nullable Progress progress;

    /** The work on one trace. */
    interface TraceTask {
        void run(Path file) throws IOException;
    }

    final PrintWriter out() {
        eraseProgress();
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        eraseProgress();
        return spec.commandLine().getErr();
    }

    /** The line that shows how far long work has come. Asking for {@link #out} or {@link #err} erases it. */
    final Progress progress() {
        if (progress == null) {
            progress = Progress.on(spec.commandLine().getErr());
        }
        return progress;
    }

    final void eraseProgress() {
        if (progress != null) {
            progress.erase();
        }
    }

    /** Reads a trace, for a replay that shows its progress. */
    final Replay open(Path file) throws IOException {
        Replay replay = Replay.of(file);
        if (progress().isVisible()) {
            int lines = replay.sourceLines().size();
            replay.onLine(line -> progress().show(file.toString(), line, lines));
        }
        return replay;
    }

    /** Reports each trace that fails and goes on to the next. Returns the exit status. */
    final int forEachTrace(List<Path> files, TraceTask task) {
        int status = ExitCode.OK;
        for (Path file : files) {
            try {
                task.run(file);
            } catch (IOException e) {
                err().println(SafeFiles.describe(e));
                status = ExitCode.SOFTWARE;
            }
        }
        return status;
    }

    /** Throw this for wrong usage, which is exit status 2. */
    final ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** A trace's file name without {@code .trace}, unless that leaves no usable name. */
    static String traceName(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("(?i)\\.trace$", "");
        return stem.matches("\\.{0,2}") ? name : stem;
    }

    /** Prints each hazard as {@code source:line: severity: rule-id: message}, and any notes on standard error. */
    final void printHazards(PrintWriter to, String source, Device device) {
        for (Hazard hazard : device.hazards()) {
            to.println(source + ":" + hazard.origin().line() + ": " + hazard.describe());
        }
        device.notes().forEach(note -> err().println(source + ": note: " + note));
    }
}
