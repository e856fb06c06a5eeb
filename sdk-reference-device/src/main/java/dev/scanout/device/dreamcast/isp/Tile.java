package dev.scanout.device.dreamcast.isp;

import java.util.Arrays;

/** What the ISP keeps of the tile being drawn. Pixels lie row by row; a <i>mask</i> has bit x for column x of a row. */
public final class Tile {
    public static final int SIDE = 32;
    public static final int PIXELS = SIDE * SIDE;

    final int[] depths = new int[PIXELS];

    /** For each pixel, the {@link Primitives#place} of the polygon that last passed there. */
    final int[] owners = new int[PIXELS];

    /** For each row, the pixels inside a volume of the opaque modifier list. */
    final int[] inVolume = new int[SIDE];

    /** Where the first pixel is sampled for coverage and depth. */
    double originX;

    double originY;
    private int left;
    private int top;
    private EntryWork work = new EntryWork();

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    /** The account of the region entry being drawn. */
    public EntryWork work() {
        return work;
    }

    void moveTo(int column, int row, double center, EntryWork entryWork) {
        left = column * SIDE;
        top = row * SIDE;
        originX = left + center;
        originY = top + center;
        work = entryWork;
    }

    int nearestDepth() {
        int nearest = DepthPlane.FARTHEST;
        for (int depth : depths) {
            nearest = Math.max(nearest, depth);
        }
        return nearest;
    }

    boolean hasPixelInVolume() {
        int any = 0;
        for (int mask : inVolume) {
            any |= mask;
        }
        return any != 0;
    }

    void clear(int depth, int owner) {
        Arrays.fill(depths, depth);
        Arrays.fill(owners, owner);
        Arrays.fill(inVolume, 0);
    }
}
