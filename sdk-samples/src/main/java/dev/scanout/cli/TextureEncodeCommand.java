package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.cli.texture.EncodeOptions;
import dev.scanout.cli.texture.Outputs;
import dev.scanout.cli.texture.Source;
import dev.scanout.cli.texture.Target;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.texture.Mipmaps;
import dev.scanout.internal.texture.Psnr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "encode",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Encodes a picture as a texture, and prints its size and PSNR.",
        footerHeading = "%nFormats:%n",
        modelTransformer = Target.FormatsInHelp.class)
final class TextureEncodeCommand extends Subcommand {
    @Parameters(paramLabel = "IMAGE", arity = "1..*", description = "A PNG, JPEG, GIF, BMP or TGA file.")
    private List<Path> images = new ArrayList<>();

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description =
                    "Named *.dt, *.tex, *.pvr, *.kmg or *.pvm (Dreamcast), *.t3x (3DS), or *.bin (the bare texels).")
    private Path file = Path.of("");

    @Option(names = "--machine", paramLabel = "NAME", description = "For .bin: dreamcast, 3ds, nv1 or permedia2.")
    private @Nullable String machine;

    @Option(names = "--preview", paramLabel = "PNG", description = "Also save the texture as it decodes.")
    private @Nullable Path preview;

    @Mixin
    private EncodeOptions options = new EncodeOptions();

    @Override
    public Integer call() throws IOException {
        Target target = Target.of(machine());
        options.check(target, images.size(), file);
        if (preview != null && !AssetFiles.extension(preview).equals(".png")) {
            throw usage("--preview is " + Names.quote(preview.toString()) + ", but must end in .png");
        }
        List<Source> sources = new ArrayList<>();
        for (Path image : images) {
            sources.add(Source.read(image, target.sizes(options), options));
        }
        Outputs outputs = new Outputs();
        Target.Result result = target.encode(sources, options, file, outputs);
        if (preview != null) {
            outputs.add(preview, result.shown().toPng());
        }
        outputs.write();
        out().println(file + ": " + result.description() + ", " + Files.size(file) + " bytes, PSNR " + psnr(result));
        if (result.hasPalette()) {
            out().println(TextureFile.paletteBeside(file) + ": its palette");
        }
        return ExitCode.OK;
    }

    private Machine machine() {
        String extension = AssetFiles.extension(file);
        List<Machine> possible = TextureFile.of(file).isPresent()
                ? List.of(Machine.DREAMCAST)
                : switch (extension) {
                    case ".pvm" -> List.of(Machine.DREAMCAST);
                    case ".t3x" -> List.of(Machine.N3DS);
                    case ".bin" -> List.of(Machine.values());
                    default ->
                        throw usage("-o is " + Names.quote(file.toString())
                                + ", but must end in .dt, .tex, .pvr, .kmg, .pvm, .t3x or .bin");
                };
        return possible.stream()
                .filter(candidate ->
                        machine == null ? possible.size() == 1 : candidate.id().equalsIgnoreCase(machine))
                .findFirst()
                .orElseThrow(() ->
                        usage("for a " + extension + " file, --machine must be " + Names.list(possible, Machine::id)));
    }

    /** Over the picture alone, without any padding. */
    private String psnr(Target.Result result) {
        Image wanted = result.wanted();
        Image shown = result.shown().crop(0, 0, wanted.width(), wanted.height());
        if (shown.isOpaque() && !wanted.isOpaque()) {
            err().println(images.get(0) + ": warning: the picture has transparency, which the texture lacks");
            wanted = Mipmaps.opaque(wanted);
        }
        double psnr = Psnr.between(wanted, shown);
        return Double.isInfinite(psnr) ? "inf dB (lossless)" : String.format(Locale.ROOT, "%.2f dB", psnr);
    }
}
