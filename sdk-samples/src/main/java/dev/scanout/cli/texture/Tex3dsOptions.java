package dev.scanout.cli.texture;

import com.google.common.collect.ImmutableSortedMap;
import dev.scanout.image.Resampling.Filter;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.pica.Atlas;
import dev.scanout.n3ds.pica.T3xFile.Compression;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of tex3ds, on a command line or in a .t3s file. */
final class Tex3dsOptions {
    /** Each of its filters has the nearest of ours: the windowed sincs all become Lanczos's, for one. */
    private static final ImmutableSortedMap<String, Filter> FILTERS = new Spellings<Filter>()
            .add(Filter.NEAREST, "point")
            .add(Filter.BOX, "box")
            .add(Filter.TRIANGLE, "triangle")
            .add(Filter.HERMITE, "hermite")
            .add(Filter.GAUSSIAN, "gaussian quadratic")
            .add(Filter.SPLINE, "cubic spline")
            .add(Filter.MITCHELL, "mitchell robidoux robidoux-sharp bessel jinc")
            .add(Filter.CATMULL_ROM, "catrom lagrange lanczos2 lanczos2-sharp parzen")
            .add(Filter.LANCZOS, "lanczos lanczos-radius lanczos-sharp bartlett blackman bohman cosine")
            .add(Filter.LANCZOS, "hamming hanning kaiser sinc welsh")
            .build();

    private static final ImmutableSortedMap<String, String> FORMATS = new Spellings<String>()
            .add("rgba8", "rgba rgba8 rgba8888")
            .add("rgb8", "rgb rgb8 rgb888")
            .add("rgba4", "rgba4 rgba4444")
            .add("la8", "la la8 la88")
            .add("la4", "la4 la44")
            .add("hilo8", "hilo hilo8 hilo88")
            .add("l8", "l l8")
            .add("a8", "a a8")
            .addEach(Function.identity(), "rgba5551 rgb565 l4 a4 etc1 etc1a4 auto-etc1 auto-l4 auto-l8")
            .build();

    private static final ImmutableSortedMap<String, Optional<Compression>> COMPRESSIONS = new Spellings<
                    Optional<Compression>>()
            .add(Optional.empty(), "auto")
            .add(Optional.of(Compression.NONE), "none")
            .add(Optional.of(Compression.LZ10), "lz10 lzss")
            .add(Optional.of(Compression.LZ11), "lz11")
            .add(Optional.of(Compression.HUFFMAN), "huff huffman")
            .add(Optional.of(Compression.RLE), "rle")
            .build();

    private static final ImmutableSortedMap<String, String> QUALITIES = new Spellings<String>()
            .addEach(Function.identity(), "low medium high")
            .build();

    @Parameters(paramLabel = "IMAGE", description = "A picture; with --atlas, any number.")
    List<Path> images = new ArrayList<>();

    @Option(
            names = {"-i", "--include"},
            paramLabel = "FILE.t3s",
            description = "Take more arguments from a file. Its paths start from its own folder.")
    List<Path> includes = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The .t3x file to write.")
    @Nullable
    Path output;

    @Option(
            names = {"-H", "--header"},
            paramLabel = "FILE",
            description = "A C header with each picture's index.")
    private @Nullable Path header;

    @Option(
            names = {"-d", "--depends"},
            paramLabel = "FILE",
            description = "A rule for make that lists the pictures.")
    private @Nullable Path depends;

    @Option(
            names = {"-p", "--preview"},
            paramLabel = "FILE",
            description = "The texture as it decodes, with its levels.")
    @Nullable
    Path preview;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "F",
            description = "rgba8 (default), rgb8, rgba5551, rgb565, rgba4, la8, hilo8, l8, a8, la4, l4, a4, etc1 or"
                    + " etc1a4. auto-l8, auto-l4 and auto-etc1 add alpha if it is needed.")
    private String format = "rgba8";

    @Option(
            names = {"-z", "--compress"},
            paramLabel = "KIND",
            description = "auto (the smallest, and the default), none, lz10, lz11, huff or rle.")
    private String compression = "auto";

    @Option(
            names = {"-m", "--mipmap"},
            paramLabel = "FILTER",
            description = "Add smaller levels, by a filter such as box, triangle, mitchell or lanczos.")
    private @Nullable String filter;

    @Option(
            names = {"-q", "--quality"},
            paramLabel = "Q",
            description = "low, medium or high. ETC1 gets the full search at each.")
    private String quality = "medium";

    @Option(
            names = {"-a", "--atlas"},
            description = "Pack the pictures into a sprite sheet.")
    private boolean atlas;

    @Option(
            names = {"-b", "--border"},
            paramLabel = "KIND",
            description = "A texel round each picture: none (default), transparent or edge.")
    private Atlas.Border border = Atlas.Border.NONE;

    @Option(
            names = {"-t", "--trim"},
            description = "Cut off margins that have the colour of a corner.")
    private boolean trim;

    @Option(
            names = {"-c", "--cubemap"},
            description = "The picture is a cross: -X, +Z, +X, -Z; +Y and -Y at +Z.")
    private boolean cubemap;

    @Option(
            names = {"-s", "--skybox"},
            description = "The picture is a cross seen from inside: -X, -Z, +X, +Z.")
    private boolean skybox;

    @Option(
            names = {"-r", "--raw"},
            description = "Write the compressed texels without the file's header.")
    boolean raw;

    /** What to say of a format that is only taken for the next in the alphabet. */
    Optional<String> misspelling() {
        String given = format.toLowerCase(Locale.ROOT);
        return Optional.ofNullable(FORMATS.ceilingKey(given))
                .filter(taken -> !taken.startsWith(given))
                .map(taken ->
                        "warning: there is no format " + Names.quote(format) + "; as in tex3ds, it means " + taken);
    }

    /** The same choices as {@code texture encode} has them. A wrong value is refused as a command's wrong usage. */
    EncodeOptions translate(CommandLine command) {
        Spellings.choose(QUALITIES, "--quality", quality, command);
        EncodeOptions options = new EncodeOptions();
        options.command = command.getCommandSpec();
        options.format = Spellings.choose(FORMATS, "--format", format, command);
        options.compression = Spellings.choose(COMPRESSIONS, "--compress", compression, command)
                .orElse(null);
        options.filter = filter == null ? null : Spellings.choose(FILTERS, "--mipmap", filter, command);
        options.mipmaps = filter != null;
        options.alwaysSheet = true;
        options.atlas = atlas;
        options.border = border;
        options.trim = trim;
        options.cube = cubemap;
        options.skybox = skybox;
        options.header = header;
        options.depends = depends;
        return options;
    }
}
