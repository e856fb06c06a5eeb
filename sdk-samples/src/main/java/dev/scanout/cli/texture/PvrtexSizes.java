package dev.scanout.cli.texture;

import com.google.common.primitives.Ints;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureLayout;
import dev.scanout.dreamcast.internal.texture.Codebook;
import java.util.List;

/** The sizes that pvrtex chooses, which its users' texture coordinates and budgets depend on. */
final class PvrtexSizes {
    /** How a size becomes one that the chip takes. */
    enum Rounding {
        NONE,
        NEAR,
        NEAREST,
        UP,
        DOWN
    }

    /** How an oblong becomes a square. The last two leave it, and go without mipmaps. */
    enum Squaring {
        NONE,
        X2,
        X4,
        UP,
        DOWN,
        OPT,
        OPTIONAL
    }

    private PvrtexSizes() {}

    static Size round(Size size, Rounding rounding, SizeRule rule) {
        List<Integer> heights = SizeRule.powersOfTwo(8, 1024, false).heights();
        return rounding == Rounding.NONE
                ? size
                : new Size(round(size.width(), rule.widths(), rounding), round(size.height(), heights, rounding));
    }

    /** Halfway, a power of two rounds down and a stride up. */
    private static int round(int side, List<Integer> sides, Rounding rounding) {
        int below = sides.stream().filter(other -> other <= side).reduce(sides.get(0), Math::max);
        int above = sides.stream().filter(other -> other >= side).reduce(1024, Math::min);
        boolean nearerAbove = above - side < side - below || (above - side == side - below && sides.contains(96));
        return rounding == Rounding.UP || (rounding != Rounding.DOWN && nearerAbove) ? above : below;
    }

    static Size square(Size size, Squaring squaring) {
        int shorter = Math.min(size.width(), size.height());
        int longer = Math.max(size.width(), size.height());
        int side =
                switch (squaring) {
                    case X2 -> Math.min(2 * shorter, longer);
                    case X4 -> Math.min(4 * shorter, longer);
                    case UP -> longer;
                    case DOWN -> shorter;
                    case NONE, OPT, OPTIONAL -> 0;
                };
        return side == 0 ? size : new Size(side, side);
    }

    /** The entries of {@code -c small} in a .dt file: 10 at 8x8 to 192 at 128x128 with mipmaps, then up to 32 bytes. */
    static int smallCodebook(Size size, boolean mipmaps) {
        TextureLayout plain = TextureLayout.builder()
                .format(TextureFormat.RGB565)
                .width(size.width())
                .height(size.height())
                .untwiddled(!mipmaps)
                .mipmaps(mipmaps)
                .build();
        int entries = (int) (10 + 182 * (plain.byteSize() - 128f) / (43_696 - 128));
        int bytes = (plain.byteSize() + 7) / 8 + 8 * entries;
        return Ints.constrainToRange(entries + (-bytes & 31) / 8, 8, Codebook.FULL);
    }
}
