package dev.scanout.cli;

import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command needs. {@link #call()} returns the exit status; what it throws is printed as one line. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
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

    /** Prints each hazard as {@code source:line: severity: rule-id: message}. */
    static void printHazards(PrintWriter to, String source, Device device) {
        for (Hazard hazard : device.hazards()) {
            to.println(source + ":" + hazard.origin().line() + ": " + hazard.describe());
        }
    }
}
