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

    private final Tile tile;
    private final Rasterizer rasterizer;
    private final Volumes volumes;
    private final RowShader shader;
    private final Effort effort;
    private final List<Layer> layers = new ArrayList<>();
    private final float[] nearestSoFar = new float[Tile.PIXELS];
    private final int[] tangled = new int[Tile.SIDE];
    private long[] order = new long[64];
    private final TangledPixels tangledPixels;
    private int count;

    public LayerSorter(Tile tile, Rasterizer rasterizer, Volumes volumes, RowShader shader, Effort effort) {
        this.tile = tile;
        this.rasterizer = rasterizer;
        this.volumes = volumes;
        this.shader = shader;
        this.effort = effort;
        tangledPixels = new TangledPixels(shader, effort);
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
        tangledPixels.draw(layers, order, count, tangled);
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
            rasterizer.testAtLeastAsNear();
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
            layers.add(new Layer(count));
        }
        if (count == order.length) {
            order = Arrays.copyOf(order, 2 * count);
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

    /** Equal depths count as tangled too, and so may hidden pixels: that costs time, but never changes the result. */
    private void findTangles() {
        Arrays.fill(nearestSoFar, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < count; i++) {
            Layer layer = sorted(i);
            for (int y = layer.top; layer.overlapsInDepth && y < layer.bottom; y++) {
                tangled[y] |= findTangles(layer, y);
            }
        }
    }

    private int findTangles(Layer layer, int y) {
        int first = Integer.numberOfTrailingZeros(layer.rows[y]);
        int end = Tile.endOf(layer.rows[y]);
        int found = 0;
        double exactZ = layer.rowZ[y] + layer.zPerX * first;
        for (int x = first; x < end; x++, exactZ += layer.zPerX) {
            float z = (float) exactZ;
            if (z <= nearestSoFar[y * Tile.SIDE + x]) {
                found |= 1 << x;
            }
            nearestSoFar[y * Tile.SIDE + x] = z;
        }
        return found;
    }
}
