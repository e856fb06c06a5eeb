package dev.scanout.cli.texture;

import dev.scanout.image.Image;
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
 * @param picture the picture after any scaling
 * @param padded the same on its canvas
 * @param indexed the file's own indices and palette, if it has them and its size stayed
 */
public record Source(Image picture, Image padded, Optional<Picture.Indexed> indexed) {
    public static Source read(Path file, SizeRule rule, EncodeOptions options) throws IOException {
        Picture read = AssetFiles.read(file, Picture::parse);
        Size own = new Size(read.image().width(), read.image().height());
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
        Image picture = read.image().resize(scaled.width(), scaled.height());
        return new Source(
                picture,
                picture.pad(canvas.width(), canvas.height()),
                read.indexed().filter(unused -> canvas.equals(own) && scaled.equals(own)));
    }

    /** The file's own indices, if they all lie among that many colours, with no more of its palette than that. */
    Optional<Picture.Indexed> indexedWithin(int colors) {
        return indexed.filter(own -> {
                    byte[] indices = own.indices().toBytes();
                    return IntStream.range(0, indices.length).allMatch(i -> (indices[i] & 0xFF) < colors);
                })
                .map(own -> new Picture.Indexed(
                        own.indices(),
                        Palette.generate(Math.min(colors, own.palette().size()), own.palette()::get)));
    }
}
