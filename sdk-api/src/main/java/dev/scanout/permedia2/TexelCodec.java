package dev.scanout.permedia2;

import dev.scanout.image.Image;
import dev.scanout.internal.image.Precision;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.permedia2.internal.Yuv;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns pictures into direct-colour texels, row by row without padding, and back. */
final class TexelCodec {
    private TexelCodec() {}

    static int[] encode(TextureFormat format, Image image, boolean dither) {
        ColorFormat layout = format.colorFormat();
        Precision precision = new Precision(layout.bits(3), layout.bits(0), layout.bits(1), layout.bits(2));
        int[] texels = Arrays.stream(precision.reduce(image.toArgb(), image.width(), dither))
                .map(ColorFormat::swapRedAndBlue)
                .map(color -> layout.isYuv()
                        ? Yuv.fromColor(color)
                        : layout.pack(color, true) & format.size().mask())
                .toArray();
        for (int left = 0; format == TextureFormat.YUV422 && left < texels.length; left += 2) {
            int one = texels[left];
            int other = texels[left + 1];
            texels[left] = (one & 0xFF) | mean(one >> 8, other >> 8) << 8;
            texels[left + 1] = (other & 0xFF) | mean(one >> 16, other >> 16) << 8;
        }
        return texels;
    }

    static int[] decode(TextureFormat format, int[] texels) {
        ColorFormat layout = format.colorFormat();
        return IntStream.range(0, texels.length)
                .map(i -> switch (format) {
                    case YUV422 -> Yuv.toColor(Yuv.ofPair(texels[i & -2] | texels[i | 1] << 16, i & 1));
                    case YUV444 -> Yuv.toColor(texels[i]);
                    default -> layout.scaleAlpha(layout.scaleColor(layout.unpack(texels[i], true)));
                })
                .map(ColorFormat::swapRedAndBlue)
                .toArray();
    }

    private static int mean(int oneByte, int otherByte) {
        return ((oneByte & 0xFF) + (otherByte & 0xFF) + 1) / 2;
    }
}
