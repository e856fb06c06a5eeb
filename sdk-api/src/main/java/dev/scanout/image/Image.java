package dev.scanout.image;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;

/** An immutable picture of eight bits a channel, with its origin at the top left. */
@EqualsAndHashCode
public final class Image {
    private static final int MAX_SIDE = 16_384;

    private final int width;
    private final int height;
    private final int[] argb;

    private Image(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Gives the colour of each pixel. */
    @FunctionalInterface
    public interface Painter {
        /** The colour at a position. */
        Color colorAt(int x, int y);
    }

    /** A picture from a copy of {@code 0xAARRGGBB} pixels, row by row. */
    public static Image ofArgb(int width, int height, int[] argb) {
        int area = area(width, height);
        checkArgument(argb.length == area, "%sx%s is %s pixels, not %s", width, height, area, argb.length);
        return new Image(width, height, argb.clone());
    }

    /**
     * Reads a PNG, JPEG, GIF, BMP or TGA file of up to 25 million pixels. Samples keep the values that the file holds,
     * rounded to eight bits.
     */
    public static Image read(Path file) throws IOException {
        return AssetFiles.read(file, Image::decode);
    }

    /** The picture in the bytes of a file that {@link #read} takes. */
    public static Image decode(byte[] file) throws IOException {
        Picture picture = Picture.parse(file);
        return new Image(picture.width(), picture.height(), picture.argb());
    }

    /** A picture of one colour. */
    public static Image filled(int width, int height, Color color) {
        int[] argb = new int[area(width, height)];
        Arrays.fill(argb, color.argb());
        return new Image(width, height, argb);
    }

    /** A picture drawn by a function. */
    public static Image generate(int width, int height, Painter painter) {
        return generateArgb(width, height, (x, y) -> painter.colorAt(x, y).argb());
    }

    static Image generateArgb(int width, int height, IntBinaryOperator argbAt) {
        int[] argb = new int[area(width, height)];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                argb[y * width + x] = argbAt.applyAsInt(x, y);
            }
        }
        return new Image(width, height, argb);
    }

    static int area(int width, int height) {
        return Checks.range("image width", width, 1, MAX_SIDE) * Checks.range("image height", height, 1, MAX_SIDE);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** One pixel, as {@code 0xAARRGGBB}. */
    public int argb(int x, int y) {
        return argb[Checks.range("y", y, 0, height - 1) * width + Checks.range("x", x, 0, width - 1)];
    }

    /** One pixel. */
    public Color color(int x, int y) {
        return new Color(argb(x, y));
    }

    /** A copy of the {@code 0xAARRGGBB} pixels, row by row. */
    public int[] toArgb() {
        return argb.clone();
    }

    /** One pixel in so many, and what that might miss: a clear one, and every colour if a palette can hold them all. */
    IntStream sample(int step) {
        IntStream sample = IntStream.range(0, argb.length / step).map(i -> argb[i * step + i / width % step]);
        IntStream clear = Arrays.stream(argb).filter(pixel -> pixel >>> 24 == 0).limit(1);
        return step == 1
                ? sample
                : IntStream.concat(
                        sample,
                        IntStream.concat(clear, Arrays.stream(argb).distinct().limit(257)));
    }

    /** Whether every pixel has alpha 255. */
    public boolean isOpaque() {
        int common = -1;
        for (int pixel : argb) {
            common &= pixel;
        }
        return common >>> 24 == 0xFF;
    }

    /** A rectangle of this picture. */
    public Image crop(int left, int top, int cropWidth, int cropHeight) {
        return generateArgb(cropWidth, cropHeight, (x, y) -> argb(left + x, top + y));
    }

    /** This picture stretched or shrunk, smoothly. The colour of a clear pixel does not spread. */
    public Image resize(int newWidth, int newHeight) {
        return resize(newWidth, newHeight, Resampling.DEFAULT);
    }

    /** This picture stretched or shrunk by a given filter. */
    public Image resize(int newWidth, int newHeight, Resampling resampling) {
        area(newWidth, newHeight);
        return newWidth == width && newHeight == height
                ? this
                : new Image(newWidth, newHeight, resampling.resampler().resize(argb, width, newWidth, newHeight));
    }

    /**
     * This picture without its margins: the outer rows and columns that have a corner's colour throughout. Clear
     * pixels are all alike. A picture of one colour stays whole.
     */
    public Image trim() {
        int left = width;
        int top = height;
        int right = 0;
        int bottom = 0;
        for (int i = 0; i < argb.length; i++) {
            if (differ(argb[i], argb[0])) {
                left = Math.min(left, i % width);
                top = Math.min(top, i / width);
            }
            right = differ(argb[i], argb[width - 1]) ? Math.max(right, i % width + 1) : right;
            bottom = differ(argb[i], argb[argb.length - width]) ? i / width + 1 : bottom;
        }
        return left < right && top < bottom ? crop(left, top, right - left, bottom - top) : this;
    }

    private static boolean differ(int one, int other) {
        return one != other && (one | other) >>> 24 != 0;
    }

    /** This picture at the top left of a clear canvas. */
    public Image pad(int newWidth, int newHeight) {
        Checks.range("padded width", newWidth, width, MAX_SIDE);
        Checks.range("padded height", newHeight, height, MAX_SIDE);
        return generateArgb(newWidth, newHeight, (x, y) -> x < width && y < height ? argb[y * width + x] : 0);
    }

    /** This picture upside down. */
    public Image flipVertically() {
        return generateArgb(width, height, (x, y) -> argb[(height - 1 - y) * width + x]);
    }

    /** This picture as in a mirror. */
    public Image flipHorizontally() {
        return generateArgb(width, height, (x, y) -> argb[y * width + width - 1 - x]);
    }

    /** The picture as an 8-bit PNG: RGB if it is opaque, else RGBA. */
    public byte[] toPng() {
        return PngWriter.encode(width, height, argb, !isOpaque());
    }

    /** Writes {@link #toPng()} to a file, whole or not at all, making folders as needed. */
    public void writePng(Path file) throws IOException {
        SafeFiles.write(file, toPng());
    }

    @Override
    public String toString() {
        return "Image(" + width + "x" + height + ")";
    }
}
