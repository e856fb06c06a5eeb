package dev.scanout.n3ds.pica;

import com.google.common.primitives.Bytes;
import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.image.Texels;
import dev.scanout.internal.texture.Mipmaps;
import dev.scanout.n3ds.internal.Tiling;
import dev.scanout.n3ds.internal.texture.Etc1Encoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Encodes one level of a texture, top row first. */
final class LevelEncoder {
    private static final Precision FOUR_BITS = new Precision(4, 4, 4, 4);
    private static final double[] LIGHT = IntStream.range(0, 256)
            .mapToDouble(
                    value -> value <= 10 ? value / 255.0 / 12.92 : StrictMath.pow((value / 255.0 + 0.055) / 1.055, 2.4))
            .toArray();

    private LevelEncoder() {}

    /** The side of the squares of texels that share their colours. */
    static int blockSide(TextureFormat format) {
        return format == TextureFormat.ETC1 || format == TextureFormat.ETC1A4 ? 4 : 1;
    }

    static Image shown(TextureFormat format, Image picture) {
        return format.hasAlpha() ? picture : Mipmaps.opaque(picture);
    }

    static byte[] encode(TextureFormat format, Image image, boolean dither) {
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
                    case LA4 -> map(reduce(FOUR_BITS, gray(image), dither), pixel -> (pixel & 0xF0) | pixel >>> 28);
                    case L4 -> map(reduce(FOUR_BITS, gray(image), dither), pixel -> pixel & 0xF);
                    case A4 -> map(reduce(FOUR_BITS, image, dither), pixel -> pixel >>> 28);
                    case ETC1, ETC1A4 ->
                        reduce(new Precision(4, 8, 8, 8), image, dither).toArgb();
                };
        return blockSide(format) > 1 ? blocks(format, texels, image.width()) : tile(format, texels, image.width());
    }

    /** Puts ready texels, given row by row, in tiles. */
    static byte[] tile(TextureFormat format, int[] texels, int width) {
        int[] tiled = new int[texels.length];
        for (int i = 0; i < texels.length; i++) {
            tiled[Tiling.index(i % width, i / width, width)] = texels[i];
        }
        return Texels.pack(tiled, format.bitsPerTexel());
    }

    /** The search is slow, so rows of tiles share the cores. */
    private static byte[] blocks(TextureFormat format, int[] argb, int width) {
        return Bytes.concat(IntStream.range(0, argb.length / width / 8)
                .parallel()
                .mapToObj(row -> rowOfTiles(format, argb, width, 8 * row))
                .toArray(byte[][]::new));
    }

    private static byte[] rowOfTiles(TextureFormat format, int[] argb, int width, int top) {
        ByteBuffer bytes = ByteBuffer.allocate(width * format.bitsPerTexel()).order(ByteOrder.LITTLE_ENDIAN);
        Etc1Encoder encoder = new Etc1Encoder();
        int[] last = {};
        long colors = 0;
        for (int block = 0; block < width / 2; block++) {
            int start = (top + (block & 2) * 2) * width + block / 4 * 8 + (block & 1) * 4;
            int[] texels = new int[16];
            long alphas = 0;
            for (int n = 0; n < 16; n++) {
                texels[n] = argb[start + n % 4 * width + n / 4];
                alphas |= (long) (texels[n] >>> 28) << 4 * n;
            }
            if (format.hasAlpha()) {
                bytes.putLong(alphas);
            }
            if (!Arrays.equals(texels, last)) {
                colors = encoder.encode(format.hasAlpha() ? hideClear(texels) : texels);
                last = texels;
            }
            bytes.putLong(colors);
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
        return map(reduce(Precision.of(format::pack), image, dither), format::pack);
    }

    private static Image reduce(Precision precision, Image image, boolean dither) {
        return Image.ofArgb(image.width(), image.height(), precision.reduce(image.toArgb(), image.width(), dither));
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
