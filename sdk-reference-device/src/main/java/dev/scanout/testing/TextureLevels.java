package dev.scanout.testing;

import java.util.Arrays;
import java.util.List;
import lombok.EqualsAndHashCode;

/**
 * What the contracts of textures ask an encoder for: ready texels, to be put in the order that the chip reads.
 *
 * @param <L> the chip's {@code TextureLayout}
 */
@EqualsAndHashCode(doNotUseGetters = true)
public final class TextureLevels<L> {
    private final L layout;
    private final byte[][] levels;

    TextureLevels(L layout, byte[][] levels) {
        this.layout = layout;
        this.levels = levels;
    }

    /** The order to put them in. */
    public L layout() {
        return layout;
    }

    /**
     * For each face, each level's texels row by row, largest level first. A texel is little-endian, and at 4 bits the
     * left one is the low nibble.
     */
    public List<byte[]> levels() {
        return Arrays.stream(levels).map(byte[]::clone).toList();
    }

    @Override
    public String toString() {
        return "texels in " + layout;
    }
}
