package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.internal.Checks;
import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Quantizer;
import dev.scanout.internal.image.Texels;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/**
 * A texture as the chip reads it, with its palette if it has one. Each side is a power of two up to 2048. Texels lie in
 * rows, which are padded to at least 32. The chip has no mipmaps.
 */
@EqualsAndHashCode
public final class Permedia2Texture implements Encoded {
    private static final int MAX_SIDE = 2048;

    private final TextureFormat format;
    private final int width;
    private final int height;
    private final byte[] data;
    private final @Nullable Palette palette;

    private Permedia2Texture(TextureFormat format, int width, int height, byte[] data, @Nullable Palette palette) {
        this.format = format;
        this.width = width;
        this.height = height;
        this.data = data;
        this.palette = palette;
    }

    /** Starts to encode a picture. */
    public static Builder encode(Image image) {
        return new Builder(image, null, null);
    }

    /** Starts to encode a picture whose indices and palette are to be kept as they are. */
    public static Builder encode(IndexedImage image, Palette palette) {
        return new Builder(image.toImage(palette), image, palette);
    }

    /** The texture that {@link #toBytes()} gave, without its palette. */
    public static Permedia2Texture fromBytes(TextureFormat format, int width, int height, byte[] bytes) {
        int size = paddedTexels(format, width, height) * format.bitsPerTexel() / 8;
        checkArgument(
                bytes.length == size, "%sx%s in %s is %s bytes, not %s", width, height, format, size, bytes.length);
        return new Permedia2Texture(format, width, height, bytes.clone(), null);
    }

    /** The texels of a texture, padding included, after checking its sides. */
    static int paddedTexels(TextureFormat format, int width, int height) {
        Checks.powerOfTwo("texture width", width, format == TextureFormat.YUV422 ? 2 : 1, MAX_SIDE);
        return RowWidth.atLeast(width).pixels() * Checks.powerOfTwo("texture height", height, 1, MAX_SIDE);
    }

    static void checkPalette(TextureFormat format, Palette palette) {
        checkArgument(format.isPaletted(), "a %s texture has no palette", format);
        Checks.range("palette size for " + format, palette.size(), 1, 1 << format.bitsPerTexel());
    }

    /** This paletted texture with the colours that its indices stand for. */
    public Permedia2Texture withPalette(Palette colors) {
        checkPalette(format, colors);
        return new Permedia2Texture(format, width, height, data, colors);
    }

    /** The format of a texel. */
    public TextureFormat format() {
        return format;
    }

    /** The width in texels. */
    public int width() {
        return width;
    }

    /** The height in texels. */
    public int height() {
        return height;
    }

    /** The colours of a paletted texture, if they are known. They go in the look-up table, not with the texels. */
    public Optional<Palette> palette() {
        return Optional.ofNullable(palette);
    }

    /** The texture as a picture. Indices show as greys if there is no palette, and as clear where they are past its end. */
    public Image toImage() {
        int row = RowWidth.atLeast(width).pixels();
        int[] padded = Texels.unpack(data, row * height, format.bitsPerTexel());
        int[] texels = IntStream.range(0, width * height)
                .map(i -> padded[i / width * row + i % width])
                .toArray();
        if (!format.isPaletted()) {
            return Image.ofArgb(width, height, TexelCodec.decode(format, texels));
        }
        Palette colors =
                palette().orElseGet(() -> Palette.gradient(1 << format.bitsPerTexel(), Color.BLACK, Color.WHITE));
        return Image.generate(width, height, (x, y) -> {
            int index = texels[y * width + x];
            return index < colors.size() ? colors.get(index) : Color.TRANSPARENT;
        });
    }

    @Override
    public byte[] toBytes() {
        return data.clone();
    }

    /** In video memory, an RGB888 texture must also start at a multiple of 3 bytes. */
    @Override
    public int alignment() {
        return Long.BYTES;
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + format;
    }

    /** The choices in encoding a picture. The result depends on nothing else. */
    public static final class Builder {
        private final Image image;
        private @Nullable IndexedImage indices;
        private @Nullable Palette palette;
        private @Nullable TextureFormat format;
        private boolean dither;

        private Builder(Image image, @Nullable IndexedImage indices, @Nullable Palette palette) {
            this.image = image;
            this.indices = indices;
            this.palette = palette;
        }

        /**
         * The format. By default it is the smaller paletted one that holds a given palette, or else RGB565, ARGB1555 or
         * ARGB4444, as the picture's alpha needs.
         */
        public Builder format(TextureFormat newFormat) {
            format = newFormat;
            return this;
        }

        /** Maps the picture to these colours, where a paletted format would otherwise choose its own. */
        public Builder palette(Palette colors) {
            palette = colors;
            indices = null;
            return this;
        }

        /** Spreads each texel's rounding error to its neighbours, which trades bands for noise. */
        public Builder dither() {
            dither = true;
            return this;
        }

        /** Encodes the picture. */
        public Permedia2Texture build() {
            TextureFormat chosen = format != null ? format : defaultFormat();
            int[] padded = new int[paddedTexels(chosen, image.width(), image.height())];
            if (!chosen.isPaletted()) {
                return inRows(chosen, TexelCodec.encode(chosen, image, dither), padded);
            }
            Palette colors = palette != null ? palette : Palette.quantize(1 << chosen.bitsPerTexel(), image);
            int[] texels = indices != null
                    ? Texels.unpack(indices.toBytes(), image.width() * image.height(), 8)
                    : new Quantizer(colors.toArgb()).indices(image.toArgb(), image.width(), dither);
            return inRows(chosen, texels, padded).withPalette(colors);
        }

        private Permedia2Texture inRows(TextureFormat chosen, int[] texels, int[] padded) {
            int width = image.width();
            int height = image.height();
            for (int y = 0; y < height; y++) {
                System.arraycopy(texels, y * width, padded, y * (padded.length / height), width);
            }
            return new Permedia2Texture(chosen, width, height, Texels.pack(padded, chosen.bitsPerTexel()), null);
        }

        private TextureFormat defaultFormat() {
            if (palette != null) {
                return palette.size() <= 16 ? TextureFormat.PAL4 : TextureFormat.PAL8;
            }
            int[] alphas =
                    Arrays.stream(image.toArgb()).map(Argb::alpha).distinct().toArray();
            if (Arrays.stream(alphas).anyMatch(alpha -> alpha % 255 != 0)) {
                return TextureFormat.ARGB4444;
            }
            return image.isOpaque() ? TextureFormat.RGB565 : TextureFormat.ARGB1555;
        }
    }
}
