package dev.scanout.device.dreamcast.tsp;

import java.util.Arrays;

/**
 * The fragments' base or offset colours, until they have been divided by z. A channel that is known beforehand goes
 * straight to the colours. Each other has a plane of its own, but red, green and blue share one where they are alike.
 */
final class ColorPlanes {
    /** A channel is divided to one more bit than it has, and then rounded. */
    static final int FRACTION_BITS = 9;

    static final int GREY = 4;

    private static final int[] SPREADS = {1, 1 << 8, 1 << 16, 1 << 24, 0x010101};

    final int[] colors;
    private final int[][] planes = new int[SPREADS.length][Fragments.ROOM];

    /** For each plane, the stretch of fragments that it has values for. */
    private final int[] firsts = new int[SPREADS.length];

    private final int[] ends = new int[SPREADS.length];

    ColorPlanes(int[] colors) {
        this.colors = colors;
    }

    /** Where to store some fragments' values of a channel, or of {@link #GREY}. */
    int[] plane(int number, int first, int end) {
        if (ends[number] == 0) {
            firsts[number] = first;
        } else if (ends[number] < first) {
            Arrays.fill(planes[number], ends[number], first, 0);
        }
        ends[number] = end;
        return planes[number];
    }

    /** Adds the planes to the colours, and empties them. */
    void divide(Divider divider, Fragments fragments) {
        for (int number = 0; number < planes.length; number++) {
            if (ends[number] > 0) {
                divider.divide(planes[number], fragments, firsts[number], ends[number]);
                add(planes[number], SPREADS[number], firsts[number], ends[number]);
                ends[number] = 0;
            }
        }
    }

    private void add(int[] quotients, int spread, int first, int end) {
        for (int i = first; i < end; i++) {
            int channel = (quotients[i] & ~(quotients[i] >> 31)) + 1 >>> 1;
            colors[i] += ((channel | 255 - channel >> 31) & 255) * spread;
        }
    }
}
