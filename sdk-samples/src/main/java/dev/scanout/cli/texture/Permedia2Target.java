package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.image.Palette;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.TextureFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The Permedia 2, which has no mipmaps. */
final class Permedia2Target implements Target {
    @Override
    public Machine machine() {
        return Machine.PERMEDIA2;
    }

    @Override
    public List<TextureFormat> formats() {
        return List.of(TextureFormat.values());
    }

    @Override
    public Set<String> options() {
        return Set.of("--colors", "--palette");
    }

    @Override
    public SizeRule sizes(EncodeOptions options) {
        return SizeRule.powersOfTwo(1, 2048, false);
    }

    @Override
    public Result encode(List<Source> sources, EncodeOptions options, Path file, Outputs outputs) throws IOException {
        Source source = sources.get(0);
        Optional<TextureFormat> format = options.format(formats());
        boolean paletted = format.map(TextureFormat::isPaletted).orElse(options.asksForPalette());
        options.require(paletted || !options.asksForPalette(), "only pal4 and pal8 have a palette");
        Permedia2Texture.Builder builder = Permedia2Texture.encode(source.padded());
        if (options.palette != null) {
            builder.palette(Palette.read(options.palette));
        } else if (options.colors != null) {
            builder.palette(Palette.quantize(options.colors, source.padded()));
        } else if (paletted) {
            builder = source.indexedWithin(1 << format.orElseThrow().bitsPerTexel())
                    .map(own -> Permedia2Texture.encode(own.indices(), own.palette()))
                    .orElse(builder);
        }
        format.ifPresent(builder::format);
        Permedia2Texture texture = (options.dither ? builder.dither() : builder).build();
        outputs.add(file, texture.toBytes()).addPalette(file, texture.palette());
        return new Result(
                texture.toString(),
                source.picture(),
                texture.toImage(),
                texture.palette().isPresent());
    }
}
