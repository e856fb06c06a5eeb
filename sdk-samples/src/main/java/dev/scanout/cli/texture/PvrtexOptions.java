package dev.scanout.cli.texture;

import com.google.common.collect.ImmutableMap;
import dev.scanout.cli.texture.PvrtexSizes.Rounding;
import dev.scanout.cli.texture.PvrtexSizes.Squaring;
import dev.scanout.image.Resampling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments of pvrtex. */
final class PvrtexOptions {
    enum Format {
        AUTO,
        AUTOYUV,
        RGB565,
        ARGB1555,
        ARGB4444,
        YUV,
        YUV422,
        PAL4BPP,
        PAL8BPP,
        NORMAL,
        BUMPMAP
    }

    enum Mipmaps {
        QUALITY,
        FAST
    }

    enum Edge {
        CLAMP,
        WRAP,
        REFLECT,
        ZERO
    }

    enum NormalStyle {
        REGULAR,
        TEXCONV
    }

    @Option(
            names = {"-i", "--in"},
            required = true,
            paramLabel = "FILE",
            description = "A picture or a Dreamcast texture. Several are hand-made mipmap levels.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "Named *.dt, *.pvr, *.tex, *.vq or *.kmg; or *.pal, for the palette alone.")
    @Nullable
    Path output;

    @Option(
            names = {"-p", "--preview"},
            paramLabel = "FILE",
            description = "The texture as it decodes, with its levels.")
    @Nullable
    Path preview;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "F",
            description = "auto (default), autoyuv, rgb565, argb1555, argb4444, yuv422, pal4bpp, pal8bpp, normal, or"
                    + " bumpmap for a picture of heights.")
    Format format = Format.AUTO;

    @Option(
            names = {"-c", "--compress"},
            arity = "0..1",
            fallbackValue = "256",
            paramLabel = "N",
            description = "Compress by VQ, with 1 to 256 codes, or 'small' for as many as suit the size.")
    @Nullable
    String codes;

    @Option(
            names = {"-m", "--mipmap"},
            arity = "0..1",
            fallbackValue = "quality",
            paramLabel = "HOW",
            description = "Add every smaller level. 'quality' and 'fast' give the same.")
    @Nullable
    Mipmaps mipmaps;

    @Option(
            names = {"-r", "--resize"},
            arity = "0..1",
            fallbackValue = "near",
            paramLabel = "HOW",
            description = "Scale to a size that the chip takes: near, up, down or none.")
    Rounding rounding = Rounding.NONE;

    @Option(
            names = {"-R", "--mip-resize"},
            arity = "0..1",
            fallbackValue = "x2",
            paramLabel = "HOW",
            description = "Square an oblong for mipmaps: x2 or x4 its shorter side, up, down or none; with opt it goes"
                    + " without.")
    Squaring squaring = Squaring.NONE;

    @Option(
            names = {"-e", "--edge"},
            paramLabel = "HOW",
            description = "What scaling finds beyond the picture: clamp, reflect, zero or wrap (default with mipmaps).")
    private @Nullable Edge edge;

    @Option(
            names = {"-s", "--stride"},
            description = "Keep rows, for any height and a width in steps of 32.")
    boolean stride;

    @Option(
            names = {"--flip-v", "--flip-y"},
            description = "Turn the picture upside down.")
    boolean flip;

    @Option(
            names = {"-d", "--dither"},
            arity = "0..1",
            fallbackValue = "1",
            paramLabel = "AMOUNT",
            description = "Trade bands for noise: from 0 (not at all) to 1.")
    float dither;

    @Option(
            names = {"-P", "--palette"},
            paramLabel = "FILE",
            description = "Use this palette, or the colours of this picture in the order met.")
    @Nullable
    Path palette;

    @Option(
            names = {"-C", "--max-color"},
            paramLabel = "N",
            description = "Use at most N colours of the palette.")
    @Nullable
    Integer colors;

    @Option(
            names = "--normal-style",
            paramLabel = "STYLE",
            description = "regular, or texconv if a normal's z is 0 where blue is.")
    NormalStyle normalStyle = NormalStyle.REGULAR;

    @Option(
            names = {"-v", "--verbose"},
            description = "Say what was made.")
    boolean verbose;

    @Option(
            names = {"-S", "--no-mip-shift", "-b", "--bilinear"},
            description = "No effect: levels are never shifted, and pvrtex ignores -b too.")
    boolean unshifted;

    @Option(
            names = {"-g", "--gamma"},
            hidden = true)
    float gamma = 1;

    @Option(
            names = {"-G", "--gamma-alpha"},
            hidden = true)
    float alphaGamma = 1;

    @Option(
            names = {"-H", "--high-weight"},
            hidden = true)
    int weightedLevels;

    @Option(
            names = {"-M", "--perfect-mip"},
            arity = "0..1",
            fallbackValue = "3",
            hidden = true)
    int exactLevels;

    /** The option, if any, that asks for what the encoder cannot do. */
    Optional<String> lacking() {
        return ImmutableMap.of(
                        "-g (--gamma)", gamma != 1,
                        "-G (--gamma-alpha)", alphaGamma != 1,
                        "-H (--high-weight)", weightedLevels != 0,
                        "-M (--perfect-mip)", exactLevels != 0)
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    Resampling.Edge edge() {
        return switch (edge != null ? edge : mipmaps != null ? Edge.WRAP : Edge.CLAMP) {
            case CLAMP -> Resampling.Edge.CLAMP;
            case WRAP -> Resampling.Edge.REPEAT;
            case REFLECT -> Resampling.Edge.MIRROR;
            case ZERO -> Resampling.Edge.TRANSPARENT;
        };
    }
}
