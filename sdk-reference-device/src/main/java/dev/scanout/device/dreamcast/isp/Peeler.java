package dev.scanout.device.dreamcast.isp;

import java.util.Arrays;

/** Sorts the layers of some rows pixel by pixel, and hands them out as the chip does: one of each pixel in a pass. */
final class Peeler {
    /** The queues are for as many rows at a time as this has room for, and at least one. */
    private static final int QUEUE_ROOM = 1 << 16;

    private static final int EFFORT_PER_ENTRY = 40;

    private final Layers layers;
    private final Effort effort;
    private final Spans spans = new Spans();
    private final int[] heads = new int[Tile.PIXELS];
    private final int[] lengths = new int[Tile.PIXELS];
    private final int[] waiting = new int[Tile.SIDE];
    private final int[] inPass = new int[Tile.PIXELS];
    private long[] queues = new long[0];

    Peeler(Layers layers, Effort effort) {
        this.layers = layers;
        this.effort = effort;
    }

    /**
     * Draws a set of rows and takes them out of the layers. Returns the most layers that a pixel had.
     *
     * @param order has the layers' numbers in its low halves, nearly sorted from far to near
     */
    int draw(long[] order, int rows, boolean nearestFirst, LayerSorter.Painter painter) {
        int rowRoom = Tile.SIDE * layers.size();
        if (rows != 0 && queues.length < Math.max(rowRoom, QUEUE_ROOM)) {
            queues = new long[Math.max(rowRoom, QUEUE_ROOM)];
        }
        int mostPasses = 0;
        for (int left = rows; left != 0; ) {
            int band = 0;
            for (int start = 0; left != 0 && start + rowRoom <= queues.length; start += rowRoom) {
                fillQueues(order, Integer.numberOfTrailingZeros(left), start);
                band |= Integer.lowestOneBit(left);
                left &= left - 1;
            }
            int passes = 0;
            while (drawPass(band, passes, nearestFirst, painter)) {
                passes++;
            }
            mostPasses = Math.max(mostPasses, passes);
        }
        return mostPasses;
    }

    private void fillQueues(long[] order, int y, int start) {
        int first = y * Tile.SIDE;
        for (int x = 0; x < Tile.SIDE; x++) {
            heads[first + x] = start + x * layers.size();
            lengths[first + x] = 0;
        }
        waiting[y] = 0;
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get((int) order[i]);
            int mask = layer.spans.row(y);
            for (int left = mask; left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                queues[heads[first + x] + lengths[first + x]++] = (long) layer.plane.at(x, y) << 32 | (int) order[i];
            }
            waiting[y] |= mask;
            layer.spans.rows[y] = 0;
        }
        for (int pixel = first; pixel < first + Tile.SIDE; pixel++) {
            Arrays.sort(queues, heads[pixel], heads[pixel] + lengths[pixel]);
            effort.spend((long) EFFORT_PER_ENTRY * lengths[pixel]);
        }
    }

    private boolean drawPass(int band, int pass, boolean nearestFirst, LayerSorter.Painter painter) {
        int count = 0;
        for (int rows = band; rows != 0; rows &= rows - 1) {
            int y = Integer.numberOfTrailingZeros(rows);
            for (int left = waiting[y]; left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                int pixel = y * Tile.SIDE + x;
                int after = lengths[pixel] - 1 - pass;
                int number = (int) queues[heads[pixel] + (nearestFirst ? after : pass)];
                Layer layer = layers.get(number);
                if (layer.peeledRows == 0) {
                    inPass[count++] = number;
                }
                layer.peeledRows |= 1 << y;
                layer.peeled[y] |= 1 << x;
                waiting[y] &= after == 0 ? ~(1 << x) : -1;
            }
        }
        for (int i = 0; i < count; i++) {
            Layer layer = layers.get(inPass[i]);
            takePeeled(layer);
            painter.paint(layer, spans);
        }
        return count > 0;
    }

    private void takePeeled(Layer layer) {
        spans.tag = layer.spans.tag;
        spans.top = Integer.numberOfTrailingZeros(layer.peeledRows);
        spans.bottom = Tile.SIDE - Integer.numberOfLeadingZeros(layer.peeledRows);
        for (int y = spans.top; y < spans.bottom; y++) {
            spans.rows[y] = layer.peeled[y];
            spans.inVolume[y] = layer.spans.inVolume[y];
            spans.breaks[y] = Spans.changes(spans.inVolume[y]);
            layer.peeled[y] = 0;
        }
        layer.peeledRows = 0;
    }
}
