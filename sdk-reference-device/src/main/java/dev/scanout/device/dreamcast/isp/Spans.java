package dev.scanout.device.dreamcast.isp;

/**
 * Some pixels of one primitive in a tile, as a mask for each row from {@link #top} up to {@link #bottom}.
 *
 * <p>The TSP steps along each <i>run</i>, an unbroken stretch of a row, so where a run starts shows in the last bits.
 */
public final class Spans {
    public final int[] rows = new int[Tile.SIDE];

    /** Where a run starts though the pixel before is in {@link #rows} too. */
    public final int[] breaks = new int[Tile.SIDE];

    public final int[] inVolume = new int[Tile.SIDE];
    public int tag;
    public int top;
    public int bottom;

    /** The pixels that differ from the one to their left. */
    static int changes(int mask) {
        return mask ^ mask << 1;
    }

    /** The mask of any row of the tile. */
    int row(int y) {
        return y >= top && y < bottom ? rows[y] : 0;
    }

    public int count() {
        int count = 0;
        for (int y = top; y < bottom; y++) {
            count += Integer.bitCount(rows[y]);
        }
        return count;
    }
}
