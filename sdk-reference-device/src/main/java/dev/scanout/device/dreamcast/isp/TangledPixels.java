package dev.scanout.device.dreamcast.isp;

import java.util.Arrays;
import java.util.List;

/**
 * Draws the pixels whose layers are not in the order of the primitives as wholes. Each pixel gets a sorted queue. Then
 * the primitives are gone through again and again, and each draws the pixels at the head of whose queue it stands.
 */
final class TangledPixels {
    /** The queues are for as many rows at a time as this has room for, and at least one. */
    private static final int QUEUE_ROOM = 1 << 16;

    private static final int EFFORT_PER_ENTRY = 40;

    private final RowShader shader;
    private final Effort effort;
    private final int[] heads = new int[Tile.PIXELS];
    private final int[] ends = new int[Tile.PIXELS];
    private long[] queues = new long[0];

    TangledPixels(RowShader shader, Effort effort) {
        this.shader = shader;
        this.effort = effort;
    }

    /** {@code order} has the keys of the first {@code count} layers, sorted. It uses up the layers' rows. */
    void draw(List<Layer> layers, long[] order, int count, int[] tangled) {
        for (int top = 0, bottom = 0; top < Tile.SIDE; top = bottom) {
            int room = 0;
            do {
                room += Integer.bitCount(tangled[bottom++]) * count;
            } while (bottom < Tile.SIDE && room + Tile.SIDE * count <= QUEUE_ROOM);
            if (room > queues.length) {
                queues = new long[Math.max(room, QUEUE_ROOM)];
            }
            int left = room == 0 ? 0 : fillQueues(layers, order, count, tangled, top, bottom);
            while (left > 0) {
                effort.spend((long) count * (bottom - top + 4));
                for (int i = 0; i < count; i++) {
                    left -= drawTurn(layers, layers.get((int) order[i]), top, bottom);
                }
            }
        }
    }

    /** Leaves in each layer's rows the pixels where it comes first, and returns the entries in all queues. */
    private int fillQueues(List<Layer> layers, long[] order, int count, int[] tangled, int top, int bottom) {
        int entries = 0;
        int start = 0;
        for (int y = top; y < bottom; y++) {
            for (int mask = tangled[y]; mask != 0; mask &= mask - 1, start += count) {
                heads[pixel(mask, y)] = start;
                ends[pixel(mask, y)] = start;
            }
            for (int i = 0; i < count; i++) {
                enqueue(layers.get((int) order[i]), y, tangled[y]);
            }
            for (int mask = tangled[y]; mask != 0; mask &= mask - 1) {
                int pixel = pixel(mask, y);
                Arrays.sort(queues, heads[pixel], ends[pixel]);
                entries += ends[pixel] - heads[pixel];
                passOn(layers, pixel);
            }
        }
        effort.spend((long) EFFORT_PER_ENTRY * entries);
        return entries;
    }

    private void enqueue(Layer layer, int y, int tangled) {
        if (y >= layer.top && y < layer.bottom) {
            for (int mask = layer.rows[y] & tangled; mask != 0; mask &= mask - 1) {
                queues[ends[pixel(mask, y)]++] = layer.keyAt(Integer.numberOfTrailingZeros(mask), y);
            }
            layer.rows[y] = 0;
        }
    }

    private int drawTurn(List<Layer> layers, Layer layer, int top, int bottom) {
        int drawn = 0;
        for (int y = Math.max(top, layer.top); y < Math.min(bottom, layer.bottom); y++) {
            int turn = layer.rows[y];
            layer.rows[y] = 0;
            shader.shade(layer.tag, y, turn, layer.inVolume[y]);
            drawn += Integer.bitCount(turn);
            for (int mask = turn; mask != 0; mask &= mask - 1) {
                passOn(layers, pixel(mask, y));
            }
        }
        return drawn;
    }

    private void passOn(List<Layer> layers, int pixel) {
        if (heads[pixel] < ends[pixel]) {
            layers.get((int) queues[heads[pixel]++]).rows[pixel / Tile.SIDE] |= 1 << pixel;
        }
    }

    private static int pixel(int mask, int y) {
        return y * Tile.SIDE + Integer.numberOfTrailingZeros(mask);
    }
}
