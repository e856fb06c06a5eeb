package dev.scanout.dreamcast;

import dev.scanout.dreamcast.internal.Twiddle;
import dev.scanout.dreamcast.internal.texture.Bump;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.dreamcast.internal.texture.VectorQuantizer;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.image.Quantizer;
import dev.scanout.internal.image.Texels;
import dev.scanout.internal.texture.Levels;
import dev.scanout.internal.texture.Mipmaps;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns one picture into the texels of one layout. */
final class TextureEncoder {
    private final TextureLayout layout;
    private final TextureFormat format;
    private final Precision precision;
    private final List<Image> levels;
    private final float dither;

    TextureEncoder(TextureLayout layout, Image image, Levels smaller, PaletteFormat entries, float dither) {
        this.layout = layout;
        this.format = layout.format();
        this.precision =
                Precision.of((format.isPaletted() ? entries.pixelFormat() : TexelColors.pixelFormat(format))::pack);
        this.dither = dither;
        this.levels = smaller.of(image, layout.levels(), picture -> {
            Image source = format == TextureFormat.BUMP ? Bump.normals(picture) : picture;
            return precision.hasAlpha() ? source : Mipmaps.opaque(source);
        });
    }

    /** In a format of 16 bits. */
    PvrTexture direct() {
        if (!layout.vq()) {
            return PvrTexture.ofTexels(layout, arrange(level -> TexelColors.encode(format, level, dither)));
        }
        // The 1x1 level of a YUV texture is RGB565, so it needs a code to itself.
        boolean ownCode = format == TextureFormat.YUV422 && layout.mipmaps() && layout.codebookSize() > 1;
        int[] texels = compress(layout.codebookSize() - (ownCode ? 1 : 0))
                .texels(
                        code -> transpose(TexelColors.encode(format, Image.ofArgb(2, 2, transpose(code)), dither)),
                        code -> transpose(TexelColors.decode(format, transpose(code))));
        if (ownCode) {
            Arrays.fill(
                    texels, 0, Twiddle.levelStart(2), TexelColors.encode(format, levels.get(levels.size() - 1), 0)[0]);
        }
        return PvrTexture.ofTexels(layout, texels);
    }

    /** With the best palette of at most that size. Under VQ it need only serve the colours that the codes want. */
    PvrTexture paletted(int colors) {
        if (!layout.vq()) {
            return paletted(Palette.ofArgb(Quantizer.choose(arrange(Image::toArgb), colors, precision)), null);
        }
        VectorQuantizer codes = compress(layout.codebookSize());
        return compressed(codes, Palette.ofArgb(Quantizer.choose(codes.idealColors(), colors, precision)));
    }

    /** With a given palette, and perhaps the largest level's indices, which stay unless VQ has too few codes. */
    PvrTexture paletted(Palette palette, @Nullable IndexedImage largest) {
        Quantizer quantizer = new Quantizer(palette.toArgb());
        int[] texels = arrange(level -> largest != null && level.width() == largest.width()
                ? Texels.unpack(largest.toBytes(), level.width() * level.height(), 8)
                : quantizer.indices(level.toArgb(), level.width(), dither));
        if (layout.vq() && !Codebook.holds(Texels.pack(texels, format.bitsPerTexel()), layout.codebookSize())) {
            return compressed(compress(layout.codebookSize()), palette);
        }
        return PvrTexture.ofTexels(layout, texels).withPalette(palette);
    }

    private PvrTexture compressed(VectorQuantizer codes, Palette palette) {
        Quantizer quantizer = new Quantizer(palette.toArgb());
        int[] texels = codes.texels(
                code -> quantizer.indices(code, 2, dither),
                code -> Arrays.stream(code).map(quantizer::color).toArray());
        return PvrTexture.ofTexels(layout, texels).withPalette(palette);
    }

    private VectorQuantizer compress(int codes) {
        int[] argb = arrange(Image::toArgb);
        Arrays.setAll(argb, i -> precision.nearestAlpha(argb[i]));
        return new VectorQuantizer(argb, 8 * Codebook.CODE_BYTES / format.bitsPerTexel(), codes);
    }

    private int[] arrange(Function<Image, int[]> texelsOf) {
        return layout.arrange(levels.stream().map(texelsOf).toArray(int[][]::new));
    }

    /** Between a code's order and rows of two: a twiddled code runs down its left column first. */
    private int[] transpose(int[] code) {
        return layout.untwiddled() ? code : new int[] {code[0], code[2], code[1], code[3]};
    }
}
