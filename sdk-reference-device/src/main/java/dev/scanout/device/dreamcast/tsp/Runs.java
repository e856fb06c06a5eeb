package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;

/** The runs of one primitive's pixels, laid end to end among the fragments. */
final class Runs {
    private static final int ROOM = Tile.PIXELS;

    /** Twice the screen position of each run's first sample. */
    final int[] doubleX = new int[ROOM];

    final int[] doubleY = new int[ROOM];

    /** The index that each run's first pixel has among the fragments, or would have if only part of it is shaded. */
    final int[] origins = new int[ROOM];

    final int[] lengths = new int[ROOM];
    int count;

    /** The fragments, from the first up to but without the end. */
    int first;

    int end;

    private final int[] toPixel = new int[ROOM];

    /** One at the first fragment of each run. With these, no loop has to stop at the end of a run. */
    private final int[] marks = new int[Fragments.ROOM];

    private int doubleLeft;
    private int doubleTop;

    /** The tile's first pixel is sampled at half of these coordinates. */
    void begin(int firstFragment, int sampleLeft, int sampleTop) {
        count = 0;
        first = firstFragment;
        end = firstFragment;
        doubleLeft = sampleLeft;
        doubleTop = sampleTop;
    }

    /** Adds the pixels of a mask. {@code starts} has a bit where each run starts, which may be before the mask. */
    void add(int y, int mask, int starts) {
        int stops = ~mask | starts;
        for (int left = mask; left != 0; count++) {
            int x = Integer.numberOfTrailingZeros(left);
            int beyond = -2 << x;
            int stop = Integer.numberOfTrailingZeros(stops & beyond);
            int start = Tile.SIDE - 1 - Integer.numberOfLeadingZeros(starts & ~beyond);
            doubleX[count] = doubleLeft + 2 * start;
            doubleY[count] = doubleTop + 2 * y;
            origins[count] = end - (x - start);
            toPixel[count] = y * Tile.SIDE + x - end;
            lengths[count] = stop - x;
            marks[end] = 1;
            end += stop - x;
            left &= (int) (-1L << stop);
        }
    }

    /** Adds the fragments, each with its run and its pixel. */
    void layOut(Fragments fragments) {
        int[] runOf = fragments.runs;
        int[] pixels = fragments.pixels;
        for (int i = first, run = -1; i < end; i++) {
            run += marks[i];
            marks[i] = 0;
            runOf[i] = run;
            pixels[i] = i + toPixel[run & toPixel.length - 1];
        }
        fragments.count = end;
    }

    /** The sum over the runs of their pixels' cost, or of a minimum where that is more. */
    int cost(int minimum, int perPixel) {
        int cost = 0;
        for (int run = 0; run < count; run++) {
            cost += Math.max(minimum, lengths[run] * perPixel);
        }
        return cost;
    }
}
