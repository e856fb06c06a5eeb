package dev.scanout.cli.texture;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.scanout.dreamcast.PaletteFormat;
import dev.scanout.image.Image;
import dev.scanout.image.Resampling;
import dev.scanout.internal.Names;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.n3ds.pica.Atlas;
import dev.scanout.n3ds.pica.T3xFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** How to encode. An option that the machine has no use for is refused, never ignored. */
public final class EncodeOptions {
    private static final ImmutableSet<String> FOR_ALL = ImmutableSet.of(
            "--out",
            "--machine",
            "--preview",
            "--format",
            "--dither",
            "--resize",
            "--pad",
            "--filter",
            "--edge",
            "--trim",
            "--flip");

    /** What pvrtex and tex3ds also call formats. */
    private static final ImmutableMap<String, String> ALIASES = ImmutableMap.of(
            "pal4bpp",
            "pal4",
            "pal8bpp",
            "pal8",
            "yuv",
            "yuv422",
            "normal",
            "bump",
            "bumpmap",
            "bump",
            "rgba8888",
            "rgba8",
            "rgb888",
            "rgb8",
            "rgba4444",
            "rgba4");

    /** The 3DS's formats that gain alpha if a picture has any. */
    private static final ImmutableSet<String> AUTOMATIC = ImmutableSet.of("auto-l8", "auto-l4", "auto-etc1");

    @Option(
            names = {"-f", "--format"},
            paramLabel = "F",
            description =
                    "One of those below (default: one that suits the picture). 3DS: auto-l8, auto-l4 and auto-etc1 add alpha if it is needed.")
    @Nullable
    String format;

    @Option(names = "--mipmaps", description = "Add every smaller level.")
    boolean mipmaps;

    @Option(names = "--level", paramLabel = "IMAGE", description = "A hand-made mipmap level; its size tells which.")
    List<Path> levels = new ArrayList<>();

    @Option(names = "--dither", description = "Trade bands for noise.")
    boolean dither;

    @Option(
            names = "--resize",
            arity = "0..1",
            paramLabel = "WxH",
            parameterConsumer = Size.IfGiven.class,
            description = "Scale to that size, or to the nearest that the chip takes.")
    @Nullable
    Size resize;

    @Option(names = "--pad", description = "Add clear texels to the right and below, up to a size that the chip takes.")
    boolean pad;

    @Option(
            names = "--filter",
            paramLabel = "NAME",
            converter = FilterName.class,
            description = "For --resize and --mipmaps: nearest, box, triangle, hermite, gaussian, spline, mitchell,"
                    + " catmull-rom or lanczos (default: catmull-rom and box).")
    Resampling.@Nullable Filter filter;

    @Option(
            names = "--edge",
            paramLabel = "NAME",
            description =
                    "What --filter finds beyond the picture: inside (default), clamp, repeat, mirror or transparent.")
    Resampling.@Nullable Edge edge;

    @Option(names = "--trim", description = "Cut off margins that have the colour of a corner.")
    boolean trim;

    @Option(names = "--flip", description = "Turn the picture upside down, for OpenGL's texture coordinates.")
    boolean flip;

    @Option(names = "--vq", description = "Dreamcast: compress to an eighth, plus the codebook.")
    boolean vq;

    @Option(names = "--codebook", paramLabel = "N", description = "Dreamcast: compress with only N codes, 1 to 256.")
    @Nullable
    Integer codebook;

    @Option(names = "--untwiddled", description = "Dreamcast: keep rows, for any height and a width in steps of 32.")
    boolean untwiddled;

    @Option(
            names = "--gbix",
            paramLabel = "N",
            description = "Dreamcast: the global index of a .pvr, or a .pvm's first.")
    @Nullable
    Integer globalIndex;

    @Option(names = "--colors", paramLabel = "N", description = "Choose a palette of at most N colours.")
    @Nullable
    Integer colors;

    @Option(names = "--palette", paramLabel = "FILE", description = "Use this palette, rather than choosing one.")
    @Nullable
    Path palette;

    @Option(
            names = "--palette-format",
            paramLabel = "F",
            description = "Dreamcast: choose colours for argb1555, rgb565, argb4444 or argb8888 (default) entries.")
    @Nullable
    PaletteFormat paletteFormat;

    @Option(
            names = "--compress",
            paramLabel = "KIND",
            description = "3DS: none, lz10, lz11, huffman or rle (default: the smallest, but a .bin stays bare).")
    T3xFile.@Nullable Compression compression;

    @Option(names = "--atlas", description = "3DS: pack several pictures into a sprite sheet.")
    boolean atlas;

    @Option(names = "--upright", description = "3DS: turn no picture of an atlas, even to make the sheet smaller.")
    boolean upright;

    @Option(
            names = "--border",
            paramLabel = "KIND",
            description = "3DS: a texel round each picture: none (default), transparent or edge.")
    Atlas.Border border = Atlas.Border.NONE;

