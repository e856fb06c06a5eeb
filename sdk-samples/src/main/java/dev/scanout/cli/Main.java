package dev.scanout.cli;

import dev.scanout.bus.HangException;
import dev.scanout.cli.texture.PvrtexCommand;
import dev.scanout.cli.texture.Tex3dsCommand;
import dev.scanout.internal.InputGuard;
import dev.scanout.internal.SafeFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code scanout} command. */
@Command(
        name = "scanout",
        description = "Runs graphics programs for old hardware on reference devices.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:success", "1:failure", "2:wrong usage"})
public final class Main {
    /** Not in the annotation, because building all their options would slow every start. */
    private static final Class<?>[] COMMANDS = {
        ListCommand.class,
        RunCommand.class,
        ViewCommand.class,
        ReplayCommand.class,
        CheckCommand.class,
        DecodeCommand.class,
        InspectCommand.class,
        BenchCommand.class,
        ShaderCommand.class,
        TextureCommand.class,
        Tex3dsCommand.class,
        PicassoCommand.class,
        PvrtexCommand.class,
        ModelCommand.class,
        ExportCommand.class,
        PackCommand.class,
        VectorsCommand.class,
    };

    private Main() {}

    public static void main(String[] args) {
        Charset terminal = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        PrintWriter err = new Progress.StandardError(terminal);
        // Java would take a mangled name for the current folder, and write the outputs beside the real one.
        if (System.getProperty("user.dir", "").contains("\uFFFD")) {
            err.println("scanout: the current folder's name cannot be read in this locale; set LC_ALL=C.UTF-8");
            err.flush();
            System.exit(1);
        }
        System.exit(run(new PrintWriter(System.out, true, terminal), err, args));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine(args).setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            err.println("scanout: out of memory; give Java more with -Xmx, or ask for less");
            return ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The command that the first argument names, or else all the commands, with their options. */
    public static CommandLine commandLine(String... args) {
        CommandLine scanout = new CommandLine(new Main());
        for (Class<?> command : commandsFor(args)) {
            scanout.addSubcommand(command);
        }
        return scanout.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((wrong, given) -> usageError(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println(describe(failure));
                    return ExitCode.SOFTWARE;
                });
    }

    private static List<Class<?>> commandsFor(String[] args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return List.of(COMMANDS);
    }

    private static int execute(ParseResult parsed) {
        InputGuard guard = InputGuard.open();
        try (guard) {
            protectArguments(parsed);
            return new CommandLine.RunLast().execute(parsed);
        } finally {
            for (CommandLine command : parsed.asCommandLineList()) {
                if (command.getCommand() instanceof Subcommand subcommand) {
                    subcommand.eraseProgress();
                }
            }
        }
    }

    /** A path that follows no option is an input, even if the command comes to it only after it has written. */
    private static void protectArguments(ParseResult parsed) {
        for (ParseResult command = parsed; command != null; command = command.subcommand()) {
            for (CommandLine.Model.PositionalParamSpec parameter : command.matchedPositionalsSet()) {
                Object value = parameter.getValue();
                for (Object each : value instanceof List<?> several ? several : Collections.singleton(value)) {
                    if (each instanceof Path file) {
                        InputGuard.protect(file);
                    }
                }
            }
        }
    }

    private static int usageError(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        command.getErr().println("scanout: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    /** One line for any failure; one about a file starts with the file. */
    static String describe(Exception failure) {
        if (failure instanceof IOException io) {
            return SafeFiles.describe(io);
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return SafeFiles.describe(unchecked.getCause());
        }
        boolean refusal = failure instanceof IllegalArgumentException
                || failure instanceof IllegalStateException
                || failure instanceof HangException;
        return refusal ? "scanout: " + failure.getMessage() : "scanout: internal error, please report it: " + failure;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"scanout " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
