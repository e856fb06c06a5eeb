package dev.scanout.cli.texture;

import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A picture from a file, made to fit a chip.
 *
 * @param file where it came from
 * @param picture the picture after any trimming, scaling and flipping
 * @param padded the same on its canvas
 * @param indexed the file's own indices and palette, if it has them and its size stayed
 */
public record Source(Path file, Image picture, Image padded, Optional<Indexed> indexed) {
    record Indexed(IndexedImage indices, Palette palette) {}

    private static Optional<Indexed> indexed(Path file, boolean flip) throws IOException {
        Picture picture = AssetFiles.read(file, Picture::parse);
        int width = picture.width();
        int last = picture.height() - 1;
        return picture.indices()
                .map(indices -> IndexedImage.generate(
                        width, last + 1, (x, y) -> indices[(flip ? last - y : y) * width + x] & 0xFF))
                .map(indices -> new Indexed(indices, Palette.ofArgb(picture.palette())));
    }

    public static Source read(Path file, SizeRule rule, EncodeOptions options) throws IOException {
        Image read = options.trim ? Image.read(file).trim() : Image.read(file);
        Size own = Size.of(read);
        Size scaled =
                options.resize == null ? own : options.resize.equals(Size.NEAREST) ? rule.nearest(own) : options.resize;
        Size canvas = options.pad ? rule.around(scaled).orElse(scaled) : scaled;
        if (!rule.allows(canvas)) {
            throw SafeFiles.failure(
                    file,
                    "the picture is " + (scaled.equals(own) ? "" : "resized to ") + scaled
                            + ", but this texture needs " + rule.words() + "; --resize scales it to "
                            + rule.nearest(own)
                            + rule.around(scaled)
                                    .map(size -> ", and --pad extends it to " + size)
                                    .orElse(" (it is too large for --pad)"));
        }
        Image resized = options.resampling()
                .map(resampling -> read.resize(scaled.width(), scaled.height(), resampling))
                .orElseGet(() -> read.resize(scaled.width(), scaled.height()));
        Image picture = options.flip ? resized.flipVertically() : resized;
        boolean sizeStayed = canvas.equals(own) && scaled.equals(own) && !options.trim;
        return new Source(
                file,
                picture,
                canvas.equals(scaled) ? picture : picture.pad(canvas.width(), canvas.height()),
                sizeStayed && !options.isCross() ? indexed(file, options.flip) : Optional.empty());
    }

    /** The file's own indices, if they all lie among that many colours, with no more of its palette than that. */
    Optional<Indexed> indexedWithin(int colors) {
        return indexed.filter(own -> {
                    byte[] indices = own.indices().toBytes();
                    return IntStream.range(0, indices.length).allMatch(i -> (indices[i] & 0xFF) < colors);
                })
                .map(own -> new Indexed(
                        own.indices(),
                        Palette.generate(Math.min(colors, own.palette().size()), own.palette()::get)));
    }
}
