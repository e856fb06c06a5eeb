package dev.scanout.n3ds.internal.texture;

import com.google.common.primitives.Ints;
import dev.scanout.internal.image.Argb;
import dev.scanout.internal.image.Precision;
import dev.scanout.n3ds.internal.Etc1;
import java.util.Arrays;

/**
 * Finds good base colours for the eight texels of half an ETC1 block.
 *
 * <p>Steps move all channels alike, so a good base lies near the grey line through the texels' mean, though often well
 * away from the mean itself. The search walks the levels nearest to that line, then climbs from the best of them, since
 * a channel that clamps can favour a base off the line. A base is three levels of five bits: red, green, blue.
 */
final class Etc1Half {
    private static final int TEXELS = 8;

    /** How far past the darkest and the lightest texel a base may lie. */
    private static final int MARGIN = 30;

    private final int top;
    private final int[] widened;
    private final int[] red = new int[TEXELS];
    private final int[] green = new int[TEXELS];
    private final int[] blue = new int[TEXELS];
    private final int[] lead = new int[TEXELS];

    /** For each base tried, its error times 8 plus its best table. */
    private int[] scores = new int[64];

    private int[] bases = new int[64];
    private int tried;
    private int best;

    Etc1Half(int bits) {

        this.top = (1 << bits) - 1;
        this.widened = new int[top + 1];
        Arrays.setAll(widened, level -> Precision.widen(level, bits));
    }

    private static int base(int red, int green, int blue) {
        return red << 10 | green << 5 | blue;
    }

    static int level(int base, int channel) {
        return base >> 5 * channel & 31;
    }

    /** Starts afresh on a half of a block whose texels are numbered 4x + y. */
    void search(int[] block, boolean flip, int half) {
        int[] sums = new int[3];
        int darkest = Integer.MAX_VALUE;
        int lightest = 0;
        for (int i = 0; i < TEXELS; i++) {
            int texel = block[Etc1.texel(flip, half, i)];
            red[i] = Argb.red(texel);
            green[i] = Argb.green(texel);
            blue[i] = Argb.blue(texel);
            sums[2] += red[i];
            sums[1] += green[i];
            sums[0] += blue[i];
            darkest = Math.min(darkest, red[i] + green[i] + blue[i]);
            lightest = Math.max(lightest, red[i] + green[i] + blue[i]);
        }
        float mean = (sums[0] + sums[1] + sums[2]) / (float) TEXELS;
        tried = 0;
        best = 0;
        walk(sums, (darkest - mean) / 3 - MARGIN, (lightest - mean) / 3 + MARGIN);
    }

    /** Tries the bases around the best so far. */
    void refine() {
        climb(bases[best], 0, base(top, top, top));
    }

    /** Tries every base that the mean rounds to as it slides between two offsets. */
    private void walk(int[] sums, float from, float to) {
        float spacing = 255f / top;
        int base = 0;
        float[] nextRise = new float[3];
        for (int c = 0; c < 3; c++) {
            float mean = sums[c] / (float) TEXELS;
            int level = Math.max(0, Math.min(top, Math.round((mean + from) / spacing)));
            base |= level << 5 * c;
            nextRise[c] = level == top ? Float.MAX_VALUE : (level + 0.5f) * spacing - mean;
        }
        while (true) {
            score(base);
            int c = nextRise[0] <= nextRise[1] ? 0 : 1;
            c = nextRise[c] <= nextRise[2] ? c : 2;
            if (nextRise[c] > to) {
                return;
            }
            base += 1 << 5 * c;
            nextRise[c] = level(base, c) == top ? Float.MAX_VALUE : nextRise[c] + spacing;
        }
    }

    /** Moves to a neighbouring base while that helps, staying between two corners. */
    private void climb(int start, int lowest, int highest) {
        int base = start;
        int from;
        do {
            from = base;
            for (int move = 0; move < 27; move++) {
                int next = within(from, move / 9 - 1, move / 3 % 3 - 1, move % 3 - 1, lowest, highest);
                base = score(next) < score(base) ? next : base;
            }
        } while (base != from);
    }

    private static int within(int base, int red, int green, int blue, int lowest, int highest) {
        return base(
                Ints.constrainToRange(level(base, 2) + red, level(lowest, 2), level(highest, 2)),
                Ints.constrainToRange(level(base, 1) + green, level(lowest, 1), level(highest, 1)),
                Ints.constrainToRange(level(base, 0) + blue, level(lowest, 0), level(highest, 0)));
    }

