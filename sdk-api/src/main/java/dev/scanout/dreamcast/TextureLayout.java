package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.dreamcast.internal.Twiddle;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.internal.Checks;
import lombok.Value;
import lombok.With;

/** How a texture's bytes are arranged: all that is needed, beside them, to draw with it. */
@Value
@With
public class TextureLayout {

    /** The format of a texel. */
    TextureFormat format;

    /** A power of two from 8 to 1024; if not twiddled, also any multiple of 32 below 1024. */
    int width;

    /** A power of two from 8 to 1024; if not twiddled, anything from 1 to 1024. */
    int height;

    /** Whether texels lie in rows, rather than in the interleaved order that filters at full speed. */
    boolean untwiddled;

    /** Whether every level down to 1x1 is there, smallest first. It needs a twiddled square. */
    boolean mipmaps;

    /** The entries in the VQ codebook, up to 256; 0 for no compression. A short book holds the last entries. */
    int codebookSize;

    @lombok.Builder(toBuilder = true)
    private TextureLayout(
            TextureFormat format, int width, int height, boolean untwiddled, boolean mipmaps, int codebookSize) {
        if (!untwiddled) {
            Checks.powerOfTwo("texture width", width, 8, 1024);
            Checks.powerOfTwo("texture height", height, 8, 1024);
        } else {
            checkArgument(!format.isPaletted(), "a %s texture is always twiddled", format);
            checkArgument(!mipmaps, "a texture with mipmaps is always twiddled");
            checkArgument(
                    width == 8 || width == 16 || (width >= 32 && width <= 1024 && width % 32 == 0),
                    "texture width is %s, but must be 8, 16 or a multiple of 32 up to 1024",
                    width);
            Checks.range("texture height", height, 1, 1024);
        }
        checkArgument(!mipmaps || width == height, "a texture with mipmaps must be square, not %sx%s", width, height);
        this.format = format;
        this.width = width;
        this.height = height;
        this.untwiddled = untwiddled;
        this.mipmaps = mipmaps;
        this.codebookSize = Checks.range("codebook size", codebookSize, 0, Codebook.FULL);
    }

    /** Twiddled, without mipmaps or compression. */
    public static TextureLayout twiddled(TextureFormat format, int width, int height) {
        return new TextureLayout(format, width, height, false, false, 0);
    }

    /** In rows, as the CPU, the YUV converter and a render write them. */
    public static TextureLayout untwiddled(TextureFormat format, int width, int height) {
        return new TextureLayout(format, width, height, true, false, 0);
    }

    /** Whether the row length must come from TEXT_CONTROL, as the width is not a power of two. */
    public boolean strided() {
        return Integer.bitCount(width) != 1;
    }

    /** Whether it is compressed by vector quantization. */
    public boolean vq() {
        return codebookSize != 0;
    }

    /** The number of levels, counting the largest. */
    public int levels() {
        return mipmaps ? Integer.numberOfTrailingZeros(width) + 1 : 1;
    }

    /** The size of the data, without padding at its end. */
    public int byteSize() {
        int plain = texelCount() * format.bitsPerTexel() / 8;
        return vq()
                ? codebookSize * Codebook.CODE_BYTES + (plain + Codebook.CODE_BYTES - 1) / Codebook.CODE_BYTES
                : plain;
    }

    /** The texels of all levels, with the padding before the smallest. */
    int texelCount() {
        return mipmaps ? Twiddle.levelStart(2 * width) : width * height;
    }

    /** For each texel of a level, row by row, its place in the uncompressed data. */
    int[] places(int level) {
        int columns = width >> level;
        int rows = height >> level;
        int start = mipmaps ? Twiddle.levelStart(columns) : 0;
        int[] places = new int[columns * rows];
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                places[y * columns + x] = start + (untwiddled ? y * columns + x : Twiddle.index(x, y, columns, rows));
            }
        }
        return places;
    }

    /** Puts the levels' texels, largest first and row by row, in the order of memory. Padding repeats the 1x1 level. */
    int[] arrange(int[][] levels) {
        int[] arranged = new int[texelCount()];
        for (int level = 0; level < levels.length; level++) {
            int[] places = places(level);
            for (int i = 0; i < places.length; i++) {
                arranged[places[i]] = levels[level][i];
            }
        }
        if (mipmaps) {
            arranged[0] = arranged[1] = arranged[2] = arranged[3];
        }
        return arranged;
    }
}
