package dev.scanout.internal.image;

/**
 * Groups of texels gathered into clusters of least squared error: the colours of a palette, or the codes of a VQ book.
 * Greedy splitting gives a start, and k-means improves it. Nothing is random.
 */
public final class Clusters {
    /** With so few clusters, one badly placed matters; so where points are few too, several starts are tried. */
    private static final int FEW_CLUSTERS = 32;

    private static final int MOST_STARTS = 12;
    private static final int VALUES_IN_ALL_STARTS = 150_000;

    private final Points points;
    private final Partition partition;

    /** Gathers runs of {@code group} texels, a power of two, into at most that many clusters. */
    public Clusters(int[] argb, int group, int most) {
        points = new Points(argb, group);
        int count = Math.min(most, points.count);
        int starts = count > FEW_CLUSTERS ? 1 : Math.min(MOST_STARTS, VALUES_IN_ALL_STARTS / points.values.length);
        Partition best = settle(count, count);
        for (int start = 1; start < starts; start++) {
            Partition other = settle(Math.min(points.count, count + start * count / 4), count);
            best = other.error() < best.error() ? other : best;
        }
        partition = best;
    }

    /** Splits into more pieces than are wanted, merges the surplus away, and improves what is left. */
    private Partition settle(int pieces, int count) {
        Partition settled = new Partition(points, Splitter.split(points, pieces), pieces);
        for (int surplus = pieces - count; surplus > 0; surplus--) {
            settled.mergeClosest();
        }
        settled.settle();
        return settled;
    }

    /** Each cluster's mean texels, one cluster after another. */
    public int[] colors() {
        return points.colors(partition.means());
    }

    /** The cluster that a run of the picture is in. */
    public int clusterOf(int run) {
        return partition.clusterOf(points.pointOf[run]);
    }

    /** Given what each cluster will really show, moves every run to the one that suits it best. */
    public void reassign(int[] shown) {
        partition.reassign(points.locate(shown));
    }
}
