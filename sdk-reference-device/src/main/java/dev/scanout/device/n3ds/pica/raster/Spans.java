package dev.scanout.device.n3ds.pica.raster;

import dev.scanout.device.n3ds.pica.raster.RasterState.Box;
import java.util.Arrays;

/** The runs of pixels that one triangle covers, each within a row and none empty. No two overlap, so any order will do. */
final class Spans {
    /** For each, its row, its first column and its last. */
    private int[] values = new int[3 * 64];

    private int count;

    int count() {
        return count;
    }

    int row(int span) {
        return values[3 * span];
    }

    int first(int span) {
        return values[3 * span + 1];
    }

    int last(int span) {
        return values[3 * span + 2];
    }

    void clear() {
        count = 0;
    }

    void add(int row, int first, int last) {
        if (3 * count == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[3 * count] = row;
        values[3 * count + 1] = first;
        values[3 * count + 2] = last;
        count += first <= last ? 1 : 0;
    }

    /** Takes away the pixels in a box. */
    void cutOut(Box hole) {
        int[] old = takeAll();
        for (int at = 0; at < old.length; at += 3) {
            int row = old[at];
            if (row < hole.bottom() || row > hole.top()) {
                add(row, old[at + 1], old[at + 2]);
            } else {
                add(row, old[at + 1], Math.min(old[at + 2], hole.left() - 1));
                add(row, Math.max(old[at + 1], hole.right() + 1), old[at + 2]);
            }
        }
    }

    /** Cuts the longer spans into pieces of at most a length. */
    void split(int longest) {
        int[] old = takeAll();
        for (int at = 0; at < old.length; at += 3) {
            for (int first = old[at + 1]; first <= old[at + 2]; first += longest) {
                add(old[at], first, Math.min(old[at + 2], first + longest - 1));
            }
        }
    }

    private int[] takeAll() {
        int[] all = Arrays.copyOf(values, 3 * count);
        clear();
        return all;
    }
}
