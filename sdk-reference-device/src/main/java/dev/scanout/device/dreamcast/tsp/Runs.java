package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Spans;
import dev.scanout.device.dreamcast.isp.Tile;
import java.util.Arrays;

/**
 * Lays one primitive's runs end to end among the fragments. Each fragment gets a <i>place</i>: twice the screen position
 * of its run's first sample, and how many pixels along the run it lies.
 */
final class Runs {
    private static final int X_SHIFT = 5;
    private static final int Y_SHIFT = 18;

    int count;

    /** The fragments, from the first up to but without the end. */
    int first;

    int end;

    /** The screen's rectangle round all sample points. */
    int left;

    int top;
    int right;
    int bottom;

    /** The sum over the runs of their pixels' cost, or of a minimum where that is more. */
    int cost;

    /** How far the place jumps at the first fragment of each run. With these, no loop stops at the end of a run. */
    private final int[] jumps = new int[Fragments.ROOM];

    static int doubleX(int place) {
        return place >>> X_SHIFT & (1 << Y_SHIFT - X_SHIFT) - 1;
    }

    static int doubleY(int place) {
        return place >>> Y_SHIFT;
    }

    static int along(int place) {
        return place & Tile.SIDE - 1;
    }

    /** Gives each fragment the index of its pixel in the tile. */
    static void findPixels(Fragments fragments) {
        int[] places = fragments.places;
        int[] pixels = fragments.pixels;
        for (int i = 0; i < fragments.count; i++) {
            pixels[i] = places[i] >> Y_SHIFT + 1 - 5 & 0x3E0 | (places[i] >> X_SHIFT + 1) + places[i] & 0x1F;
        }
    }

    /** Adds fragments for the {@code chosen} pixels of some spans. A run may start at a pixel that is not chosen. */
    void add(Spans spans, int[] chosen, Tile tile, boolean centered, ShadingCost rates, Fragments fragments) {
        int corner =
                (2 * tile.top() << Y_SHIFT | 2 * tile.left() << X_SHIFT) + (centered ? 1 << Y_SHIFT | 1 << X_SHIFT : 0);
        int next = fragments.count;
        int runs = 0;
        int sum = 0;
        int columns = 0;
        int expected = 0;
        for (int y = spans.top; y < spans.bottom; y++) {
            int mask = chosen[y];
            int starts = spans.rows[y] & (~(spans.rows[y] << 1) | spans.breaks[y]);
            columns |= mask;
            for (int stops = ~mask | starts; mask != 0; runs++) {
                int x = Integer.numberOfTrailingZeros(mask);
                int beyond = -2 << x;
                int length = Integer.numberOfTrailingZeros(stops & beyond) - x;
                int start = Tile.SIDE - 1 - Integer.numberOfLeadingZeros(starts & ~beyond);
                int place = corner + (2 * y << Y_SHIFT) + (2 * start << X_SHIFT) + x - start;
                jumps[next] = place - expected;
                expected = place + length;
                next += length;
                sum += rates.ofRun(length);
                mask &= beyond << length - 1;
            }
        }
        count = runs;
        cost = sum;
        first = fragments.count;
        end = next;
        left = tile.left() + Integer.numberOfTrailingZeros(columns);
        right = tile.left() + Tile.SIDE - Integer.numberOfLeadingZeros(columns);
        top = tile.top() + spans.top;
        bottom = tile.top() + spans.bottom;
        layOut(fragments.places);
        fragments.count = next;
    }

    private void layOut(int[] places) {
        for (int i = first, place = -1; i < end; i++) {
            place += jumps[i] + 1;
            places[i] = place;
        }
        Arrays.fill(jumps, first, end, 0);
    }
}
