package dev.scanout.device.dreamcast.isp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.cut;
import static dev.scanout.device.dreamcast.isp.ChipFloat.exponent;
import static dev.scanout.device.dreamcast.isp.ChipFloat.minus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.plus;
import static dev.scanout.device.dreamcast.isp.ChipFloat.power;
import static dev.scanout.device.dreamcast.isp.ChipFloat.times;

/**
 * One edge of a primitive in a tile. Its value at a pixel is {@code start + column * perX + row * perY}, positive on
 * the inner side. Values within a narrow <i>zone</i> round zero count as on the edge, which is inside if it is a top or
 * a left one.
 */
final class Edge {
    private static final double OVERFLOW = 0x1p128;
    private static final int LAST = Tile.SIDE - 1;

    /** In halves of the slopes' last bit. An odd start stands for any that lies between two such bits. */
    private int start;

    private int perX;
    private int perY;
    private int zone;

    /** Whether all of the tile is inside. */
    private boolean open;

    /**
     * Takes up the edge from one corner to the next, and says whether any of the tile may be inside it.
     *
     * @param sign -1 if the primitive's determinant is negative, else 1
     */
    boolean set(double fromX, double fromY, double toX, double toY, double cross, int sign, Tile tile) {
        double across = minus(toX, fromX);
        double down = minus(toY, fromY);
        if (across == 0 && down == 0) {
            return takeAll();
        }
        double slopes = minus(times(across, tile.originY), times(down, tile.originX));
        double value = Math.abs(slopes) < OVERFLOW ? plus(slopes, cross) : slopes;
        if (Math.abs(value) >= OVERFLOW) {
            value = Math.copySign(OVERFLOW / 2, value);
        }
        int size = Math.max(exponent(across), exponent(down));
        int distance = exponent(value) - size;
        if (distance > 7) {
            return sign * value > 0 && takeAll();
        }
        double scale = power(21 - size);
        double exactStart = cut(value, 20) * scale;
        int wholeStart = (int) exactStart;
        start = sign * (2 * wholeStart + (exactStart == wholeStart ? 0 : value > 0 ? 1 : -1));
        perX = sign * 2 * (int) (cut(-down, 20) * scale);
        perY = sign * 2 * (int) (cut(across, 20) * scale);
        zone = 2 << Math.max(6, distance + 1);
        int acrossTile = LAST * perX;
        int downTile = LAST * perY;
        open = start + Math.min(0, acrossTile) + Math.min(0, downTile) > zone;
        return start + Math.max(0, acrossTile) + Math.max(0, downTile) >= -zone;
    }

    /** Takes the pixels that are outside from some rows. */
    void trim(int[] rows, int top, int bottom) {
        if (open) {
            return;
        }
        // The chip decides a whole row at once if its first value is in the zone.
        int tiedRow = (Math.abs(perX) <= zone ? perY : perX) > 0 ? -1 : 0;
        if (Math.abs(perX) > 2 * zone) {
            trimSteep(rows, top, bottom, tiedRow);
            return;
        }
        for (int y = top; y < bottom; y++) {
            int first = start + y * perY;
            rows[y] &= Math.abs(first) <= zone ? tiedRow : insideShallow(first);
        }
    }

    private boolean takeAll() {
        open = true;
        return true;
    }

    /** On a steep edge the zone belongs wholly to the right-hand side. The half keeps the quotient off whole numbers. */
    private void trimSteep(int[] rows, int top, int bottom, int tiedRow) {
        double scale = 0x1p32 / perX;
        double limit = perX > 0 ? -zone - 0.5 : zone + 0.5;
        int first = start + top * perY;
        // The first column beyond the edge, with 32 bits of fraction.
        long crossing = (long) ((limit - first) * scale) + (1L << 32);
        long step = (long) (-perY * scale);
        int flip = perX >> 31;
        for (int y = top; y < bottom; y++, first += perY, crossing += step) {
            int column = (int) (crossing >> 32);
            int mask = (-1 << (column & ~(column >> 31)) & column - Tile.SIDE >> 31) ^ flip;
            rows[y] &= Math.abs(first) <= zone ? tiedRow : mask;
        }
    }

    private int insideShallow(int first) {
        if (Math.abs(first) > zone + LAST * Math.abs(perX)) {
            return ~first >> 31;
        }
        int mask = 0;
        for (int x = 0, value = first; x <= LAST; x++, value += perX) {
            boolean inside = Math.abs(value) > zone ? value > 0 : x == LAST ? perX > 0 : value + perX >= -zone;
            mask |= inside ? 1 << x : 0;
        }
        return mask;
    }
}
