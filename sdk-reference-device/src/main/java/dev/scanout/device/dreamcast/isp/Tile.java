package dev.scanout.device.dreamcast.isp;

import java.util.Arrays;

/**
 * What the ISP keeps of the tile being drawn. Pixels lie row by row; a <i>mask</i> has bit x for column x of a row.
 *
 * <p>The chip keeps a tag for each pixel. This keeps the masks that each primitive won, in order, which says the same:
 * a pixel belongs to the last to win it. Shading then gets each primitive's pixels together.
 */
public final class Tile {
    public static final int SIDE = 32;
    public static final int PIXELS = SIDE * SIDE;

    private static final int MAX_WINS = 4 * PIXELS;

    final float[] depths = new float[PIXELS];

    /** For each row, the pixels inside a volume of the opaque modifier list. */
    final int[] inVolume = new int[SIDE];

    int left;
    int top;

    /** Each is a tag, 5 bits of row, and a mask. */
    private final long[] wins = new long[MAX_WINS];

    private final int[] taken = new int[SIDE];
    private int winCount;

    public void moveTo(int column, int row) {
        left = column * SIDE;
        top = row * SIDE;
    }

    public void clear(float depth, int tag) {
        Arrays.fill(depths, depth);
        Arrays.fill(inVolume, 0);
        winCount = 0;
        for (int y = 0; y < SIDE; y++) {
            win(tag, y, -1);
        }
    }

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    /** The column after a mask's last pixel. */
    static int endOf(int mask) {
        return SIDE - Integer.numberOfLeadingZeros(mask);
    }

    /** Has each pixel that was won since the last call shaded, once. */
    public void shadeVisible(RowShader shader) {
        dropHidden();
        for (int i = 0; i < winCount; i++) {
            int y = (int) (wins[i] >> 32) & SIDE - 1;
            shader.shade((int) (wins[i] >> 37), y, (int) wins[i], inVolume[y]);
        }
        winCount = 0;
    }

    void win(int tag, int y, int mask) {
        if (winCount == MAX_WINS) {
            dropHidden();
        }
        wins[winCount] = (long) (tag * SIDE + y) << 32 | mask & 0xFFFFFFFFL;
        winCount += (mask | -mask) >>> 31;
    }

    /** Leaves each pixel in one mask only, so that at most 1,024 are left. */
    private void dropHidden() {
        Arrays.fill(taken, 0);
        int kept = winCount;
        for (int i = winCount - 1; i >= 0; i--) {
            long win = wins[i];
            int y = (int) (win >> 32) & SIDE - 1;
            int visible = (int) win & ~taken[y];
            taken[y] |= visible;
            wins[kept - 1] = win & ~0xFFFFFFFFL | visible & 0xFFFFFFFFL;
            kept -= (visible | -visible) >>> 31;
        }
        System.arraycopy(wins, kept, wins, 0, winCount - kept);
        winCount -= kept;
    }
}
