package dev.scanout.internal.mesh;

import java.util.Arrays;

/** Tables that are kept as one array, row after row. */
public final class Rows {
    private Rows() {}

    /** For each row, the number of the first that equals it. */
    public static int[] firstEqual(int[] cells, int width) {
        int[] first = new int[cells.length / width];
        int[] slots = new int[Integer.highestOneBit(first.length + 1) * 4];
        for (int row = 0; row < first.length; row++) {
            int at = row * width;
            long hash = 0;
            for (int i = 0; i < width; i++) {
                hash = (Long.rotateLeft(hash, 29) ^ cells[at + i]) * 0x9E3779B97F4A7C15L;
            }
            int slot = (int) (hash >>> 36) & (slots.length - 1);
            while (slots[slot] != 0
                    && !Arrays.equals(cells, at, at + width, cells, (slots[slot] - 1) * width, slots[slot] * width)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = row + 1;
            }
            first[row] = slots[slot] - 1;
        }
        return first;
    }

    /** The indices, each changed to that of the first vertex at the same place. */
    public static int[] byPosition(float[] positions, int[] indices) {
        int[] bits = new int[positions.length];
        Arrays.setAll(bits, i -> bits(positions[i]));
        return pick(firstEqual(bits, 3), 1, indices);
    }

    /** A float's bits, which are the same for both zeros. */
    public static int bits(float value) {
        return Float.floatToIntBits(value + 0f);
    }

    public static float[] pick(float[] cells, int width, int[] rows) {
        float[] picked = new float[rows.length * width];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(cells, rows[i] * width, picked, i * width, width);
        }
        return picked;
    }

    public static int[] pick(int[] cells, int width, int[] rows) {
        int[] picked = new int[rows.length * width];
        Arrays.setAll(picked, i -> cells[rows[i / width] * width + i % width]);
        return picked;
    }
}
