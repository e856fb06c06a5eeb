package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.TextureRegisters.LEVEL1_OFFSET;
import static dev.scanout.n3ds.pica.TextureRegisters.LEVEL2_OFFSET;
import static dev.scanout.n3ds.pica.TextureRegisters.LEVEL3_OFFSET;

import com.google.common.math.IntMath;
import dev.scanout.image.Color;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** Lays a procedural texture's colours out in the hardware's two tables: each level is half as long as the last. */
final class ProceduralLevels {
    /** Level 0 has half the table, when there are others. */
    static final int MOST_COLORS = 128;

    /** The value of TEXUNIT3_PROCTEX5. The hardware fixes the later levels' places, by the same rule. */
    static final int OFFSETS = LEVEL1_OFFSET.of(offset(1)) | LEVEL2_OFFSET.of(offset(2)) | LEVEL3_OFFSET.of(offset(3));

    private final int[] words = new int[ProceduralTable.COLORS.entries()];
    private final int[] steps = new int[words.length];

    ProceduralLevels(List<Color> colors, boolean mipmaps) {
        for (int level = 0; level <= (mipmaps ? lastLevel(colors) : 0); level++) {
            int count = colors.size() >> level;
            int first = offset(level);
            for (int i = 0; i < count; i++) {
                words[first + i] = mean(colors, i, count);
            }
            Arrays.fill(words, first + count, words.length, words[first + count - 1]);
            for (int entry = first; entry + 1 < words.length; entry++) {
                steps[entry] = halfSteps(words[entry], words[entry + 1]);
            }
        }
    }

    /** The level that has one colour. */
    static int lastLevel(List<Color> colors) {
        return IntMath.log2(colors.size(), RoundingMode.FLOOR);
    }

    int word(int entry) {
        return words[entry];
    }

    int step(int entry) {
        return steps[entry];
    }

    private static int offset(int level) {
        return 256 - (256 >> level);
    }

    /** The mean of one of some equal parts of the colours. */
    private static int mean(List<Color> colors, int part, int parts) {
        List<Color> some = colors.subList(part * colors.size() / parts, (part + 1) * colors.size() / parts);
        int word = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = some.size() / 2;
            for (Color color : some) {
                sum += Commands.abgr(color) >>> shift & 0xFF;
            }
            word |= sum / some.size() << shift;
        }
        return word;
    }

    /** Each channel's step is halved, so that it fits a signed byte. */
    private static int halfSteps(int from, int to) {
        int steps = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            steps |= (((to >>> shift & 0xFF) - (from >>> shift & 0xFF)) >> 1 & 0xFF) << shift;
        }
        return steps;
    }
}
