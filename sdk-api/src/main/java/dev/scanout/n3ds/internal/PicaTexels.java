package dev.scanout.n3ds.internal;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.image.Argb;
import dev.scanout.n3ds.pica.TextureFormat;
import java.util.Arrays;

/** Decodes one level of a texture. Any bytes will do: those past the end of the array count as zeros. */
public final class PicaTexels {
    private PicaTexels() {}

    /** The size of a level, in whole tiles of 8x8. */
    public static int byteSize(TextureFormat format, int width, int height) {
        return ((width + 7) >> 3) * ((height + 7) >> 3) * 8 * format.bitsPerTexel();
    }

    /** The texels as {@code 0xAARRGGBB}, row by row in the order of memory: the first row is at t = 1. */
    public static int[] decode(TextureFormat format, byte[] bytes, int offset, int width, int height) {
        int size = byteSize(format, width, height);
        if (offset < 0 || offset > bytes.length - size) {
            boolean inside = offset >= 0 && offset < bytes.length;
            return decode(
                    format,
                    inside ? Arrays.copyOfRange(bytes, offset, offset + size) : new byte[size],
                    0,
                    width,
                    height);
        }
        int[] argb = new int[width * height];
        int[] tile = new int[64];
        int at = offset;
        for (int top = 0; top < height; top += 8) {
            for (int left = 0; left < width; left += 8) {
                decodeTile(format, bytes, at, tile);
                at += 8 * format.bitsPerTexel();
                for (int y = 0; y < Math.min(8, height - top); y++) {
                    System.arraycopy(tile, 8 * y, argb, (top + y) * width + left, Math.min(8, width - left));
                }
            }
        }
        return argb;
    }

    private static void decodeTile(TextureFormat format, byte[] bytes, int at, int[] tile) {
        if (format == TextureFormat.ETC1 || format == TextureFormat.ETC1A4) {
            int blockSize = 2 * format.bitsPerTexel();
            for (int block = 0; block < 4; block++) {
                int start = at + block * blockSize;
                long alphas = format.hasAlpha() ? get64(bytes, start) : -1;
                Etc1.decode(get64(bytes, start + blockSize - 8), alphas, tile, (block >> 1) * 32 + (block & 1) * 4, 8);
            }
            return;
        }
        int size = format.bitsPerTexel() / 8;
        for (int i = 0; i < 64; i++) {
            int n = Tiling.index(i & 7, i >> 3, 8);
            int texel = size == 0
                    ? bytes[at + (n >> 1)] >> (n & 1) * 4 & 0xF
                    : LittleEndian.get(bytes, at + n * size, size);
            tile[i] = color(format, texel);
        }
    }

    private static int color(TextureFormat format, int texel) {
        return switch (format) {
            case RGBA8 -> Integer.rotateRight(texel, 8);
            case RGB8 -> Argb.OPAQUE | texel;
            case RGBA5551 -> -(texel & 1) << 24 | five(texel >> 11) << 16 | five(texel >> 6) << 8 | five(texel >> 1);
            case RGB565 -> Argb.OPAQUE | five(texel >> 11) << 16 | six(texel >> 5) << 8 | five(texel);
            case RGBA4 -> four(texel) << 24 | four(texel >> 12) << 16 | four(texel >> 8) << 8 | four(texel >> 4);
            case LA8 -> Argb.gray(texel & 0xFF, texel >> 8);
            case HILO8 -> Argb.OPAQUE | texel << 8;
            case L8 -> Argb.gray(255, texel);
            case A8 -> texel << 24;
            case LA4 -> Argb.gray(four(texel), four(texel >> 4));
            case L4 -> Argb.gray(255, four(texel));
            case A4 -> four(texel) << 24;
            case ETC1, ETC1A4 -> throw new IllegalArgumentException(format + " has blocks, not single texels");
        };
    }

    private static int four(int bits) {
        return (bits & 0xF) * 17;
    }

    private static int five(int bits) {
        return (bits & 0x1F) * 33 >> 2;
    }

    private static int six(int bits) {
        return (bits & 0x3F) * 65 >> 4;
    }

    private static long get64(byte[] bytes, int at) {
        return (long) LittleEndian.get32(bytes, at + 4) << 32 | Integer.toUnsignedLong(LittleEndian.get32(bytes, at));
    }
}
