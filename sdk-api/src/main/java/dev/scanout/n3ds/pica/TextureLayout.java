package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.internal.PicaTexels;
import lombok.Value;
import lombok.With;

/** How a texture's bytes are arranged: face after face, each with its levels, largest first, in tiles of 8x8. */
@Value
@With
public class TextureLayout {
    /** The format of a texel. */
    TextureFormat format;

    /** A power of two from 8 to 1024. */
    int width;

    /** A power of two from 8 to 1024. */
    int height;

    /** The number of levels, counting the largest. No level has a side below 8. */
    int levels;

    /** Whether there are six square faces, in the order +X, -X, +Y, -Y, +Z, -Z. */
    boolean cubeMap;

    @lombok.Builder(toBuilder = true)
    private TextureLayout(TextureFormat format, int width, int height, int levels, boolean cubeMap) {
        this.format = format;
        this.width = Checks.powerOfTwo("texture width", width, 8, 1024);
        this.height = Checks.powerOfTwo("texture height", height, 8, 1024);
        this.levels = Checks.range("number of levels at " + width + "x" + height, levels, 1, mostLevels(width, height));
        this.cubeMap = cubeMap;
        checkArgument(!cubeMap || width == height, "a cube's faces must be square, not %sx%s", width, height);
    }

    /** One face with one level. */
    public static TextureLayout of(TextureFormat format, int width, int height) {
        return new TextureLayout(format, width, height, 1, false);
    }

    /** This layout with every level until the shorter side is 8. */
    public TextureLayout withMipmaps() {
        return withLevels(mostLevels(width, height));
    }

    /** Six for a cube map, else one. */
    public int faces() {
        return cubeMap ? 6 : 1;
    }

    /** The size of the data. */
    public int byteSize() {
        return faces() * sizeOfFirst(levels);
    }

    /** Where a level of a face starts in the data. */
    public int offset(int face, int level) {
        return Checks.range("face", face, 0, faces() - 1) * sizeOfFirst(levels)
                + sizeOfFirst(Checks.range("level", level, 0, levels - 1));
    }

    private int sizeOfFirst(int count) {
        int size = 0;
        for (int level = 0; level < count; level++) {
            size += PicaTexels.byteSize(format, width >> level, height >> level);
        }
        return size;
    }

    private static int mostLevels(int width, int height) {
        return Integer.numberOfTrailingZeros(Math.min(width, height)) - 2;
    }
}
