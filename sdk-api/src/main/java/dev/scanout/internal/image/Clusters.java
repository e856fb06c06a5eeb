package dev.scanout.internal.image;

/**
 * Groups of texels gathered into clusters of least squared error: the colours of a palette, or the codes of a VQ book.
 * Greedy splitting gives a start, and Hartigan's k-means improves it. Nothing is random.
 */
public final class Clusters {
    private static final int MOST_PASSES = 12;
    private static final int NEIGHBORS_TRIED = 10;
    private static final int NEIGHBORS_SEARCHED = 24;

    /** A pass that removes less than this share of the error is the last. */
    private static final double SETTLED = 0.001;

    private final Points points;
    private final int dimensions;
    private final int[] clusterOf;
    private final float[] means;
    private final float[] weights;

    /** Gathers runs of {@code group} texels, a power of two, into at most that many clusters. */
    public Clusters(int[] argb, int group, int most) {
        points = new Points(argb, group);
        dimensions = points.dimensions;
        weights = new float[Math.min(most, points.count)];
        means = new float[weights.length * dimensions];
        clusterOf = Splitter.split(points, weights.length);
        average();
        int passes = 1;
        while (improve() && passes < MOST_PASSES) {
            passes++;
        }
        average();
    }

    /** Each cluster's mean texels, one cluster after another. */
    public int[] colors() {
        return points.colors(means);
    }

    /** The cluster that a run of the picture is in. */
    public int clusterOf(int run) {
        return clusterOf[points.pointOf[run]];
    }

    /** Given what each cluster will really show, moves every run to the one that suits it best. */
    public void reassign(int[] shown) {
        Centers centers = new Centers(points.locate(shown), dimensions, NEIGHBORS_SEARCHED);
        for (int point = 0; point < points.count; point++) {
            clusterOf[point] = centers.nearest(points.values, point * dimensions, clusterOf[point]);
        }
        average();
    }

    /** An empty cluster keeps its mean. */
    private void average() {
        double[] sums = new double[means.length];
        double[] totals = new double[weights.length];
        for (int point = 0; point < points.count; point++) {
            double weight = points.weights[point];
            totals[clusterOf[point]] += weight;
            for (int d = 0; d < dimensions; d++) {
                sums[clusterOf[point] * dimensions + d] += weight * points.values[point * dimensions + d];
            }
        }
        for (int cluster = 0; cluster < weights.length; cluster++) {
            weights[cluster] = (float) totals[cluster];
            for (int d = 0; d < dimensions && totals[cluster] > 0; d++) {
                means[cluster * dimensions + d] = (float) (sums[cluster * dimensions + d] / totals[cluster]);
            }
        }
    }

    /** Moves each point where that lowers the error, counting the shift of both means. Says whether to go on. */
    private boolean improve() {
        Centers centers = new Centers(means, dimensions, NEIGHBORS_TRIED);
        double error = 0;
        double saved = 0;
        for (int point = 0; point < points.count; point++) {
            int home = clusterOf[point];
            float weight = points.weights[point];
            if (weights[home] <= weight) {
                continue;
            }
            float distance = centers.distance(points.values, point * dimensions, home);
            float staying = distance * weights[home] / (weights[home] - weight);
            float least = staying;
            int best = home;
            for (int i = home * centers.reach; i < (home + 1) * centers.reach && centers.gaps[i] < 4 * staying; i++) {
                int other = centers.neighbors[i];
                float cost = centers.distance(points.values, point * dimensions, other) * weights[other];
                if (cost < least * (weights[other] + weight)) {
                    least = cost / (weights[other] + weight);
                    best = other;
                }
            }
            error += weight * distance;
            if (best != home) {
                saved += weight * (staying - least);
                shift(home, point, -weight);
                shift(best, point, weight);
                clusterOf[point] = best;
            }
        }
        return saved > SETTLED * error;
    }

    private void shift(int cluster, int point, float weight) {
        weights[cluster] += weight;
        float share = weight / weights[cluster];
        for (int d = 0; d < dimensions; d++) {
            means[cluster * dimensions + d] +=
                    share * (points.values[point * dimensions + d] - means[cluster * dimensions + d]);
        }
    }
}
