package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.PvmFile;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.internal.texture.Bump;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.file.AssetFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The PowerVR2. */
final class DreamcastTarget implements Target {
    @Override
    public Machine machine() {
        return Machine.DREAMCAST;
    }

    @Override
    public List<TextureFormat> formats() {
        return List.of(TextureFormat.values());
    }

    @Override
    public Set<String> options() {
        return Set.of(
                "--mipmaps",
                "--level",
                "--gbix",
                "--vq",
                "--codebook",
                "--untwiddled",
                "--colors",
                "--palette",
                "--palette-format");
    }

    @Override
    public SizeRule sizes(EncodeOptions options) {
        return sizes(options.untwiddled, options.mipmaps);
    }

    static SizeRule sizes(boolean untwiddled, boolean mipmaps) {
        if (!untwiddled) {
            return SizeRule.powersOfTwo(8, 1024, mipmaps);
        }
        return new SizeRule(
                SizeRule.upTo(1024).stream()
                        .filter(width -> width % 32 == 0 || width == 8 || width == 16)
                        .toList(),
                SizeRule.upTo(1024),
                false,
                "a width of 8, 16 or a multiple of 32, and no side over 1024");
    }

    @Override
    public Result encode(List<Source> sources, EncodeOptions options, Path file, Outputs outputs) throws IOException {
        boolean archive = AssetFiles.extension(file).equals(".pvm");
        options.require(
                options.globalIndex == null || archive || TextureFile.of(file).equals(Optional.of(TextureFile.PVR)),
                "--gbix needs a .pvr or .pvm file");
        List<PvrTexture> textures = new ArrayList<>();
        for (Source source : sources) {
            textures.add(encode(source, options));
        }
        PvrTexture texture = textures.get(0);
        outputs.add(file, archive ? archive(sources, textures, options) : toBytes(texture, file, options))
                .addPalette(file, texture.palette());
        Image picture = sources.get(0).picture();
        return new Result(
                texture + (textures.size() > 1 ? " and " + (textures.size() - 1) + " more" : ""),
                texture.format() == TextureFormat.BUMP ? Bump.normals(picture) : picture,
                texture.toImage(),
                texture.palette().isPresent());
    }

    private static byte[] toBytes(PvrTexture texture, Path file, EncodeOptions options) {
        Integer index = options.globalIndex;
        return TextureFile.of(file)
                .map(kind -> index == null ? kind.toBytes(texture) : kind.toBytes(texture, index))
                .orElseGet(texture::toBytes);
    }

    private static byte[] archive(List<Source> sources, List<PvrTexture> textures, EncodeOptions options) {
        options.require(
                textures.size() == 1
                        || options.palette != null
                        || textures.get(0).palette().isEmpty(),
                "the textures of a .pvm file have one palette beside them, so give it with --palette");
        int firstIndex = Objects.requireNonNullElse(options.globalIndex, 0);
        return PvmFile.of(IntStream.range(0, textures.size())
                        .mapToObj(i -> new PvmFile.Entry(
                                AssetFiles.stem(sources.get(i).file()), firstIndex + i, textures.get(i)))
                        .toList())
                .toBytes();
    }

    private PvrTexture encode(Source source, EncodeOptions options) throws IOException {
        TextureFormat format = options.format(formats())
                .orElseGet(
                        () -> options.asksForPalette() ? TextureFormat.PAL8 : PvrTexture.formatFor(source.picture()));
        options.require(format.isPaletted() || !options.asksForPalette(), "only pal4 and pal8 have a palette");
        options.require(!format.isPaletted() || !options.untwiddled, "pal4 and pal8 do not go with --untwiddled");
        return configure(start(source, format, options), options).format(format).build();
    }

    /** An indexed picture keeps its indices where it can, as palette effects depend on them. */
    private static PvrTexture.Builder start(Source source, TextureFormat format, EncodeOptions options) {
        Optional<Source.Indexed> own = format.isPaletted() && !options.asksForPalette()
                ? source.indexedWithin(1 << format.bitsPerTexel())
                : Optional.empty();
        return own.map(indexed -> PvrTexture.encode(indexed.indices(), indexed.palette()))
                .orElseGet(() -> PvrTexture.encode(source.padded()));
    }

    private static PvrTexture.Builder configure(PvrTexture.Builder builder, EncodeOptions options) throws IOException {
        if (options.mipmaps) {
            builder.mipmaps(options.handMadeLevels());
            options.resampling().ifPresent(builder::mipmaps);
        }
        if (options.dither) {
            builder.dither();
        }
        if (options.untwiddled) {
            builder.untwiddled();
        }
        if (options.vq) {
            builder.vq();
        }
        Optional.ofNullable(options.codebook).ifPresent(builder::vq);
        Optional.ofNullable(options.colors).ifPresent(builder::colors);
        Optional.ofNullable(options.paletteFormat).ifPresent(builder::paletteFormat);
        return options.palette == null ? builder : builder.palette(Palette.read(options.palette));
    }
}
