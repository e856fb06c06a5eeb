package dev.scanout.image;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.Picture;
import dev.scanout.internal.image.Quantizer;
import dev.scanout.internal.image.Texels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import lombok.EqualsAndHashCode;

/** An immutable picture of palette indices, 0 to 255, with its origin at the top left. */
@EqualsAndHashCode
public final class IndexedImage {
    private final int width;
    private final int height;
    private final byte[] indices;

    private IndexedImage(int width, int height, byte[] indices) {
        this.width = width;
        this.height = height;
        this.indices = indices;
    }

    /** A picture from a copy of unsigned indices, row by row. */
    public static IndexedImage of(int width, int height, byte[] indices) {
        int area = Image.area(width, height);
        checkArgument(indices.length == area, "%sx%s is %s pixels, not %s", width, height, area, indices.length);
        return new IndexedImage(width, height, indices.clone());
    }

    /** A picture drawn by a function of x and y. */
    public static IndexedImage generate(int width, int height, IntBinaryOperator indexAt) {
        byte[] indices = new byte[Image.area(width, height)];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                indices[y * width + x] = (byte) Checks.range("palette index", indexAt.applyAsInt(x, y), 0, 255);
            }
        }
        return new IndexedImage(width, height, indices);
    }

    /** The indices of a PNG, GIF, BMP or TGA file that has a palette, which {@link Palette#read} gives. */
    public static IndexedImage read(Path file) throws IOException {
        Picture picture = AssetFiles.read(file, Picture::parse);
        byte[] indices = picture.indices().orElseThrow(() -> SafeFiles.failure(file, "the picture has no palette"));
        return new IndexedImage(picture.width(), picture.height(), indices);
    }

    /** Gives each pixel the nearest of up to 256 colours. */
    public static IndexedImage nearest(Image image, Palette palette) {
        return map(image, palette, false);
    }

    /** As {@link #nearest}, but spreads each pixel's error to its neighbours, which trades bands for noise. */
    public static IndexedImage dithered(Image image, Palette palette) {
        return map(image, palette, true);
    }

    private static IndexedImage map(Image image, Palette palette, boolean dither) {
        return new IndexedImage(
                image.width(),
                image.height(),
                Texels.pack(new Quantizer(palette.toArgb()).indices(image.toArgb(), image.width(), dither), 8));
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** One pixel's index. */
    public int index(int x, int y) {
        return indices[Checks.range("y", y, 0, height - 1) * width + Checks.range("x", x, 0, width - 1)] & 0xFF;
    }

    /** A copy of the indices, a byte each, row by row. */
    public byte[] toBytes() {
        return indices.clone();
    }

    /** The picture in a palette's colours. */
    public Image toImage(Palette palette) {
        return Image.generate(width, height, (x, y) -> palette.get(index(x, y)));
    }

    @Override
    public String toString() {
        return "IndexedImage(" + width + "x" + height + ")";
    }
}
