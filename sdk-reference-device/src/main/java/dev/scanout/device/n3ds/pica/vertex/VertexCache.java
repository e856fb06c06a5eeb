package dev.scanout.device.n3ds.pica.vertex;

import java.util.Arrays;

/** Finds the distinct vertices among a batch's indices, so that each is shaded once. */
final class VertexCache {
    /** For each index, its place in the batch plus {@link #base}; smaller values are from earlier batches. */
    private final int[] places = new int[1 << 16];

    private int base = 1;

    /** Lists the distinct indices and gives their number. Each index is replaced with its place in that list. */
    int gather(int[] indices, int count, int[] distinct) {
        if (base > Integer.MAX_VALUE / 2) {
            Arrays.fill(places, 0);
            base = 1;
        }
        int first = base;
        int found = 0;
        for (int i = 0; i < count; i++) {
            int index = indices[i];
            int place = places[index] - first;
            // Whether an index is new follows no pattern, so it is kept out of the branch predictor's way.
            int isNew = place >> 31;
            place += (found - place) & isNew;
            distinct[found] = index;
            found -= isNew;
            places[index] = first + place;
            indices[i] = place;
        }
        base += found;
        return found;
    }
}
