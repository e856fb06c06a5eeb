package dev.scanout.device.nv1.graph;

/** Narrows ten bits a channel to five, by the chip's 16x16 ordered pattern. */
final class Ditherer {
    private static final int BLOCK_PHASES = 0xFC46;
    /** For each phase and step, which pixels of a 2x2 cell round up; bit {@code x + 2y} is the pixel at x, y. */
    private static final int[][] CELLS = {
        {0b0000, 0b0000, 0b1000, 0b0001, 0b1001, 0b1001, 0b1101, 0b1011},
        {0b0000, 0b0001, 0b0001, 0b1001, 0b1001, 0b1011, 0b1011, 0b1111}
    };
    /** For each pixel of the pattern, the steps that round up: red's and blue's in the low byte, green's in the next. */
    private static final int[] ROUNDS_UP = new int[256];

    static {
        for (int y = 0; y < 16; y++) {
            for (int x = 0; x < 16; x++) {
                int block = BLOCK_PHASES >> (y / 4 * 4 + x / 4) & 1;
                ROUNDS_UP[y * 16 + x] = steps(x, y, block) | steps(x, y, block ^ 1) << 8;
            }
        }
    }

    private Ditherer() {}

    static int narrow(int rgb, int x, int y) {
        int steps = ROUNDS_UP[(y & 15) * 16 + (x & 15)];
        return channel(rgb >> 20, steps) << 10 | channel(rgb >> 10, steps >> 8) << 5 | channel(rgb, steps);
    }

    private static int channel(int value, int steps) {
        return Math.min(31, (value >> 5 & 31) + (steps >> (value >> 2 & 7) & 1));
    }

    private static int steps(int x, int y, int block) {
        int steps = 0;
        for (int step = 0; step < 8; step++) {
            int phase = block ^ (step & (x ^ y) >> 1 & 1);
            steps |= (CELLS[phase][step] >> ((x & 1) + 2 * (y & 1)) & 1) << step;
        }
        return steps;
    }
}
