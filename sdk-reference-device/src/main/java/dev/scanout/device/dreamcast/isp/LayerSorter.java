package dev.scanout.device.dreamcast.isp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Draws a translucent list so that each pixel gets its layers from far to near, and equal depths in list order.
 *
 * <p>The primitives are sorted as wholes, which is right for nearly all pixels. Those for which it is not, where
 * primitives cut through each other, are found, left out, and then sorted one by one.
 */
public final class LayerSorter {
    /** Bounds the memory that one tile can take. */
    private static final int MAX_LAYERS = 1 << 15;

    private static final int EFFORT_PER_TANGLED_PIXEL = 80;

    private final Tile tile;
    private final Rasterizer rasterizer;
    private final Volumes volumes;
    private final RowShader shader;
    private final Effort effort;
    private final List<Layer> layers = new ArrayList<>();
    private final long[] nearestSoFar = new long[Tile.PIXELS];
    private final int[] tangled = new int[Tile.SIDE];
    private long[] order = new long[64];
    private long[] pixelOrder = new long[64];
    private int count;

    /** What is visible of one primitive. Its keys order by depth, then by its number in {@link #layers}. */
    private static final class Layer {
        final int[] rows = new int[Tile.SIDE];
        final int[] inVolume = new int[Tile.SIDE];
        final double[] rowZ = new double[Tile.SIDE];
        int number;
        int tag;
        int top;
        int bottom;
        double zPerX;
        long farthest;
        long nearest;
        boolean overlapsInDepth;

        long keyAt(int x, int y) {
            return key(rowZ[y] + zPerX * x);
        }

        long key(double z) {
            int bits = Float.floatToRawIntBits((float) z);
            return (long) (bits ^ bits >> 31 >>> 1) << 32 | number;
        }
    }

    public LayerSorter(Tile tile, Rasterizer rasterizer, Volumes volumes, RowShader shader, Effort effort) {
        this.tile = tile;
        this.rasterizer = rasterizer;
        this.volumes = volumes;
        this.shader = shader;
        this.effort = effort;
    }

    public void draw(Primitives.Range list, Primitives.Range modifiers) {
        float nearestOpaque = nearestDepth();
        count = 0;
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag)) {
                addLayer(tag, modifiers, nearestOpaque);
            }
        }
        Arrays.sort(order, 0, count);
        Arrays.fill(tangled, 0);
        if (markDepthOverlaps()) {
            findTangles();
        }
        for (int i = 0; i < count; i++) {
            Layer layer = sorted(i);
            for (int y = layer.top; y < layer.bottom; y++) {
                shader.shade(layer.tag, y, layer.rows[y] & ~tangled[y], layer.inVolume[y]);
            }
        }
        for (int y = 0; y < Tile.SIDE; y++) {
            for (int mask = tangled[y]; mask != 0; mask &= mask - 1) {
                drawPixel(Integer.numberOfTrailingZeros(mask), y);
            }
        }
    }

    private float nearestDepth() {
        float nearest = Float.NEGATIVE_INFINITY;
        for (float depth : tile.depths) {
            if (depth > nearest) {
                nearest = depth;
            }
        }
        return nearest;
    }

    private void addLayer(int tag, Primitives.Range modifiers, float nearestOpaque) {
        Plane plane = rasterizer.plane;
        double lastZ = rasterizer.lastZ(tag);
        double farthest = Math.min(Math.min(plane.z0, plane.z1), Math.min(plane.z2, lastZ));
        double nearest = Math.max(Math.max(plane.z0, plane.z1), Math.max(plane.z2, lastZ));
        if (farthest < nearestOpaque) {
            rasterizer.test(Rasterizer.AT_LEAST_AS_NEAR);
        }
        Layer layer = nextLayer();
        layer.tag = tag;
        layer.top = rasterizer.top();
        layer.bottom = rasterizer.bottom();
        layer.zPerX = plane.zPerX;
        layer.farthest = layer.key(farthest);
        layer.nearest = layer.key(nearest);
        int columns = 0;
        for (int y = layer.top; y < layer.bottom; y++) {
            layer.rows[y] = rasterizer.rows[y];
            layer.rowZ[y] = plane.zAt(0, y);
            columns |= layer.rows[y];
        }
        if (columns != 0) {
            volumes.markLayer(modifiers, tag, rasterizer, layer.inVolume);
            double middleX = (Integer.numberOfTrailingZeros(columns) + Tile.endOf(columns) - 1) * 0.5;
            double middleZ = plane.zAt(middleX, (layer.top + layer.bottom - 1) * 0.5);
            order[count++] = layer.key(Math.max(farthest, Math.min(nearest, middleZ)));
        }
    }

    private Layer nextLayer() {
        if (count == MAX_LAYERS) {
            effort.spend(Effort.LIMIT + 1);
        }
        if (count == layers.size()) {
            layers.add(new Layer());
            layers.get(count).number = count;
        }
        if (count == order.length) {
            order = Arrays.copyOf(order, 2 * count);
            pixelOrder = new long[2 * count];
        }
        return layers.get(count);
    }

    private Layer sorted(int position) {
        return layers.get((int) order[position]);
    }

    /** A layer that is wholly nearer than all before it and wholly farther than all after it cannot be out of order. */
    private boolean markDepthOverlaps() {
        long nearest = Long.MIN_VALUE;
        boolean any = false;
        for (int i = 0; i < count; i++) {
            Layer layer = sorted(i);
            layer.overlapsInDepth = layer.farthest < nearest;
            any |= layer.overlapsInDepth;
            nearest = Math.max(nearest, layer.nearest);
        }
        long farthest = Long.MAX_VALUE;
        for (int i = count - 1; i >= 0; i--) {
            Layer layer = sorted(i);
            layer.overlapsInDepth |= layer.nearest > farthest;
            farthest = Math.min(farthest, layer.farthest);
        }
        return any;
    }

    private void findTangles() {
        Arrays.fill(nearestSoFar, Long.MIN_VALUE);
        for (int i = 0; i < count; i++) {
            Layer layer = sorted(i);
            for (int y = layer.top; layer.overlapsInDepth && y < layer.bottom; y++) {
                for (int mask = layer.rows[y]; mask != 0; mask &= mask - 1) {
                    int x = Integer.numberOfTrailingZeros(mask);
                    long key = layer.keyAt(x, y);
                    if (key < nearestSoFar[y * Tile.SIDE + x]) {
                        tangled[y] |= 1 << x;
                    }
                    nearestSoFar[y * Tile.SIDE + x] = key;
                }
            }
        }
    }

    private void drawPixel(int x, int y) {
        int depth = 0;
        for (int i = 0; i < count; i++) {
            Layer layer = sorted(i);
            if (y >= layer.top && y < layer.bottom && (layer.rows[y] >>> x & 1) != 0) {
                pixelOrder[depth++] = layer.keyAt(x, y);
            }
        }
        effort.spend(4L * count + (long) EFFORT_PER_TANGLED_PIXEL * depth);
        Arrays.sort(pixelOrder, 0, depth);
        for (int i = 0; i < depth; i++) {
            Layer layer = layers.get((int) pixelOrder[i]);
            shader.shade(layer.tag, y, 1 << x, layer.inVolume[y]);
        }
    }
}
