package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.Checks;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.image.Texels;
import java.util.Arrays;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.EqualsAndHashCode;

/** The pixels of an image or a patch as they are sent: row after row without padding, in whole words. */
@EqualsAndHashCode
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class Nv1Texture implements Encoded {
    private static final int MAX_SIDE = 4095;

    private final ColorFormat format;
    private final int width;
    private final int height;
    private final byte[] data;

    /** Starts to encode a picture. */
    public static Builder encode(Image image) {
        return new Builder(image);
    }

    /** Palette indices for an 8-bit canvas, as A8Y8. */
    public static Nv1Texture of(IndexedImage image) {
        return padded(ColorFormat.A8Y8, image.width(), image.height(), image.toBytes());
    }

    /** The texture that {@link #toBytes()} gave. */
    public static Nv1Texture fromBytes(ColorFormat format, int width, int height, byte[] bytes) {
        int size = byteSize(format, width, height);
        checkArgument(
                bytes.length == size, "%sx%s in %s is %s bytes, not %s", width, height, format, size, bytes.length);
        return padded(format, width, height, bytes);
    }

    private static Nv1Texture padded(ColorFormat format, int width, int height, byte[] pixels) {
        return new Nv1Texture(format, width, height, Arrays.copyOf(pixels, byteSize(format, width, height)));
    }

    private static int byteSize(ColorFormat format, int width, int height) {
        int pixels = Checks.range("width", width, 1, MAX_SIDE) * Checks.range("height", height, 1, MAX_SIDE);
        return (pixels * format.imageBits() + 31) / 32 * 4;
    }

    /** The format of a pixel. */
    public ColorFormat format() {
        return format;
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** The texture as a picture. Indices show as greys. */
    public Image toImage() {
        int[] pixels = Texels.unpack(data, width * height, format.imageBits());
        int impliedAlpha = format == ColorFormat.A8Y8 ? 0xFF00 : 0;
        return Image.generate(width, height, (x, y) -> format.unpack(impliedAlpha | pixels[y * width + x]));
    }

    @Override
    public byte[] toBytes() {
        return data.clone();
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + format;
    }

    /** The choices in encoding a picture. The result depends on nothing else. */
    public static final class Builder {
        private final Image image;
        private ColorFormat format = ColorFormat.A1R5G5B5;
        private boolean dither;

        private Builder(Image image) {
            this.image = image;
        }

        /** The format; A1R5G5B5 by default. The two grey formats take the picture's luma. */
        public Builder format(ColorFormat newFormat) {
            format = newFormat;
            return this;
        }

        /** Spreads each pixel's rounding error to its neighbours. Only A1R5G5B5 has any in its colours. */
        public Builder dither() {
            dither = true;
            return this;
        }

        /** Encodes the picture. */
        public Nv1Texture build() {
            Precision precision =
                    switch (format) {
                        case A1R5G5B5 -> Precision.of(PixelFormat.ARGB1555::pack);
                        case A2R10G10B10 -> new Precision(2, 8, 8, 8);
                        case A8R8G8B8, A8Y8, A16Y16 -> Precision.FULL;
                    };
            int keep = -1 >>> (32 - format.imageBits());
            int[] pixels = Arrays.stream(precision.reduce(image.toArgb(), image.width(), dither))
                    .map(argb -> format.pack(new Color(argb)) & keep)
                    .toArray();
            return padded(format, image.width(), image.height(), Texels.pack(pixels, format.imageBits()));
        }
    }
}
