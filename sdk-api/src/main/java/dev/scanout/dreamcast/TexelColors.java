package dev.scanout.dreamcast;

import dev.scanout.dreamcast.internal.texture.Bump;
import dev.scanout.dreamcast.internal.texture.Yuv;
import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.image.Precision;
import java.util.Arrays;

/** Between one level's 16-bit texels and its colours, both row by row. */
final class TexelColors {
    private TexelColors() {}

    static int[] encode(TextureFormat format, Image level, float dither) {
        if (format == TextureFormat.BUMP) {
            return Arrays.stream(level.toArgb()).map(Bump::encode).toArray();
        }
        if (format == TextureFormat.YUV422 && level.width() > 1) {
            return Yuv.encode(level.toArgb());
        }
        PixelFormat pixels = pixelFormat(format);
        int[] texels = Precision.of(pixels::pack).reduce(level.toArgb(), level.width(), dither);
        Arrays.setAll(texels, i -> pixels.pack(texels[i]));
        return texels;
    }

    static int[] decode(TextureFormat format, int[] texels) {
        if (format == TextureFormat.YUV422 && texels.length > 1) {
            return Yuv.decode(texels);
        }
        return Arrays.stream(texels)
                .map(format == TextureFormat.BUMP ? Bump::decode : pixelFormat(format)::unpack)
                .toArray();
    }

    /** The 1x1 level of a YUV texture has no pair to share chroma with, and is RGB565. */
    static PixelFormat pixelFormat(TextureFormat format) {
        return switch (format) {
            case ARGB1555 -> PixelFormat.ARGB1555;
            case ARGB4444 -> PixelFormat.ARGB4444;
            default -> PixelFormat.RGB565;
        };
    }
}
