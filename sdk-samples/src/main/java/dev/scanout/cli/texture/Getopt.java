package dev.scanout.cli.texture;

import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Parses as the C tools do: the last of a repeated option wins. */
public final class Getopt implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        command.parser()
                .overwrittenOptionsAllowed(true)
                .caseInsensitiveEnumValuesAllowed(true)
                .expandAtFiles(false);
        return command;
    }
}
