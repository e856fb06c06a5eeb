package dev.scanout.internal.image;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A first division of points into clusters: each time, cut across its longest axis the one whose error falls most. */
final class Splitter {
    /** Enough points to find an axis by. */
    private static final int SAMPLE = 192;

    private static final int AXIS_ROUNDS = 4;
    private static final int CUT_ROUNDS = 3;

    private final Points points;
    private final int dimensions;
    private final int[] order;
    private final float[] positions;

    /** A run of {@code order}, already sorted about its best cut. */
    private record Cell(int from, int cut, int to, double gain) {}

    private Splitter(Points points) {
        this.points = points;
        this.dimensions = points.dimensions;
        this.order = IntStream.range(0, points.count).toArray();
        this.positions = new float[points.count];
    }

    /** Each point's cluster. There must be no fewer points than clusters. */
    static int[] split(Points points, int clusters) {
        Splitter splitter = new Splitter(points);
        PriorityQueue<Cell> cells = new PriorityQueue<>(
                Comparator.comparingDouble((Cell cell) -> -cell.gain).thenComparingInt(Cell::from));
        cells.add(splitter.cell(0, points.count));
        while (cells.size() < clusters) {
            Cell best = cells.remove();
            cells.add(splitter.cell(best.from, best.cut));
            cells.add(splitter.cell(best.cut, best.to));
        }
        int[] clusterOf = new int[points.count];
        for (int cluster = 0; cluster < clusters; cluster++) {
            Cell cell = cells.remove();
            for (int i = cell.from; i < cell.to; i++) {
                clusterOf[splitter.order[i]] = cluster;
            }
        }
        return clusterOf;
    }

    private Cell cell(int from, int to) {
        if (to - from == 1) {
            return new Cell(from, from, to, -1);
        }
        float[] axis = longestAxis(from, to);
        double weight = 0;
        double moment = 0;
        for (int i = from; i < to; i++) {
            int point = order[i];
            positions[point] = dot(point, axis);
            weight += points.weights[point];
            moment += (double) points.weights[point] * positions[point];
        }
        double threshold = moment / weight;
        double gain = 0;
        for (int round = 0; round < CUT_ROUNDS; round++) {
            double lowWeight = 0;
            double lowMoment = 0;
            for (int i = from; i < to; i++) {
                double share = positions[order[i]] < threshold ? points.weights[order[i]] : 0;
                lowWeight += share;
                lowMoment += share * positions[order[i]];
            }
            if (lowWeight == 0 || lowWeight == weight) {
                return new Cell(from, from + 1, to, 0);
            }
            double low = lowMoment / lowWeight;
            double high = (moment - lowMoment) / (weight - lowWeight);
            gain = lowWeight * (weight - lowWeight) / weight * (high - low) * (high - low);
            threshold = (low + high) / 2;
        }
        return new Cell(from, Math.max(from + 1, Math.min(to - 1, partition(from, to, threshold))), to, gain);
    }

    private int partition(int from, int to, double threshold) {
        int cut = from;
        for (int i = from; i < to; i++) {
            int point = order[i];
            if (positions[point] < threshold) {
                order[i] = order[cut];
                order[cut++] = point;
            }
        }
        return cut;
    }

    /** The principal component of a sample, by power iteration from the line between two of its points. */
    private float[] longestAxis(int from, int to) {
        int stride = 1 + (to - from) / SAMPLE;
        float[] mean = new float[dimensions];
        float weight = 0;
        for (int i = from; i < to; i += stride) {
            add(order[i], points.weights[order[i]], mean);
            weight += points.weights[order[i]];
        }
        float[] axis = new float[dimensions];
        add(order[from], 1, axis);
        add(order[to - 1], -1, axis);
        for (int round = 0; round < AXIS_ROUNDS; round++) {
            float middle = 0;
            for (int d = 0; d < dimensions; d++) {
                middle += mean[d] / weight * axis[d];
            }
            float[] next = new float[dimensions];
            for (int i = from; i < to; i += stride) {
                float pull = points.weights[order[i]] * (dot(order[i], axis) - middle);
                for (int d = 0; d < dimensions; d++) {
                    next[d] += pull * (points.values[order[i] * dimensions + d] - mean[d] / weight);
                }
            }
            axis = normalize(next);
        }
        return axis;
    }

    private static float[] normalize(float[] vector) {
        double square = Double.MIN_NORMAL;
        for (double part : vector) {
            square += part * part;
        }
        for (int d = 0; d < vector.length; d++) {
            vector[d] = (float) (vector[d] / Math.sqrt(square));
        }
        return vector;
    }

    private void add(int point, float scale, float[] sum) {
        for (int d = 0; d < dimensions; d++) {
            sum[d] += scale * points.values[point * dimensions + d];
        }
    }

    private float dot(int point, float[] axis) {
        float sum = 0;
        for (int d = 0; d < dimensions; d++) {
            sum += points.values[point * dimensions + d] * axis[d];
        }
        return sum;
    }
}
