package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.n3ds.pica.Atlas;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.SubTexture;
import dev.scanout.n3ds.pica.T3xFile;
import dev.scanout.n3ds.pica.TextureFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        return Set.of(
                "--mipmaps",
                "--level",
                "--compress",
                "--atlas",
                "--border",
                "--upright",
                "--cube",
                "--skybox",
                "--header",
                "--depends");
    }

    @Override
    public SizeRule sizes(EncodeOptions options) {
        if (options.isCross()) {
            return SizeRule.upTo(4096, 3072);
        }
        return options.isSheet() ? SizeRule.upTo(1024, 1024) : SizeRule.powersOfTwo(8, 1024, options.cube);
    }

    @Override
    public Result encode(List<Source> sources, EncodeOptions options, Path file, Outputs outputs) throws IOException {
        boolean bare = AssetFiles.extension(file).equals(".bin");
        options.require(!bare || !options.atlas, "--atlas needs a .t3x file");
        Converted converted = convert(sources, options);
        T3xFile t3x = converted.file;
        PicaTexture texture = t3x.texture();
        if (bare) {
            outputs.add(
                    file,
                    options.compression == null
                            ? texture.toBytes()
                            : compress(t3x, options).toRawBytes());
        } else {
            outputs.add(file, compress(t3x, options).toBytes());
        }
        addBuildFiles(sources.stream().map(Source::file).toList(), List.of(), options, file, outputs);
        boolean alphaOnly = texture.format() == TextureFormat.A8 || texture.format() == TextureFormat.A4;
        Image wanted = converted.wanted.get();
        return new Result(texture.toString(), alphaOnly ? silhouette(wanted) : wanted, texture.toImage(), false);
    }

    /** A file, and what its first face should show. */
    record Converted(T3xFile file, Supplier<Image> wanted) {}

    Converted convert(List<Source> sources, EncodeOptions options) throws IOException {
        List<Image> images = sources.stream().map(Source::padded).toList();
        TextureFormat format = format(images, options);
        if (options.isSheet()) {
            Atlas atlas = Sheets.pack(images, format, options);
            return new Converted(
                    T3xFile.of(build(atlas.encode().format(format), options)).withSubTextures(atlas.subTextures()),
                    atlas::image);
        }
        PicaTexture.Builder builder = start(images, options).format(format);
        if (options.mipmaps) {
            builder.mipmaps(options.handMadeLevels());
            options.resampling().ifPresent(builder::mipmaps);
        }
        PicaTexture texture = build(builder, options);
        if (texture.cubeMap()) {
            return new Converted(
                    T3xFile.of(texture), () -> start(images, options).build().toImage());
        }
        Image picture = sources.get(0).picture();
        SubTexture place = SubTexture.of(texture.layout(), 0, 0, picture.width(), picture.height());
        return new Converted(T3xFile.of(texture).withSubTextures(List.of(place)), () -> picture);
    }

    static T3xFile compress(T3xFile t3x, EncodeOptions options) {
        return options.compression == null ? t3x.withBestCompression() : t3x.withCompression(options.compression);
    }

    /** Adds the header and the rule for make, if they were asked for. */
    static void addBuildFiles(
            List<Path> pictures, List<Path> alsoRead, EncodeOptions options, @Nullable Path file, Outputs outputs)
            throws IOException {
        if (options.header != null) {
            List<String> names = options.atlas
                    ? pictures.stream().map(AssetFiles::stem).toList()
                    : options.cube || options.skybox ? List.of() : List.of("");
            outputs.add(options.header, BuildFiles.indexHeader(options.header, names, options::report));
        }
        if (options.depends != null) {
            List<Path> targets =
                    Stream.of(file, options.header).filter(Objects::nonNull).toList();
            List<Path> sources = Stream.of(pictures, alsoRead, options.levels)
                    .flatMap(List::stream)
                    .toList();
            outputs.add(options.depends, BuildFiles.dependencies(targets, sources));
        }
    }

    private TextureFormat format(List<Image> images, EncodeOptions options) {
        TextureFormat named = options.format(formats()).orElse(TextureFormat.RGBA8);
        if (!options.hasAutomaticFormat()) {
            return named;
        }
        // The corners of a cross are no part of it, and a clear border needs alpha.
        List<Image> shown = options.isCross()
                ? faces(start(images, options).build())
                : options.border == Atlas.Border.TRANSPARENT ? List.of(Image.filled(1, 1, Color.TRANSPARENT)) : images;
        return PicaTexture.formatFor(named, shown);
    }

    private static List<Image> faces(PicaTexture cube) {
        return IntStream.range(0, 6).mapToObj(face -> cube.toImage(face, 0)).toList();
    }

    private static PicaTexture.Builder start(List<Image> images, EncodeOptions options) {
        Image first = images.get(0);
        if (options.isCross()) {
            return options.skybox ? PicaTexture.encodeSkybox(first) : PicaTexture.encodeCubeCross(first);
        }
        return options.cube ? PicaTexture.encodeCube(images) : PicaTexture.encode(first);
    }

    private static PicaTexture build(PicaTexture.Builder builder, EncodeOptions options) {
        return (options.dither ? builder.dither() : builder).build();
    }

    private static Image silhouette(Image image) {
        return Image.generate(
                image.width(),
                image.height(),
                (x, y) -> Color.BLACK.withAlpha(image.color(x, y).alpha()));
    }
}
