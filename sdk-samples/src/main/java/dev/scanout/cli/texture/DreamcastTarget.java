package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.internal.texture.Bump;
import dev.scanout.dreamcast.internal.texture.TexelColors;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.file.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
        return Set.of("--mipmaps", "--vq", "--codebook", "--untwiddled", "--colors", "--palette", "--palette-format");
    }

    @Override
    public SizeRule sizes(EncodeOptions options) {
        if (!options.untwiddled) {
            return SizeRule.powersOfTwo(8, 1024, options.mipmaps);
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
    public Result encode(List<Source> sources, EncodeOptions options, Path file) throws IOException {
        Source source = sources.get(0);
        TextureFormat format = options.format(formats())
                .orElseGet(
                        () -> options.asksForPalette() ? TextureFormat.PAL8 : TexelColors.formatFor(source.picture()));
        options.require(format.isPaletted() || !options.asksForPalette(), "only pal4 and pal8 have a palette");
        options.require(!format.isPaletted() || !options.untwiddled, "pal4 and pal8 do not go with --untwiddled");
        PvrTexture texture = configure(start(source, format, options), options)
                .format(format)
                .build();
        if (TextureFile.of(file).isPresent()) {
            TextureFile.write(texture, file);
        } else {
            Target.writeBare(texture, texture.palette(), file);
        }
        Image wanted = format == TextureFormat.BUMP ? Bump.normals(source.picture()) : source.picture();
        return new Result(
                texture.toString(), wanted, texture.toImage(), texture.palette().isPresent());
    }

    /** An indexed picture keeps its indices where it can, as palette effects depend on them. */
    private static PvrTexture.Builder start(Source source, TextureFormat format, EncodeOptions options) {
        Optional<Picture.Indexed> own = format.isPaletted() && !options.asksForPalette()
                ? source.indexedWithin(1 << format.bitsPerTexel())
                : Optional.empty();
        return own.map(indexed -> PvrTexture.encode(indexed.indices(), indexed.palette()))
                .orElseGet(() -> PvrTexture.encode(source.padded()));
    }

    private static PvrTexture.Builder configure(PvrTexture.Builder builder, EncodeOptions options) throws IOException {
        if (options.mipmaps) {
            builder.mipmaps();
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
