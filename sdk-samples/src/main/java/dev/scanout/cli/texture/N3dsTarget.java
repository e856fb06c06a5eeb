package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.n3ds.pica.Atlas;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.SubTexture;
import dev.scanout.n3ds.pica.T3xFile;
import dev.scanout.n3ds.pica.TextureFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The PICA200. */
final class N3dsTarget implements Target {
    @Override
    public Machine machine() {
        return Machine.N3DS;
    }

    @Override
    public List<TextureFormat> formats() {
        return List.of(TextureFormat.values());
    }

    @Override
    public Set<String> options() {
        return Set.of("--mipmaps", "--compress", "--atlas", "--cube");
    }

    @Override
    public SizeRule sizes(EncodeOptions options) {
        return options.atlas
                ? new SizeRule(SizeRule.upTo(1024), SizeRule.upTo(1024), false, "no side over 1024")
                : SizeRule.powersOfTwo(8, 1024, options.cube);
    }

    @Override
    public Result encode(List<Source> sources, EncodeOptions options, Path file) throws IOException {
        boolean bare = AssetFiles.extension(file).equals(".bin");
        options.require(
                !bare || (options.compression == null && !options.atlas), "--compress and --atlas need a .t3x file");
        List<Image> images = sources.stream().map(Source::padded).toList();
        Image wanted = sources.get(0).picture();
        T3xFile t3x;
        if (options.cube) {
            t3x = T3xFile.of(build(PicaTexture.encodeCube(images), options));
        } else if (options.atlas) {
            Atlas atlas = Atlas.pack(images);
            wanted = atlas.image();
            t3x = T3xFile.of(build(PicaTexture.encode(wanted), options)).withSubTextures(atlas.subTextures());
        } else {
            PicaTexture texture = build(PicaTexture.encode(images.get(0)), options);
            t3x = T3xFile.of(texture)
                    .withSubTextures(List.of(SubTexture.of(texture.layout(), 0, 0, wanted.width(), wanted.height())));
        }
        PicaTexture texture = t3x.texture();
        if (bare) {
            SafeFiles.write(file, texture.toBytes());
        } else {
            (options.compression == null ? t3x.withBestCompression() : t3x.withCompression(options.compression))
                    .write(file);
        }
        boolean alphaOnly = texture.format() == TextureFormat.A8 || texture.format() == TextureFormat.A4;
        return new Result(texture.toString(), alphaOnly ? silhouette(wanted) : wanted, texture.toImage(), false);
    }

    private PicaTexture build(PicaTexture.Builder builder, EncodeOptions options) {
        options.format(formats()).ifPresent(builder::format);
        if (options.mipmaps) {
            builder.mipmaps();
        }
        return (options.dither ? builder.dither() : builder).build();
    }

    private static Image silhouette(Image image) {
        return Image.generate(
                image.width(),
                image.height(),
                (x, y) -> Color.BLACK.withAlpha(image.color(x, y).alpha()));
    }
}
