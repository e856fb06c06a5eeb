package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.Nv1Texture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The NV1's patches, which have neither mipmaps nor palettes of their own. */
final class Nv1Target implements Target {
    @Override
    public Machine machine() {
        return Machine.NV1;
    }

    @Override
    public List<ColorFormat> formats() {
        return List.of(ColorFormat.values());
    }

    @Override
    public Set<String> options() {
        return Set.of();
    }

    @Override
    public SizeRule sizes(EncodeOptions options) {
        return SizeRule.powersOfTwo(4, 256, false);
    }

    @Override
    public Result encode(List<Source> sources, EncodeOptions options, Path file, Outputs outputs) throws IOException {
        Source source = sources.get(0);
        Nv1Texture.Builder builder = Nv1Texture.encode(source.padded());
        options.format(formats()).ifPresent(builder::format);
        Nv1Texture texture = (options.dither ? builder.dither() : builder).build();
        outputs.add(file, texture.toBytes());
        return new Result(texture.toString(), source.picture(), texture.toImage(), false);
    }
}
