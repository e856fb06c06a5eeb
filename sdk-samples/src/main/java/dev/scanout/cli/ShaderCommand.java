package dev.scanout.cli;

import dev.scanout.internal.InputGuard;
import dev.scanout.internal.SafeFiles;
import dev.scanout.n3ds.shader.ShaderBinary;
import dev.scanout.n3ds.shader.ShaderException;
import dev.scanout.n3ds.shader.ShaderSource;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "shader",
        description = "Assembles and disassembles 3DS shaders.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ShaderCommand.Assemble.class, ShaderCommand.Disassemble.class})
final class ShaderCommand {
    /** Assembles files, and prints the warnings; or the first mistake, and then there is no binary. */
    static Optional<ShaderBinary> assemble(List<Path> files, boolean pad, PrintWriter err) throws IOException {
        List<ShaderSource> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(ShaderSource.read(file));
        }
        try {
            ShaderBinary binary = pad ? ShaderBinary.assemble(sources) : ShaderBinary.assembleWithoutPadding(sources);
            binary.warnings().forEach(err::println);
            return Optional.of(binary);
        } catch (ShaderException mistake) {
            err.println(mistake.getMessage());
            return Optional.empty();
        }
    }

    @Command(name = "assemble", description = "Assembles sources in picasso's syntax into one SHBIN file.")
    static final class Assemble extends Subcommand {
        @Parameters(paramLabel = "SOURCE", arity = "1..*", description = "A .pica file for each shader.")
        private List<Path> files = new ArrayList<>();

        @Option(
                names = {"-o", "--out"},
                paramLabel = "FILE.shbin",
                required = true,
                description = "The file to write.")
        private Path output = Path.of("");

        @Override
        public Integer call() throws IOException {
            try {
                InputGuard.checkOutput(output);
            } catch (FileSystemException refusal) {
                throw usage(SafeFiles.describe(refusal));
            }
            Optional<ShaderBinary> binary = assemble(files, true, err());
            if (binary.isPresent()) {
                binary.get().write(output);
            }
            return binary.isPresent() ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }

    @Command(name = "disassemble", description = "Prints a SHBIN file as source that assembles to it again.")
    static final class Disassemble extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "A SHBIN file.")
        private Path file = Path.of("");

        @Option(
                names = {"-o", "--out"},
                paramLabel = "DIR",
                description = "Write the sources into a folder instead, and print their paths in order.")
        private @Nullable Path folder;

        @Override
        public Integer call() throws IOException {
            List<ShaderSource> sources = ShaderBinary.read(file).disassemble();
            for (ShaderSource source : sources) {
                if (folder == null) {
                    out().println("; " + source.name());
                    source.text().lines().forEach(out()::println);
                    out().println();
                } else {
                    SafeFiles.createFolder(folder);
                    SafeFiles.write(folder.resolve(source.name()), source.text().getBytes(StandardCharsets.UTF_8));
                    out().println(folder.resolve(source.name()));
                }
            }
            return ExitCode.OK;
        }
    }
}
