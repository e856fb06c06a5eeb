package dev.scanout.cli.texture;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.scanout.dreamcast.PaletteFormat;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.pica.T3xFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How to encode. An option that the machine has no use for is refused, never ignored. */
public final class EncodeOptions {
    private static final ImmutableSet<String> FOR_ALL =
            ImmutableSet.of("--out", "--machine", "--preview", "--format", "--dither", "--resize", "--pad");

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

    @Option(
            names = {"-f", "--format"},
            paramLabel = "F",
            description = "One of those below (default: one that suits the picture).")
    private @Nullable String format;

    @Option(names = "--mipmaps", description = "Add every smaller level.")
    boolean mipmaps;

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

    @Option(names = "--vq", description = "Dreamcast: compress to an eighth, plus the codebook.")
    boolean vq;

    @Option(names = "--codebook", paramLabel = "N", description = "Dreamcast: compress with only N codes, 1 to 256.")
    @Nullable
    Integer codebook;

    @Option(names = "--untwiddled", description = "Dreamcast: keep rows, for any height and a width in steps of 32.")
    boolean untwiddled;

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
            description = "3DS: none, lz10, lz11, huffman or rle (default: the smallest).")
    T3xFile.@Nullable Compression compression;

    @Option(names = "--atlas", description = "3DS: pack several pictures into a sprite sheet.")
    boolean atlas;

    @Option(names = "--cube", description = "3DS: make a cube map of six pictures: +X, -X, +Y, -Y, +Z, -Z.")
    boolean cube;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    /** Refuses what cannot be done, before any file is read. */
    public void check(Target target, int pictures) {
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
        require(
                cube ? pictures == 6 : atlas || pictures == 1,
                cube ? "--cube needs six pictures" : "give one picture; only --atlas and --cube take several");
        require(!atlas || !(cube || pad || resize != null), "--atlas goes with none of --cube, --resize and --pad");
        require(!(cube && pad), "--cube does not go with --pad, which would leave gaps between the faces");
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
        return named(formats, given).or(() -> named(formats, ALIASES.getOrDefault(given, given)));
    }

    private static <F extends Enum<?>> Optional<F> named(Collection<F> formats, String name) {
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
