package dev.scanout.cli.texture;

import com.google.common.collect.ImmutableList;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.T3xFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Stands in for devkitPro's tex3ds in a Makefile. */
@Command(
        name = "tex3ds",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Makes a 3DS texture or sprite sheet, from the arguments of devkitPro's tex3ds.",
        modelTransformer = Getopt.class)
public final class Tex3dsCommand implements Callable<Integer> {
    private static final ImmutableList<String> FACE_PREFIXES =
            ImmutableList.of("px_", "nx_", "py_", "ny_", "pz_", "nz_");

    @Mixin
    private Tex3dsOptions commandLine = new Tex3dsOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;

    @Option(
            names = {"-v", "--version"},
            versionHelp = true,
            description = "Print version information and exit.")
    boolean version;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        List<String> args = spec.commandLine().getParseResult().originalArgs();
        T3sIncludes includes = new T3sIncludes(args.subList(1, args.size()));
        Tex3dsOptions all = includes.options();
        EncodeOptions options = all.translate(spec.commandLine());
        options.require(
                !all.images.isEmpty(),
                "no picture is named" + (commandLine.includes.isEmpty() ? "" : " in " + commandLine.includes.get(0)));
        options.require(options.atlas || all.images.size() == 1, "several pictures need --atlas");
        options.require(
                !(options.cube && options.skybox) && !(options.isCross() && options.isSheet()),
                "--cubemap and --skybox go with neither each other, --atlas nor --border");
        all.misspelling().ifPresent(options::report);
        List<Source> sources = new ArrayList<>();
        for (Path file : all.images) {
            sources.add(read(file, options));
        }
        T3xFile t3x = new N3dsTarget().convert(sources, options).file();
        Outputs outputs = new Outputs();
        if (all.output != null) {
            T3xFile packed = N3dsTarget.compress(t3x, options);
            outputs.add(all.output, all.raw ? packed.toRawBytes() : packed.toBytes());
        }
        N3dsTarget.addBuildFiles(all.images, includes.nested(), options, all.output, outputs);
        if (all.preview != null) {
            addPreviews(t3x.texture(), all.preview, outputs);
        }
        outputs.write();
        return ExitCode.OK;
    }

    /** As in tex3ds, a clear pixel loses its colour: it then compresses well, and is black in a format without alpha. */
    private static Source read(Path file, EncodeOptions options) throws IOException {
        Image read = options.trim ? Image.read(file).trim() : Image.read(file);
        if (!options.isCross() && Math.max(read.width(), read.height()) > 1024) {
            throw SafeFiles.failure(file, "the picture is " + Size.of(read) + ", but no side may be over 1024");
        }
        Image picture = read.isOpaque()
                ? read
                : Image.generate(
                        read.width(),
                        read.height(),
                        (x, y) -> read.color(x, y).alpha() == 0 ? Color.TRANSPARENT : read.color(x, y));
        return new Source(file, picture, picture, Optional.empty());
    }

    private static void addPreviews(PicaTexture texture, Path preview, Outputs outputs) throws IOException {
        for (int face = 0; face < texture.layout().faces(); face++) {
            List<Image> levels = new ArrayList<>();
            for (int level = 0; level < texture.levels(); level++) {
                levels.add(texture.toImage(face, level));
            }
            Path file = texture.cubeMap()
                    ? preview.resolveSibling(FACE_PREFIXES.get(face) + preview.getFileName())
                    : preview;
            outputs.add(file, Previews.encode(Previews.of(levels), file));
        }
    }
}