    @Option(
            names = "--cube",
            description = "3DS: make a cube map of a cross, or of six pictures: +X, -X, +Y, -Y, +Z, -Z.")
    boolean cube;

    @Option(names = "--skybox", description = "3DS: make a cube map of a cross that is seen from inside.")
    boolean skybox;

    @Option(names = "--header", paramLabel = "FILE", description = "3DS: write a C header with each picture's index.")
    @Nullable
    Path header;

    @Option(
            names = "--depends",
            paramLabel = "FILE",
            description = "3DS: write a rule for make that lists the pictures.")
    @Nullable
    Path depends;

    /** Whether even a lone picture is set on a sheet, as tex3ds does. */
    boolean alwaysSheet;

    private int pictures = 1;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    static final class FilterName implements ITypeConverter<Resampling.Filter> {
        @Override
        public Resampling.Filter convert(String name) {
            List<Resampling.Filter> filters = List.of(Resampling.Filter.values());
            return named(filters, name.toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> new TypeConversionException("it must be " + Names.list(filters, Names::id)));
        }
    }

    /** Refuses what cannot be done, before any file is read. */
    public void check(Target target, int pictures, Path file) {
        this.pictures = pictures;
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            require(
                    FOR_ALL.contains(name) || target.options().contains(name),
                    name + " does not apply to " + target.machine().id());
        }
        require(
                format == null || format(target.formats()).isPresent(),
                "--format is " + Names.quote(String.valueOf(format)) + ", but "
                        + target.machine().id() + " has " + Names.list(target.formats(), Names::id));
        require(!cube || pictures == 6 || pictures == 1, "--cube needs six pictures, or one cross");
        require(
                pictures == 1 || cube || atlas || AssetFiles.extension(file).equals(".pvm"),
                "give one picture; only --atlas, --cube and a .pvm file take several");
        require(!(cube && skybox), "--cube does not go with --skybox");
        require(!isSheet() || !(cube || skybox), "--atlas and --border go with neither --cube nor --skybox");
        require(!atlas || !(pad || resize != null), "--atlas goes with none of --cube, --resize and --pad");
        require(!((cube || skybox) && pad), "--cube does not go with --pad, which would leave gaps between the faces");
        require(!upright || atlas, "--upright needs --atlas");
        require(edge == null || filter != null, "--edge needs --filter");
        require(filter == null || mipmaps || resize != null, "--filter needs --mipmaps or --resize");
        require(
                levels.isEmpty() || (mipmaps && pictures == 1 && !isSheet() && !isCross()),
                "--level needs --mipmaps and one plain picture");
        require(palette == null || (colors == null && paletteFormat == null), "--palette leaves no colours to choose");
        require(colors == null || (colors >= 1 && colors <= 256), "--colors is " + colors + ", but must be 1 to 256");
        require(
                codebook == null || (codebook >= 1 && codebook <= 256),
                "--codebook is " + codebook + ", but must be 1 to 256");
        require(!(untwiddled && mipmaps), "--mipmaps does not go with --untwiddled");
    }

    /** The format that was named, if one was. */
    <F extends Enum<?>> Optional<F> format(Collection<F> formats) {
        if (format == null) {
            return Optional.empty();
        }
        String given = format.toLowerCase(Locale.ROOT);
        String other = hasAutomaticFormat() ? given.substring("auto-".length()) : ALIASES.getOrDefault(given, given);
        return named(formats, given).or(() -> named(formats, other));
    }

    boolean hasAutomaticFormat() {
        return format != null && AUTOMATIC.contains(format.toLowerCase(Locale.ROOT));
    }

    boolean isCross() {
        return skybox || (cube && pictures == 1);
    }

    boolean isSheet() {
        return atlas || border != Atlas.Border.NONE || (alwaysSheet && !isCross());
    }

    Optional<Resampling> resampling() {
        return Optional.ofNullable(filter)
                .map(given -> new Resampling(given, Objects.requireNonNullElse(edge, Resampling.Edge.INSIDE)));
    }

    List<Image> handMadeLevels() throws IOException {
        List<Image> images = new ArrayList<>();
        for (Path level : levels) {
            images.add(flip ? Image.read(level).flipVertically() : Image.read(level));
        }
        return images;
    }

    /** Prints a warning or a note. */
    void report(String line) {
        command.commandLine().getErr().println(line);
    }

    static <F extends Enum<?>> Optional<F> named(Collection<F> formats, String name) {
        return formats.stream()
                .filter(candidate -> Names.id(candidate).equals(name))
                .findFirst();
    }

    boolean asksForPalette() {
        return colors != null || palette != null || paletteFormat != null;
    }

    void require(boolean condition, String wrongUsage) {
        if (!condition) {
            throw new ParameterException(command.commandLine(), wrongUsage);
        }
    }
}
