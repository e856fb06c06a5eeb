package dev.scanout.device.dreamcast.isp;

import dev.scanout.dreamcast.RenderWords;

/** Thins a layer's pixels by the tile's depths. */
final class DepthTest {
    private static final int EQUAL = 2;
    private static final int GREATER = 4;
    private static final int MIN = Integer.MIN_VALUE;
    private static final int MAX = Integer.MAX_VALUE;

    /** Each comparison passes where its bias plus the lead over the stored depth, wrapping, is below its limit. */
    private static final int[] BIASES = {0, 0, MIN, 0, MAX, MAX, MIN, 0};

    private static final int[] LIMITS = {MIN, 0, MIN + 1, 1, 0, MAX, 0, MAX};

    private final Primitives primitives;
    private final Tile tile;
    private final Decals decals;

    /** For each row, the pixels that the last layer lost narrowly. */
    private final int[] nearMisses = new int[Tile.SIDE];

    DepthTest(Primitives primitives, Tile tile, Decals decals) {
        this.primitives = primitives;
        this.tile = tile;
        this.decals = decals;
    }

    /** For opaque and pre-sorted polygons: applies the polygon's own comparison, and stores what it asks for. */
    void asAsked(Layer layer) {
        Spans spans = layer.spans;
        // A comparison's code has a bit for each outcome that passes: less, equal, greater.
        int comparison = RenderWords.DEPTH_TEST.get(primitives.isp(spans.tag));
        boolean writes = primitives.writesDepth(spans.tag);
        int owner = primitives.place(spans.tag);
        int missed = 0;
        for (int y = spans.top; y < spans.bottom; y++) {
            nearMisses[y] = compareRow(layer, y, comparison, writes, owner);
            missed |= nearMisses[y];
        }
        if (missed != 0 && (comparison & GREATER) != 0) {
            decals.examine(layer, nearMisses, (comparison & EQUAL) != 0 ? Decals.Tie.WINS : Decals.Tie.LOSES);
        }
    }

    /**
     * For punch-through and sorted polygons: keeps the pixels that are nearer, or as near and later in memory. Says
     * whether any is left.
     */
    boolean byKey(Layer layer) {
        Spans spans = layer.spans;
        int owner = primitives.place(spans.tag);
        int missed = 0;
        for (int y = spans.top; y < spans.bottom; y++) {
            nearMisses[y] = compareKeys(layer, y, owner);
            missed |= nearMisses[y];
        }
        if (missed != 0) {
            decals.examine(layer, nearMisses, Decals.Tie.BY_ADDRESS);
        }
        return spans.count() > 0;
    }

    /** Stores the layer's depth and address wherever they make the greater key. */
    void raise(Layer layer, Spans spans) {
        int owner = primitives.place(spans.tag);
        for (int y = spans.top; y < spans.bottom; y++) {
            for (int left = spans.rows[y]; left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                int depth = layer.plane.at(x, y);
                int pixel = y * Tile.SIDE + x;
                if (isAbove(depth, owner, pixel)) {
                    tile.depths[pixel] = depth;
                    tile.owners[pixel] = owner;
                }
            }
        }
    }

    /** The rasterizer's rows have no gaps. */
    private int compareRow(Layer layer, int y, int comparison, boolean writes, int owner) {
        int[] depths = tile.depths;
        int[] owners = tile.owners;
        int bias = BIASES[comparison];
        int limit = LIMITS[comparison];
        int passed = layer.spans.rows[y];
        int first = Integer.numberOfTrailingZeros(passed);
        int end = y * Tile.SIDE + first + Integer.bitCount(passed);
        double perX = layer.plane.perX;
        double z = layer.plane.rowStart(y) + first * perX;
        int missed = 0;
        for (int pixel = y * Tile.SIDE + first; pixel < end; pixel++, z += perX) {
            int depth = DepthPlane.depth(z);
            int lead = depth - depths[pixel];
            if (lead + bias < limit) {
                owners[pixel] = owner;
                if (writes) {
                    depths[pixel] = depth;
                }
            } else {
                passed ^= 1 << pixel;
                missed |= Decals.isNarrow(lead) << pixel;
            }
        }
        layer.spans.rows[y] = passed;
        return missed;
    }

    private int compareKeys(Layer layer, int y, int owner) {
        double rowStart = layer.plane.rowStart(y);
        double perX = layer.plane.perX;
        int passed = layer.spans.rows[y];
        int missed = 0;
        for (int left = passed; left != 0; left &= left - 1) {
            int x = Integer.numberOfTrailingZeros(left);
            int pixel = y * Tile.SIDE + x;
            int depth = DepthPlane.depth(rowStart + x * perX);
            if (!isAbove(depth, owner, pixel)) {
                passed ^= 1 << x;
                missed |= Decals.isNarrow(depth - tile.depths[pixel]) << x;
            }
        }
        layer.spans.rows[y] = passed;
        return missed;
    }

    private boolean isAbove(int depth, int owner, int pixel) {
        return depth > tile.depths[pixel] || (depth == tile.depths[pixel] && owner > tile.owners[pixel]);
    }
}
