package dev.scanout.n3ds.internal.texture;

import dev.scanout.n3ds.internal.Etc1;

/** Gives each half of a block its mean colour, and the table that fits best around it. */
final class Etc1Encoder {
    long encode(int[] texels) {
        long block = 0;
        for (int half = 0; half < 2; half++) {
            int baseSum = 0;
            for (int c = 0; c < 3; c++) {
                int sum = 0;
                for (int i = 0; i < 8; i++) {
                    sum += texels[8 * half + i] >> 8 * c & 0xFF;
                }
                int level = (sum + 68) / 136;
                baseSum += 17 * level;
                block |= (long) level << (44 + 8 * c - 4 * half);
            }
            long best = 0;
            int least = Integer.MAX_VALUE;
            for (int table = 0; table < Etc1.TABLES; table++) {
                long bits = (long) table << Etc1.tableShift(half);
                int error = 0;
                for (int n = 8 * half; n < 8 * half + 8; n++) {
                    int offset =
                            ((texels[n] >> 16 & 0xFF) + (texels[n] >> 8 & 0xFF) + (texels[n] & 0xFF) - baseSum) / 3;
                    int selector = (offset < 0 ? 2 : 0)
                            | (2 * Math.abs(offset) > Etc1.step(table, 0) + Etc1.step(table, 1) ? 1 : 0);
                    int miss = offset - Etc1.step(table, selector);
                    error += miss * miss;
                    bits |= (long) (selector & 1) << n | (long) (selector & 2) << (15 + n);
                }
                if (error < least) {
                    least = error;
                    best = bits;
                }
            }
            block |= best;
        }
        return block;
    }
}
