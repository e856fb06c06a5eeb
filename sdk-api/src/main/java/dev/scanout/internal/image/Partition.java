package dev.scanout.internal.image;

import java.util.Arrays;

/** Points divided among clusters, with each cluster's mean and weight. */
final class Partition {
    private static final int MOST_PASSES = 16;
    private static final int NEIGHBORS_TRIED = 10;
    private static final int NEIGHBORS_SEARCHED = 24;

    /** A pass that removes less than this share of the error is the last. */
    private static final double SETTLED = 0.001;

    private final Points points;
    private final int dimensions;
    private final int[] clusterOf;
    private float[] means;
    private float[] weights;

    Partition(Points points, int[] clusterOf, int count) {
        this.points = points;
        this.dimensions = points.dimensions;
        this.clusterOf = clusterOf;
        this.means = new float[count * dimensions];
        this.weights = new float[count];
        average();
    }

    float[] means() {
        return means;
    }

    int clusterOf(int point) {
        return clusterOf[point];
    }

    double error() {
        Centers centers = new Centers(means, dimensions, 1);
        double error = 0;
        for (int point = 0; point < points.count; point++) {
            error += points.weights[point] * centers.distance(points.values, point * dimensions, clusterOf[point]);
        }
        return error;
    }

    /** Joins the two clusters whose union adds the least error. The last cluster takes the number that falls free. */
    void mergeClosest() {
        Centers centers = new Centers(means, dimensions, 1);
        int kept = 0;
        int freed = 0;
        float least = Float.MAX_VALUE;
        for (int one = 0; one < weights.length; one++) {
            for (int other = one + 1; other < weights.length; other++) {
                float cost = centers.distance(means, one * dimensions, other) / (1 / weights[one] + 1 / weights[other]);
                if (cost < least) {
                    least = cost;
                    kept = one;
                    freed = other;
                }
            }
        }
        int last = weights.length - 1;
        for (int point = 0; point < points.count; point++) {
            clusterOf[point] = clusterOf[point] == freed ? kept : clusterOf[point] == last ? freed : clusterOf[point];
        }
        shift(kept, means, freed, weights[freed]);
        System.arraycopy(means, last * dimensions, means, freed * dimensions, dimensions);
        weights[freed] = weights[last];
        means = Arrays.copyOf(means, last * dimensions);
        weights = Arrays.copyOf(weights, last);
    }

    /** Hartigan's k-means. */
    void settle() {
        int passes = 1;
        while (improve() && passes < MOST_PASSES) {
            passes++;
        }
        average();
    }

    /** Moves each point to the nearest of other centres, one for each cluster. */
    void reassign(float[] places) {
        Centers centers = new Centers(places, dimensions, NEIGHBORS_SEARCHED);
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
                shift(home, points.values, point, -weight);
                shift(best, points.values, point, weight);
                clusterOf[point] = best;
            }
        }
        return saved > SETTLED * error;
    }

    /** Adds a weighted point to a cluster's mean; a negative weight takes it away. */
    private void shift(int cluster, float[] values, int point, float weight) {
        weights[cluster] += weight;
        float share = weight / weights[cluster];
        for (int d = 0; d < dimensions; d++) {
            means[cluster * dimensions + d] +=
                    share * (values[point * dimensions + d] - means[cluster * dimensions + d]);
        }
    }
}
