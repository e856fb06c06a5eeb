package dev.scanout.cli.texture;

import static java.util.stream.Collectors.toSet;

import com.google.common.primitives.Ints;
import dev.scanout.cli.texture.PvrtexOptions.Format;
import dev.scanout.cli.texture.PvrtexSizes.Rounding;
import dev.scanout.cli.texture.PvrtexSizes.Squaring;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.PaletteFile;
import dev.scanout.image.Resampling;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Stands in for KallistiOS's pvrtex in a Makefile. */
@Command(
        name = "pvrtex",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Makes a Dreamcast texture, from the arguments of KallistiOS's pvrtex.",
        modelTransformer = Getopt.class)
public final class PvrtexCommand implements Callable<Integer> {
    @Mixin
    private PvrtexOptions options = new PvrtexOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        Optional<String> lacking = options.lacking();
        require(lacking.isEmpty(), "pvrtex's " + lacking.orElse("") + " is not supported");
        require(options.output != null || options.preview != null, "give -o, -p or both");
        require(options.dither >= 0 && options.dither <= 1, "--dither is " + options.dither + ", but must be 0 to 1");
        Path file = options.output;
        String extension = file == null ? ".dt" : AssetFiles.extension(file);
        TextureFile kind =
                switch (extension) {
                    case ".dt", ".pal" -> TextureFile.DT;
                    case ".tex", ".vq" -> TextureFile.TEX;
                    case ".pvr" -> TextureFile.PVR;
                    case ".kmg" -> TextureFile.KMG;
                    default -> throw usage("-o must end in .dt, .pvr, .tex, .vq, .kmg or .pal");
                };
        PvrTexture texture = encode(readInputs(), kind);
        Outputs outputs = new Outputs();
        if (file != null && extension.equals(".pal")) {
            Palette palette = texture.palette().orElseThrow(() -> usage("only pal4bpp and pal8bpp have a palette"));
            outputs.add(file, PaletteFile.DPAL.toBytes(palette));
        } else if (file != null) {
            outputs.add(file, kind.toBytes(texture))
                    .addPalette(file, texture.palette().filter(unused -> !hasPalFile()));
        }
        if (options.preview != null) {
            List<Image> levels = IntStream.range(0, texture.layout().levels())
                    .mapToObj(texture::toImage)
                    .toList();
            outputs.add(options.preview, Previews.encode(Previews.of(levels), options.preview));
        }
        outputs.write();
        if (options.verbose) {
            spec.commandLine().getOut().println(Objects.requireNonNullElse(file, options.preview) + ": " + texture);
        }
        return ExitCode.OK;
    }

    /** The largest first. A texture gives all its levels, and keeps its stride unless it is resized. */
    private List<Image> readInputs() throws IOException {
        List<Image> images = new ArrayList<>();
        for (Path file : options.inputs) {
            if (TextureFile.of(file).isPresent()) {
                PvrTexture texture = TextureFile.read(file);
                if (texture.format().isPaletted() && texture.palette().isEmpty()) {
                    throw SafeFiles.failure(file, "its palette, " + TextureFile.paletteBeside(file) + ", is missing");
                }
                options.stride |= texture.strided() && options.rounding == Rounding.NONE;
                IntStream.range(0, texture.layout().levels())
                        .mapToObj(texture::toImage)
                        .forEach(images::add);
            } else {
                images.add(Image.read(file));
            }
        }
        images.sort(Comparator.comparingInt(image -> -image.width()));
        return images;
    }

    private PvrTexture encode(List<Image> images, TextureFile kind) throws IOException {
        Size size = PvrtexSizes.round(
                Size.of(images.get(0)), options.rounding, DreamcastTarget.sizes(options.stride, false));
        if (kind == TextureFile.PVR && options.codes != null) {
            size = PvrtexSizes.square(size, options.squaring);
        }
        boolean optional = options.squaring == Squaring.OPT || options.squaring == Squaring.OPTIONAL;
        boolean mipmaps = options.mipmaps != null && !(optional && size.width() != size.height());
        require(!(mipmaps && options.stride), "--mipmap does not go with --stride");
        size = mipmaps ? PvrtexSizes.square(size, options.squaring) : size;
        SizeRule rule = DreamcastTarget.sizes(options.stride, mipmaps);
        if (!rule.allows(size)) {
            throw SafeFiles.failure(
                    options.inputs.get(0),
                    "the picture is " + size + ", but this texture needs " + rule.words() + "; -r"
                            + (mipmaps ? " -R" : "") + " scales it");
        }
        Resampling resampling = new Resampling(Resampling.Filter.CATMULL_ROM, options.edge());
        PvrTexture.Builder builder =
                PvrTexture.encode(prepare(images.get(0).resize(size.width(), size.height(), resampling)));
        if (mipmaps) {
            builder.mipmaps(new Resampling(Resampling.Filter.MITCHELL, options.edge()))
                    .mipmaps(images.stream().skip(1).map(this::prepare).toList());
        }
        if (options.stride) {
            builder.untwiddled();
        }
        TextureFormat format = format(images);
        builder.format(format).dither(options.dither);
        if (format.isPaletted()) {
            choosePalette(builder, Objects.requireNonNullElse(options.colors, 1 << format.bitsPerTexel()));
        }
        return options.codes == null ? builder.build() : compress(builder, options.codes, kind, size, mipmaps);
    }

    /** A .pvr file has a short codebook only if {@code small} asks for one, as few loaders take it. */
    private PvrTexture compress(
            PvrTexture.Builder builder, String codes, TextureFile kind, Size size, boolean mipmaps) {
        if (codes.matches("(?i)sm(all)?")) {
            int entries =
                    switch (kind) {
                        case DT -> PvrtexSizes.smallCodebook(size, mipmaps);
                        case PVR -> Codebook.smallInPvr(size.width(), mipmaps);
                        case TEX, KMG -> Codebook.FULL;
                    };
            return builder.vq(entries).build();
        }
        Integer entries = Ints.tryParse(codes);
        if (entries == null || entries < 1 || entries > Codebook.FULL) {
            throw usage("--compress is " + Names.quote(codes) + ", but must be 1 to 256 or 'small'");
        }
        PvrTexture texture = builder.vq(entries).build();
        return kind == TextureFile.DT ? texture : texture.withFullCodebook();
    }

    private Image prepare(Image level) {
        Image image = level;
        if (options.format == Format.BUMPMAP) {
            image = PvrtexNormals.ofHeights(image, options.edge() == Resampling.Edge.REPEAT);
        }
        if ((options.format == Format.BUMPMAP || options.format == Format.NORMAL)
                && options.normalStyle == PvrtexOptions.NormalStyle.TEXCONV) {
            image = PvrtexNormals.ofTexconv(image);
        }
        return options.flip ? image.flipVertically() : image;
    }

    private TextureFormat format(List<Image> images) {
        return switch (options.format) {
            case AUTO, AUTOYUV -> {
                Set<TextureFormat> needs =
                        images.stream().map(PvrTexture::formatFor).collect(toSet());
                yield Stream.of(TextureFormat.ARGB4444, TextureFormat.ARGB1555)
                        .filter(needs::contains)
                        .findFirst()
                        .orElse(options.format == Format.AUTO ? TextureFormat.RGB565 : TextureFormat.YUV422);
            }
            case RGB565 -> TextureFormat.RGB565;
            case ARGB1555 -> TextureFormat.ARGB1555;
            case ARGB4444 -> TextureFormat.ARGB4444;
            case YUV, YUV422 -> TextureFormat.YUV422;
            case PAL4BPP -> TextureFormat.PAL4;
            case PAL8BPP -> TextureFormat.PAL8;
            case NORMAL, BUMPMAP -> TextureFormat.BUMP;
        };
    }

    private void choosePalette(PvrTexture.Builder builder, int most) throws IOException {
        require(most >= 1 && most <= 256, "--max-color is " + most + ", but must be 1 to 256");
        builder.colors(most);
        if (options.palette != null) {
            int[] colors = AssetFiles.read(
                    options.palette,
                    bytes -> !hasPalFile() && Picture.isPicture(bytes)
                            ? Arrays.stream(Picture.parse(bytes).argb())
                                    .distinct()
                                    .limit(most + 1L)
                                    .toArray()
                            : PaletteFile.parse(bytes).toArgb());
            if (colors.length > most) {
                spec.commandLine()
                        .getErr()
                        .println(options.palette + ": warning: only its first " + most + " colours are used");
            }
            builder.palette(Palette.ofArgb(Arrays.copyOf(colors, Math.min(most, colors.length))));
        }
    }

    /** Then the program loads that file, and no palette is written. */
    private boolean hasPalFile() {
        return options.palette != null && AssetFiles.extension(options.palette).equals(".pal");
    }

    private void require(boolean condition, String wrongUsage) {
        if (!condition) {
            throw usage(wrongUsage);
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
