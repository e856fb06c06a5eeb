package dev.scanout.device.dreamcast.isp;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * Which opaque or punch-through primitive is seen at each pixel. It keeps the masks that each one won, in order: a
 * pixel belongs to the last to win it. Shading then gets each primitive's pixels together.
 */
final class Winners {
    private static final int MAX_WINS = 4 * Tile.PIXELS;

    /** Each is a tag, 5 bits of row, and a mask. */
    private final long[] wins = new long[MAX_WINS];

    private final int[] taken = new int[Tile.SIDE];
    private final int[] onRow = new int[Tile.SIDE];
    private final Spans spans = new Spans();
    private int count;

    void clear() {
        count = 0;
    }

    void addWholeTile(int tag) {
        for (int y = 0; y < Tile.SIDE; y++) {
            add(tag, y, -1);
        }
    }

    void add(Spans won) {
        for (int y = won.top; y < won.bottom; y++) {
            add(won.tag, y, won.rows[y]);
        }
    }

    /** Has the pixels that are seen shaded: all of them, or only those inside a volume. */
    void shade(SpanShader shader, Tile tile, boolean insideOnly) {
        dropHidden();
        tile.work().crowd(Ints.max(onRow));
        int[] inVolume = tile.inVolume;
        int next = -1;
        for (int i = 0; i < count; i++) {
            int tag = (int) (wins[i] >> 37);
            int y = (int) (wins[i] >> 32) & Tile.SIDE - 1;
            int mask = insideOnly ? (int) wins[i] & inVolume[y] : (int) wins[i];
            if (mask == 0) {
                continue;
            }
            if (next >= 0 && (tag != spans.tag || y < next)) {
                shader.shade(spans);
                next = -1;
            }
            if (next < 0) {
                spans.tag = tag;
                spans.top = y;
            }
            for (; next >= 0 && next < y; next++) {
                spans.rows[next] = 0;
            }
            spans.rows[y] = mask;
            spans.inVolume[y] = inVolume[y];
            spans.breaks[y] = Spans.changes(inVolume[y]);
            next = y + 1;
            spans.bottom = next;
        }
        if (next >= 0) {
            shader.shade(spans);
        }
        tile.work().crowd(0);
    }

    private void add(int tag, int y, int mask) {
        if (count == MAX_WINS) {
            dropHidden();
        }
        wins[count] = (long) (tag * Tile.SIDE + y) << 32 | mask & 0xFFFFFFFFL;
        count += (mask | -mask) >>> 31;
    }

    /** Leaves each pixel in one mask only, so that at most 1,024 are left. */
    private void dropHidden() {
        Arrays.fill(taken, 0);
        Arrays.fill(onRow, 0);
        int kept = count;
        for (int i = count - 1; i >= 0; i--) {
            long win = wins[i];
            int y = (int) (win >> 32) & Tile.SIDE - 1;
            int visible = (int) win & ~taken[y];
            int seen = (visible | -visible) >>> 31;
            taken[y] |= visible;
            onRow[y] += seen;
            wins[kept - 1] = win & ~0xFFFFFFFFL | visible & 0xFFFFFFFFL;
            kept -= seen;
        }
        System.arraycopy(wins, kept, wins, 0, count - kept);
        count -= kept;
    }
}
