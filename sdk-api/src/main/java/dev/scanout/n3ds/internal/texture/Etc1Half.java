package dev.scanout.n3ds.internal.texture;

import static dev.scanout.n3ds.internal.texture.Etc1Fit.TEXELS;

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

    /** How far past the darkest and the lightest texel every base is kept, as the other half may need a compromise. */
    private static final int NEAR = 12;

    /** How far past them a base is tried at most. */
    private static final int FAR = 110;

    /** The range of lightness below which a half is smooth. */
    private static final int SMOOTH = 24;

    /** How near to 0 or 255 a channel's mean must be to be tried there. */
    private static final int NEAR_END = 16;

    private static final int PINNED = 1 << 20;

    private final int top;
    private final int[] widened;
    private final Etc1Fit fit = new Etc1Fit();
    private final int[] sums = new int[3];

    /** The lightness of the two extreme texels, from the mean. */
    private float darkest;

    private float lightest;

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
        Arrays.fill(sums, 0);
        darkest = 255;
        lightest = 0;
        for (int i = 0; i < TEXELS; i++) {
            int texel = block[Etc1.texel(flip, half, i)];
            float lightness = (Argb.red(texel) + Argb.green(texel) + Argb.blue(texel)) / 3f;
            fit.setTexel(i, texel);
            sums[2] += Argb.red(texel);
            sums[1] += Argb.green(texel);
            sums[0] += Argb.blue(texel);
            darkest = Math.min(darkest, lightness);
            lightest = Math.max(lightest, lightness);
        }
        float mean = (sums[0] + sums[1] + sums[2]) / (3f * TEXELS);
        darkest -= mean;
        lightest -= mean;
        tried = 0;
        best = 0;
        walk(sums, darkest - NEAR, lightest + NEAR, true);
        int[] pinned = {pin(sums[0]), pin(sums[1]), pin(sums[2])};
        if (!Arrays.equals(pinned, sums)) {
            walk(pinned, darkest - reach(), lightest + reach(), false);
        }
    }

    /** Tries the bases further along the line, and then those around the best. */
    void refine() {

        walk(sums, darkest - reach(), darkest - NEAR, false);
        walk(sums, lightest + NEAR, lightest + reach(), false);

        climb(bases[best], 0, base(top, top, top));
    }

    /** A far base puts every texel on one side, which suits only a smooth half. */
    private float reach() {
        return lightest - darkest < SMOOTH ? FAR : 2 * NEAR;
    }

    /** A channel near either end may do best to stay there, and let clamping absorb its steps. */
    private static int pin(int sum) {
        return sum < NEAR_END * TEXELS ? -PINNED : sum > (255 - NEAR_END) * TEXELS ? PINNED : sum;
    }

    /** Tries every base that the mean rounds to as it slides between two offsets, keeping all or only the best. */
    private void walk(int[] sums, float from, float to, boolean keepAll) {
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
            if (keepAll || beats(base, scores[best])) {
                score(base);
            }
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
        int least = score(base);
        int from;
        do {
            from = base;
            for (int move = 0; move < 27; move++) {
                int next = within(from, move / 9 - 1, move / 3 % 3 - 1, move % 3 - 1, lowest, highest);
                if (next != from && beats(next, least)) {
                    base = next;
                    least = score(base);
                }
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
        int table = scores[number] & 7;
        long block = (long) table << Etc1.tableShift(half);
        for (int i = 0; i < TEXELS; i++) {
            int selector = fit.selector(i, color(bases[number]), table);
            block |= ((selector & 1L) | (selector & 2L) << 15) << Etc1.texel(flip, half, i);
        }
        return block;
    }

    private int color(int base) {
        return widened[level(base, 2)] << 16 | widened[level(base, 1)] << 8 | widened[level(base, 0)];
    }

    private boolean beats(int base, int score) {
        return fit.score(color(base), score) < score;
    }

    /** Also keeps the base among those tried. */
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
        scores[tried] = fit.score(color(base), Integer.MAX_VALUE);
        best = scores[tried] < scores[best] ? tried : best;
        return scores[tried++];
    }
}
