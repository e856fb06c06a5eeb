package dev.scanout.cli;

import picocli.CommandLine.Command;

@Command(
        name = "texture",
        description = "Converts between pictures and texture or palette files.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {TextureEncodeCommand.class, TextureDecodeCommand.class, TexturePaletteCommand.class})
final class TextureCommand {}
