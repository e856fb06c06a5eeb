package dev.scanout.n3ds.internal.texture;

import static dev.scanout.n3ds.internal.texture.Etc1Half.level;

import dev.scanout.n3ds.internal.Etc1;

/** Encodes ETC1 blocks for the least squared error, trying both splits and both kinds of base. For one thread. */
public final class Etc1Encoder {
    private static final int MOST_BELOW = 4;
    private static final int MOST_ABOVE = 3;
    private static final float DIFFERENTIAL_HOPE = 0.6f;
    private static final float INDIVIDUAL_HOPE = 0.3f;

    private final Etc1Half[] fine = {new Etc1Half(5), new Etc1Half(5)};
    private final Etc1Half[] coarse = {new Etc1Half(4), new Etc1Half(4)};
    private long best;
    private int leastError;

    /** The block for sixteen colours, numbered 4x + y. */
    public long encode(int[] texels) {
        leastError = Integer.MAX_VALUE;
        differential(texels, false);
        differential(texels, true);
        individual(texels, false);
        individual(texels, true);
        return best;
    }

    /** Refines only halves that could win by losing that share of their error. */
    private boolean search(Etc1Half[] halves, int[] texels, boolean flip, float hope) {
        halves[0].search(texels, flip, 0);
        halves[1].search(texels, flip, 1);
        if ((halves[0].leastError() + halves[1].leastError()) * (1 - hope) >= leastError) {
            return false;
        }
        halves[0].refine();
        halves[1].refine();
        return true;
    }

    private void differential(int[] texels, boolean flip) {
        if (!search(fine, texels, flip, DIFFERENTIAL_HOPE)) {
            return;
        }
        Etc1Half first = fine[0];
        Etc1Half second = fine[1];

        int firstBase = first.baseOf(first.best());
        int secondBase = second.baseOf(second.best());
        if (!withinReach(firstBase, secondBase)) {
            first.searchNear(secondBase, MOST_ABOVE, MOST_BELOW);
            second.searchNear(firstBase, MOST_BELOW, MOST_ABOVE);
        }
        for (int one = 0; one < first.tried(); one++) {
            for (int other = 0;
                    other < second.tried() && first.error(one) + second.leastError() < leastError;
                    other++) {
                int error = first.error(one) + second.error(other);
                if (error < leastError && withinReach(first.baseOf(one), second.baseOf(other))) {
                    keep(fine, one, other, flip);
                    best |= Etc1.DIFFERENTIAL;
                    for (int c = 0; c < 3; c++) {
                        int level = level(first.baseOf(one), c);
                        best |= (long) (level << 3 | ((level(second.baseOf(other), c) - level) & 7)) << (40 + 8 * c);
                    }
                }
            }
        }
    }

    private void individual(int[] texels, boolean flip) {
        if (!search(coarse, texels, flip, INDIVIDUAL_HOPE)) {
            return;
        }
        int one = coarse[0].best();
        int other = coarse[1].best();
        if (coarse[0].error(one) + coarse[1].error(other) < leastError) {
            keep(coarse, one, other, flip);
            for (int c = 0; c < 3; c++) {
                best |= (long) (level(coarse[0].baseOf(one), c) << 4 | level(coarse[1].baseOf(other), c))
                        << (40 + 8 * c);
            }
        }
    }

    private void keep(Etc1Half[] halves, int one, int other, boolean flip) {
        leastError = halves[0].error(one) + halves[1].error(other);
        best = (flip ? Etc1.FLIP : 0) | halves[0].selectors(one, flip, 0) | halves[1].selectors(other, flip, 1);
    }

    private static boolean withinReach(int first, int second) {
        for (int c = 0; c < 3; c++) {
            int difference = level(second, c) - level(first, c);
            if (difference < -MOST_BELOW || difference > MOST_ABOVE) {
                return false;
            }
        }
        return true;
    }
}
