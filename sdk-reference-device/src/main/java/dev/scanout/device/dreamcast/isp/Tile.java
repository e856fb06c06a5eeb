package dev.scanout.device.dreamcast.isp;

import java.util.Arrays;

/** What the ISP keeps of the tile being drawn. Pixels lie row by row; a <i>mask</i> has bit x for column x of a row. */
public final class Tile {
    public static final int SIDE = 32;
    public static final int PIXELS = SIDE * SIDE;

    /** The tag of a pixel that has nothing left to shade. */
    public static final int NO_TAG = -1;

    public final int[] tags = new int[PIXELS];

    /** For each row, the pixels inside a volume of the opaque modifier list. */
    public final int[] inVolume = new int[SIDE];

    final float[] depths = new float[PIXELS];
    int left;
    int top;

    public void moveTo(int column, int row) {
        left = column * SIDE;
        top = row * SIDE;
    }

    public void clear(float depth, int tag) {
        Arrays.fill(depths, depth);
        Arrays.fill(tags, tag);
        Arrays.fill(inVolume, 0);
    }

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    /** The column after a mask's last pixel. */
    public static int endOf(int mask) {
        return SIDE - Integer.numberOfLeadingZeros(mask);
    }
}