    /** Also tries the best bases whose levels are from {@code below} under another's to {@code above} over. */
    void searchNear(int other, int below, int above) {
        int lowest = within(other, -below, -below, -below, 0, base(top, top, top));
        int highest = within(other, above, above, above, 0, base(top, top, top));
        climb(within(bases[best], 0, 0, 0, lowest, highest), lowest, highest);
    }

    int tried() {
        return tried;
    }

    /** The number of the best base tried. */
    int best() {
        return best;
    }

    int baseOf(int number) {
        return bases[number];
    }

    int leastError() {
        return error(best);
    }

    int error(int number) {
        return scores[number] >> 3;
    }

    /** The table and selector bits that go with a base. */
    long selectors(int number, boolean flip, int half) {
        int base = bases[number];
        int table = scores[number] & 7;
        long block = (long) table << Etc1.tableShift(half);
        for (int i = 0; i < TEXELS; i++) {
            int least = Integer.MAX_VALUE;
            for (int selector = 0; selector < 4; selector++) {
                int step = Etc1.step(table, selector);
                int r = Argb.clamp(widened[level(base, 2)] + step);
                int g = Argb.clamp(widened[level(base, 1)] + step);
                int b = Argb.clamp(widened[level(base, 0)] + step);
                least = Math.min(least, distance(i, r, g, b) << 2 | selector);
            }
            block |= ((least & 1L) | (least & 2L) << 15) << Etc1.texel(flip, half, i);
        }
        return block;
    }

    private int score(int base) {
        for (int number = tried - 1; number >= 0; number--) {
            if (bases[number] == base) {
                return scores[number];
            }
        }
        if (tried == bases.length) {
            bases = Arrays.copyOf(bases, 2 * tried);
            scores = Arrays.copyOf(scores, 2 * tried);
        }
        bases[tried] = base;
        scores[tried] = measure(widened[level(base, 2)], widened[level(base, 1)], widened[level(base, 0)]);
        best = scores[tried] < scores[best] ? tried : best;
        return scores[tried++];
    }

    private int measure(int r, int g, int b) {
        int unstepped = 0;
        for (int i = 0; i < TEXELS; i++) {
            unstepped += distance(i, r, g, b);
            lead[i] = 2 * Math.abs(red[i] + green[i] + blue[i] - r - g - b);
        }
        int headroom = Math.min(Math.min(r, Math.min(g, b)), 255 - Math.max(r, Math.max(g, b)));
        int least = Integer.MAX_VALUE;
        for (int table = 0; table < Etc1.TABLES; table++) {
            int small = Etc1.step(table, 0);
            int large = Etc1.step(table, 1);
            int error = large <= headroom
                    ? unstepped + change(small, large)
                    : clampedError(r, g, b, small, large, least >> 3);
            least = Math.min(least, error << 3 | table);
        }
        return least;
    }

    /** Without clamping, a step s toward a texel changes its error by 3s² less s times its lead. */
    private int change(int small, int large) {
        int change = 0;
        for (int i = 0; i < TEXELS; i++) {
            change += Math.min(small * (3 * small - lead[i]), large * (3 * large - lead[i]));
        }
        return change;
    }

    /** Gives up once past a limit. */
    private int clampedError(int r, int g, int b, int small, int large, int limit) {
        int error = 0;
        for (int i = 0; i < TEXELS && error <= limit; i++) {
            int up = Math.min(raised(i, r + small, g + small, b + small), raised(i, r + large, g + large, b + large));
            int down =
                    Math.min(lowered(i, r - small, g - small, b - small), lowered(i, r - large, g - large, b - large));
            error += Math.min(up, down);
        }
        return error;
    }

    private int raised(int i, int r, int g, int b) {
        return distance(i, Math.min(255, r), Math.min(255, g), Math.min(255, b));
    }

    private int lowered(int i, int r, int g, int b) {
        return distance(i, Math.max(0, r), Math.max(0, g), Math.max(0, b));
    }

    private int distance(int i, int r, int g, int b) {
        return (red[i] - r) * (red[i] - r) + (green[i] - g) * (green[i] - g) + (blue[i] - b) * (blue[i] - b);
    }
}
