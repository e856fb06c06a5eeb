package dev.scanout.device.dreamcast.isp;

import java.util.Arrays;

/**
 * Hands out layers so that each pixel gets them in the order of their keys: by depth, and then by address.
 *
 * <p>The chip peels off one layer of every pixel in each pass. Here the primitives are sorted as wholes, which is right
 * for nearly all rows. Those for which it is not, where primitives cut through each other, are found and peeled.
 */
final class LayerSorter {
    private static final int COUNTER_BITS = 16;

    /** Takes the next pixels of a layer. */
    @FunctionalInterface
    interface Painter {
        void paint(Layer layer, Spans spans);
    }

    private final Layers layers;
    private final Tile tile;
    private final Decals decals;
    private final Peeler peeler;
    private final int[] once = new int[Tile.SIDE];
    private final long[] lastKeys = new long[Tile.SIDE];

    /** Counts each pixel's layers so far: for every row, a mask for each bit of the count. */
    private final int[] counters = new int[Tile.SIDE * COUNTER_BITS];

    private final int[] counterBits = new int[Tile.SIDE];
    private long[] order = new long[64];
    private int[] farthestFrom = new int[64];

    /** The layers are to be in the order of their addresses. */
    LayerSorter(Layers layers, Tile tile, Decals decals, Effort effort) {
        this.decals = decals;
        this.layers = layers;
        this.tile = tile;
        peeler = new Peeler(layers, effort);
    }

    void draw(boolean nearestFirst, Painter painter) {
        int count = layers.size();
        if (count == 0) {
            return;
        }
        Arrays.fill(counterBits, 0);
        sort();
        int tangled = findTangledRows();
        int mostLayers = peeler.draw(order, tangled, nearestFirst, painter);
        for (int i = 0; tangled != -1 && i < count; i++) {
            Layer layer = sorted(nearestFirst ? count - 1 - i : i);
            breakRuns(layer.spans);
            painter.paint(layer, layer.spans);
        }
        mostLayers = Math.max(mostLayers, highestCount());
        if (!nearestFirst) {
            tile.work().sort(mostLayers);
        }
    }

    private void sort() {
        int count = layers.size();
        if (order.length < count) {
            order = new long[2 * count];
            farthestFrom = new int[2 * count];
        }
        for (int i = 0; i < count; i++) {
            order[i] = (long) (layers.get(i).farthest + layers.get(i).nearest) << 32 | i;
        }
        Arrays.sort(order, 0, count);
    }

    private Layer sorted(int position) {
        return layers.get((int) order[position]);
    }

    /** Only layers whose depths meet, or nearly, can be out of order or lost decals; each group is looked at alone. */
    private int findTangledRows() {
        int count = layers.size();
        for (int i = count - 1, farthest = Integer.MAX_VALUE; i >= 0; i--) {
            farthest = Math.min(farthest, sorted(i).farthest);
            farthestFrom[i] = farthest;
        }
        int tangled = 0;
        for (int first = 0, end = 1, nearest = Integer.MIN_VALUE; end <= count; end++) {
            nearest = Math.max(nearest, sorted(end - 1).nearest);
            if (end == count || farthestFrom[end] > nearest + Decals.NARROW) {
                int suspects = end - first > 1 ? sharedRows(first, end) & ~tangled : 0;
                for (; suspects != 0; suspects &= suspects - 1) {
                    int y = Integer.numberOfTrailingZeros(suspects);
                    tangled |= isTangled(first, end, y) ? 1 << y : 0;
                }
                first = end;
            }
        }
        return tangled;
    }

    /** The rows in which two of these layers have a pixel in common. */
    private int sharedRows(int first, int end) {
        Arrays.fill(once, 0);
        int shared = 0;
        for (int i = first; i < end; i++) {
            Spans spans = sorted(i).spans;
            for (int y = spans.top; y < spans.bottom; y++) {
                int twice = once[y] & spans.rows[y];
                shared |= (twice | -twice) >>> 31 << y;
                once[y] |= spans.rows[y];
            }
        }
        return shared;
    }

    private boolean isTangled(int first, int end, int y) {
        Arrays.fill(lastKeys, Long.MIN_VALUE);
        boolean tangled = false;
        for (int i = first; i < end; i++) {
            Layer layer = sorted(i);
            double rowStart = layer.plane.rowStart(y);
            for (int left = layer.spans.row(y); left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                long key = (long) DepthPlane.depth(rowStart + x * layer.plane.perX) << 32 | (int) order[i];
                if (lastKeys[x] != Long.MIN_VALUE) {
                    checkOrder(Math.min(key, lastKeys[x]), Math.max(key, lastKeys[x]), x, y);
                }
                tangled |= key < lastKeys[x];
                lastKeys[x] = key;
            }
        }
        return tangled;
    }

    private void checkOrder(long behind, long inFront, int x, int y) {
        int lead = (int) (behind >> 32) - (int) (inFront >> 32);
        if ((int) behind > (int) inFront && Decals.isNarrow(lead) != 0) {
            decals.examine(layers.get((int) behind).spans.tag, layers.get((int) inFront).spans.tag, -lead, x, y);
        }
    }

    /** Neighbours with different numbers of layers before this one get it in different passes, so a run ends there. */
    private void breakRuns(Spans spans) {
        for (int y = spans.top; y < spans.bottom; y++) {
            int breaks = Spans.changes(spans.inVolume[y]);
            int carry = spans.rows[y];
            int at = y * COUNTER_BITS;
            for (int end = at + counterBits[y]; at < end; at++) {
                int bits = counters[at];
                breaks |= Spans.changes(bits);
                counters[at] = bits ^ carry;
                carry &= bits;
            }
            if (carry != 0) {
                counters[at] = carry;
                counterBits[y]++;
            }
            spans.breaks[y] = breaks;
        }
    }

    private int highestCount() {
        int highest = 0;
        for (int y = 0; y < Tile.SIDE; y++) {
            int count = 0;
            for (int bit = counterBits[y] - 1, leaders = -1; bit >= 0; bit--) {
                int ahead = leaders & counters[y * COUNTER_BITS + bit];
                leaders = ahead == 0 ? leaders : ahead;
                count |= ahead == 0 ? 0 : 1 << bit;
            }
            highest = Math.max(highest, count);
        }
        return highest;
    }
}
