package dev.scanout.internal.image;

import java.util.Arrays;

/**
 * Centres of clusters, each with a list of its nearest neighbours. A point at distance d from one centre can be nearer
 * only to centres within 2d of that one, so a search reads a short stretch of one list. Distances here are squared.
 */
final class Centers {
    final float[] values;

    /** The length of each list. */
    final int reach;

    final int[] neighbors;
    final float[] gaps;

    private final int dimensions;

    Centers(float[] values, int dimensions, int mostNeighbors) {
        int count = values.length / dimensions;
        this.values = values;
        this.dimensions = dimensions;
        this.reach = Math.min(mostNeighbors, count - 1);
        this.neighbors = new int[count * reach];
        this.gaps = new float[count * reach];
        Arrays.fill(gaps, Float.MAX_VALUE);
        // Centres with close numbers tend to be close, so this order fills the lists with the least shuffling.
        for (int apart = 1; apart < count; apart++) {
            for (int one = 0; one + apart < count; one++) {
                float gap = distance(values, one * dimensions, one + apart);
                insert(one, one + apart, gap);
                insert(one + apart, one, gap);
            }
        }
    }

    private void insert(int center, int neighbor, float gap) {
        int first = center * reach;
        int at = first + reach - 1;
        if (gap < gaps[at]) {
            for (; at > first && gap < gaps[at - 1]; at--) {
                gaps[at] = gaps[at - 1];
                neighbors[at] = neighbors[at - 1];
            }
            gaps[at] = gap;
            neighbors[at] = neighbor;
        }
    }

    /** The distance from the loneliest centre to the nearest that differs from it. */
    float widestGap() {
        float widest = 0;
        for (int i = 0; i < gaps.length; i++) {
            if (i % reach == 0 || gaps[i - 1] == 0) {
                widest = Math.max(widest, gaps[i]);
            }
        }
        return widest;
    }

    /** The centre nearest to a point, searching from a guess. It is exact if the lists hold every centre. */
    int nearest(float[] point, int at, int guess) {
        int best = guess;
        float least = distance(point, at, best);
        int from;
        do {
            from = best;
            float bound = 4 * least;
            for (int i = from * reach; i < (from + 1) * reach && gaps[i] < bound && best == from; i++) {
                float distance = distance(point, at, neighbors[i]);
                if (distance < least) {
                    least = distance;
                    best = neighbors[i];
                }
            }
        } while (best != from);
        return best;
    }

    float distance(float[] point, int at, int center) {
        int other = center * dimensions;
        float sum = 0;
        int d = 0;
        for (; d + 2 < dimensions; d += 3) {
            float first = point[at + d] - values[other + d];
            float second = point[at + d + 1] - values[other + d + 1];
            float third = point[at + d + 2] - values[other + d + 2];
            sum += first * first + second * second + third * third;
        }
        for (; d < dimensions; d++) {
            float rest = point[at + d] - values[other + d];
            sum += rest * rest;
        }
        return sum;
    }
}
