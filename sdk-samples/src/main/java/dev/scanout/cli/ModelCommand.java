package dev.scanout.cli;

import dev.scanout.model.Model;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
        name = "model",
        description = "Describes an OBJ, glTF or GLB model, or writes it as C arrays.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ModelInfoCommand.class, ModelConvertCommand.class})
final class ModelCommand {
    /** Reads a model, and says what of its file is left out. */
    static Model read(Path file, PrintWriter err) throws IOException {
        Model model = Model.read(file);
        model.leftOut().forEach(what -> err.println(file + ": note: left out " + what));
        return model;
    }

    /** A file's name without its ending. */
    static String stem(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return stem.isEmpty() ? "model" : stem;
    }
}
