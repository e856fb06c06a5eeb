package dev.scanout.n3ds.internal.texture;

import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Mipmaps;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.image.Texels;
import dev.scanout.n3ds.internal.Tiling;
import dev.scanout.n3ds.pica.TextureFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Encodes one level of a texture, top row first. */
public final class LevelEncoder {
    private static final Precision FOUR_BITS = new Precision(4, 4, 4, 4);
    private static final double[] LIGHT = IntStream.range(0, 256)
            .mapToDouble(
                    value -> value <= 10 ? value / 255.0 / 12.92 : StrictMath.pow((value / 255.0 + 0.055) / 1.055, 2.4))
            .toArray();

    private LevelEncoder() {}

    public static byte[] encode(TextureFormat format, Image image, boolean dither) {
        int[] texels =
                switch (format) {
                    case RGBA8 -> direct(PixelFormat.RGBA8888, image, false);
                    case RGB8 -> direct(PixelFormat.RGB888, image, false);
                    case RGBA5551 -> direct(PixelFormat.RGBA5551, image, dither);
                    case RGB565 -> direct(PixelFormat.RGB565, image, dither);
                    case RGBA4 -> direct(PixelFormat.RGBA4444, image, dither);
                    case LA8 -> map(gray(image), pixel -> Argb.blue(pixel) << 8 | Argb.alpha(pixel));
                    case HILO8 -> map(image, pixel -> pixel >> 8 & 0xFFFF);
                    case L8 -> map(gray(image), Argb::blue);
                    case A8 -> map(image, Argb::alpha);
                    case LA4 -> map(FOUR_BITS.reduce(gray(image), dither), pixel -> (pixel & 0xF0) | pixel >>> 28);
                    case L4 -> map(FOUR_BITS.reduce(gray(image), dither), pixel -> pixel & 0xF);
                    case A4 -> map(FOUR_BITS.reduce(image, dither), pixel -> pixel >>> 28);
                    case ETC1, ETC1A4 ->
                        new Precision(4, 8, 8, 8).reduce(image, dither).toArgb();
                };
        return format == TextureFormat.ETC1 || format == TextureFormat.ETC1A4
                ? blocks(format, texels, image.width())
                : tile(format, texels, image.width());
    }

    /** Puts ready texels, given row by row, in tiles. */
    public static byte[] tile(TextureFormat format, int[] texels, int width) {
        int[] tiled = new int[texels.length];
        for (int i = 0; i < texels.length; i++) {
            tiled[Tiling.index(i % width, i / width, width)] = texels[i];
        }
        return Texels.pack(tiled, format.bitsPerTexel());
    }

    private static byte[] blocks(TextureFormat format, int[] argb, int width) {
        ByteBuffer bytes =
                ByteBuffer.allocate(argb.length * format.bitsPerTexel() / 8).order(ByteOrder.LITTLE_ENDIAN);
        Etc1Encoder encoder = new Etc1Encoder();
        int[] texels = new int[16];
        for (int block = 0; block < argb.length / 16; block++) {
            int left = block / 4 % (width / 8) * 8 + (block & 1) * 4;
            int top = block / 4 / (width / 8) * 8 + (block & 2) * 2;
            long alphas = 0;
            for (int n = 0; n < 16; n++) {
                texels[n] = argb[(top + n % 4) * width + left + n / 4];
                alphas |= (long) (texels[n] >>> 28) << 4 * n;
            }
            if (format.hasAlpha()) {
                bytes.putLong(alphas);
            }
            bytes.putLong(encoder.encode(format.hasAlpha() ? hideClear(texels) : texels));
        }
        return bytes.array();
    }

    /** Gives clear texels the mean colour of the visible ones, so that nothing is spent on them. */
    private static int[] hideClear(int[] texels) {
        int mean = Mipmaps.chain(Image.ofArgb(4, 4, texels), 3).get(2).argb(0, 0);
        return Arrays.stream(texels).allMatch(texel -> Argb.alpha(texel) == 0)
                ? texels
                : Arrays.stream(texels)
                        .map(texel -> Argb.alpha(texel) == 0 ? mean : texel)
                        .toArray();
    }

    private static int[] direct(PixelFormat format, Image image, boolean dither) {
        return map(Precision.of(format).reduce(image, dither), format::pack);
    }

    private static int[] map(Image image, IntUnaryOperator texelOf) {
        return Arrays.stream(image.toArgb()).map(texelOf).toArray();
    }

    private static Image gray(Image image) {
        return Image.ofArgb(
                image.width(), image.height(), map(image, pixel -> Argb.gray(Argb.alpha(pixel), luminance(pixel))));
    }

    /** Rec. 709, mixed in linear light as tex3ds does. A grey stays as it is. */
    private static int luminance(int argb) {
        double light =
                0.2126 * LIGHT[Argb.red(argb)] + 0.7152 * LIGHT[Argb.green(argb)] + 0.0722 * LIGHT[Argb.blue(argb)];
        int found = Arrays.binarySearch(LIGHT, light);
        int above = Math.max(1, Math.min(255, found < 0 ? -found - 1 : found));
        return LIGHT[above] - light < light - LIGHT[above - 1] ? above : above - 1;
    }
}
