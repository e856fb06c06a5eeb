package dev.scanout.device.dreamcast.isp;

import dev.scanout.device.dreamcast.memory.Vram;
import java.util.function.IntPredicate;

/**
 * Finds polygons that lie in the plane of the one under them and would win in exact arithmetic, but lose because each
 * triangle's depths are rounded differently. Nothing here changes what is drawn.
 */
final class Decals {
    /** The most steps of depth, each at most 2^-18 of z, by which rounding is blamed for a loss. */
    static final int NARROW = 255;

    /** How far a corner's own float may lie behind the plane that it is meant to be in, as a share of z. */
    private static final double FLOAT_ERROR = 0x1p-20;

    private static final double LEAST_LIFT = 0x1p-25;
    private static final double MOST_LIFT = 0x1p-10;

    /** Neighbours may both draw a pixel on their common edge, so only pixels this far inside both count. */
    private static final double MARGIN = 0.125;

    private final Vram vram;
    private final Tile tile;
    private final Primitives primitives;

    /** Whether a primitive only adds to the picture, so that its order among such does not show. */
    private final IntPredicate adds;

    /** What becomes of a polygon at exactly the stored depth. */
    enum Tie {
        WINS,
        LOSES,
        BY_ADDRESS
    }

    Decals(Vram vram, Primitives primitives, Tile tile, IntPredicate adds) {
        this.adds = adds;
        this.vram = vram;
        this.primitives = primitives;
        this.tile = tile;
    }

    /** 1 if a depth that leads the stored one by this much is just behind it or level with it, else 0. */
    static int isNarrow(int lead) {
        return (-lead & ~NARROW) == 0 ? 1 : 0;
    }

    /** Looks at the pixels that a layer lost narrowly. */
    void examine(Layer layer, int[] lost, Tie tie) {
        int decal = primitives.place(layer.spans.tag);
        int under = -1;
        boolean wouldWin = false;
        int deficit = -1;
        for (int y = layer.spans.top; y < layer.spans.bottom; y++) {
            for (int left = lost[y]; left != 0; left &= left - 1) {
                int x = Integer.numberOfTrailingZeros(left);
                int pixel = y * Tile.SIDE + x;
                if (tile.owners[pixel] != under) {
                    under = tile.owners[pixel];
                    wouldWin = wouldWin(decal, under, tie == Tie.WINS || (tie == Tie.BY_ADDRESS && decal > under));
                }
                int behind = tile.depths[pixel] - layer.plane.at(x, y);
                if (wouldWin && behind > deficit && holds(decal, x, y) && holds(under, x, y)) {
                    deficit = behind;
                }
            }
        }
        if (deficit >= 0) {
            tile.work().loseDecal(layer.spans.tag, deficit);
        }
    }

    /** Looks at a pixel where a sorted layer comes just behind one that was sent before it. */
    void examine(int decalTag, int underTag, int deficit, int x, int y) {
        if (deficit > tile.work().decalDeficit() && !(adds.test(decalTag) && adds.test(underTag))) {
            int decal = primitives.place(decalTag);
            int under = primitives.place(underTag);
            if (wouldWin(decal, under, true) && holds(decal, x, y) && holds(under, x, y)) {
                tile.work().loseDecal(decalTag, deficit);
            }
        }
    }

    /** Whether each corner of the decal lies in the other's plane, or a little in front of it. */
    private boolean wouldWin(int decal, int under, boolean winsTies) {
        if ((under & Primitives.PLACE_BACKGROUND) != 0) {
            return false;
        }
        double area = side(under, 0, 1, at(under, 2, 0), at(under, 2, 1));
        for (int corner = 0; corner < 3; corner++) {
            double x = at(decal, corner, 0);
            double y = at(decal, corner, 1);
            double z = side(under, 1, 2, x, y) * at(under, 0, 2)
                    + side(under, 2, 0, x, y) * at(under, 1, 2)
                    + side(under, 0, 1, x, y) * at(under, 2, 2);
            double lift = at(decal, corner, 2) * area / z - 1;
            if (!(lift > (winsTies ? -FLOAT_ERROR : LEAST_LIFT) && lift < MOST_LIFT)) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int place, int column, int row) {
        int corners = (place & Primitives.PLACE_QUAD) != 0 ? 4 : 3;
        double sign = Math.signum(side(place, 0, 1, at(place, 2, 0), at(place, 2, 1)));
        for (int from = 0; from < corners; from++) {
            int to = (from + 1) % corners;
            double length =
                    Math.abs(at(place, to, 0) - at(place, from, 0)) + Math.abs(at(place, to, 1) - at(place, from, 1));
            if (sign * side(place, from, to, tile.originX + column, tile.originY + row) < MARGIN * length) {
                return false;
            }
        }
        return true;
    }

    /** Twice the area of the triangle that two corners make with a point. */
    private double side(int place, int from, int to, double x, double y) {
        return (at(place, to, 0) - at(place, from, 0)) * (y - at(place, from, 1))
                - (at(place, to, 1) - at(place, from, 1)) * (x - at(place, from, 0));
    }

    private double at(int place, int corner, int axis) {
        return vram.floatAt(Primitives.vertexAt(place, corner) + axis);
    }
}
