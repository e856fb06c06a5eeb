package dev.scanout.cli;

import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.PaletteFile;
import dev.scanout.internal.Names;
import dev.scanout.internal.file.AssetFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "palette",
        sortOptions = false,
        description = "Lists or converts a palette, or chooses one for several pictures to share.")
final class TexturePaletteCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "A .gpl, .pal, .pvp, .act or .hex palette, an indexed picture or a strip of colours; with --colors, any pictures.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "OUT",
            description = "The file to write: .gpl (GIMP) or .pal (pvrtex). Without it, the colours are listed.")
    private @Nullable Path output;

    @Option(names = "--colors", paramLabel = "N", description = "Choose up to that many colours, 1 to 256.")
    private @Nullable Integer colors;

    @Option(names = "--jasc", description = "Write the .pal as a JASC palette.")
    private boolean jasc;

    @Override
    public Integer call() throws IOException {
        String extension = output == null ? "" : AssetFiles.extension(output);
        if (!extension.equals(".pal") && (jasc || (output != null && !extension.equals(".gpl")))) {
            throw usage("-o must end in .pal" + (jasc ? " for --jasc" : " or .gpl"));
        }
        Palette palette = colors == null ? read() : choose(colors);
        if (output == null) {
            for (int i = 0; i < palette.size(); i++) {
                out().println(i + " " + Names.hex(palette.get(i).argb()));
            }
        } else {
            palette.write(
                    output, jasc ? PaletteFile.JASC : extension.equals(".pal") ? PaletteFile.DPAL : PaletteFile.GIMP);
            out().println(output + ": " + palette.size() + " colours");
        }
        return ExitCode.OK;
    }

    private Palette read() throws IOException {
        if (files.size() > 1) {
            throw usage("several files need --colors");
        }
        return Palette.read(files.get(0));
    }

    private Palette choose(int size) throws IOException {
        if (size < 1 || size > 256) {
            throw usage("--colors is " + size + ", but must be 1 to 256");
        }
        List<Image> images = new ArrayList<>();
        for (Path file : files) {
            images.add(Image.read(file));
        }
        return Palette.quantize(size, images.toArray(Image[]::new));
    }
}
