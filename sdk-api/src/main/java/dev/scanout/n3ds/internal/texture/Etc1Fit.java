package dev.scanout.n3ds.internal.texture;

import dev.scanout.internal.image.Argb;
import dev.scanout.n3ds.internal.Etc1;

/** How well base colours fit the eight texels of half an ETC1 block. A score is the error times 8, plus the table. */
final class Etc1Fit {
    static final int TEXELS = 8;

    private final int[] red = new int[TEXELS];
    private final int[] green = new int[TEXELS];
    private final int[] blue = new int[TEXELS];
    private final int[] lead = new int[TEXELS];

    void setTexel(int i, int argb) {
        red[i] = Argb.red(argb);
        green[i] = Argb.green(argb);
        blue[i] = Argb.blue(argb);
    }

    /** The step that brings a base nearest to a texel. */
    int selector(int i, int base, int table) {
        int least = Integer.MAX_VALUE;
        for (int selector = 0; selector < 4; selector++) {
            int step = Etc1.step(table, selector);
            int r = Argb.clamp(Argb.red(base) + step);
            int g = Argb.clamp(Argb.green(base) + step);
            int b = Argb.clamp(Argb.blue(base) + step);
            least = Math.min(least, distance(i, r, g, b) << 2 | selector);
        }
        return least & 3;
    }

    /** A base's score, or the limit if that is less. */
    int score(int base, int limit) {
        int r = Argb.red(base);
        int g = Argb.green(base);
        int b = Argb.blue(base);
        int unstepped = 0;
        int farthest = 0;
        int leads = 0;
        for (int i = 0; i < TEXELS; i++) {
            unstepped += distance(i, r, g, b);
            farthest = Math.max(
                    farthest, Math.max(Math.abs(red[i] - r), Math.max(Math.abs(green[i] - g), Math.abs(blue[i] - b))));
            lead[i] = 2 * Math.abs(red[i] + green[i] + blue[i] - r - g - b);
            leads += lead[i];
        }
        int headroom = Math.min(Math.min(r, Math.min(g, b)), 255 - Math.max(r, Math.max(g, b)));
        int least = limit;
        // Once even the small step overshoots every texel, later tables are worse.
        for (int table = 0; table < Etc1.TABLES; table++) {
            int small = Etc1.step(table, 0);
            int large = Etc1.step(table, 1);
            // Steps too short to cover the mean lead leave at least this much error.
            int shortfall = leads / (6 * TEXELS) - large;
            if (shortfall > 0 && 3 * TEXELS * shortfall * shortfall > least >> 3) {
                continue;
            }
            // A clamped step matters only if it can come nearer to a texel than the small one does.
            boolean plain = large <= headroom || (small <= headroom && headroom + small >= 2 * farthest);
            int error = plain ? unstepped + change(small, large) : clampedError(r, g, b, small, large, least >> 3);
            least = Math.min(least, error << 3 | table);
            if (small >= farthest) {
                break;
            }
        }
        return least;
    }

    /** Without clamping, a step s toward a texel changes its error by 3s² less s times its lead. */
    private int change(int small, int large) {
        int change = 0;
        for (int i = 0; i < TEXELS; i++) {
            change += Math.min(small * (3 * small - lead[i]), large * (3 * large - lead[i]));
        }
        return change;
    }

    /** Gives up once past a limit. */
    private int clampedError(int r, int g, int b, int small, int large, int limit) {
        int error = 0;
        for (int i = 0; i < TEXELS && error <= limit; i++) {
            int up = Math.min(raised(i, r + small, g + small, b + small), raised(i, r + large, g + large, b + large));
            int down =
                    Math.min(lowered(i, r - small, g - small, b - small), lowered(i, r - large, g - large, b - large));
            error += Math.min(up, down);
        }
        return error;
    }

    private int raised(int i, int r, int g, int b) {
        return distance(i, Math.min(255, r), Math.min(255, g), Math.min(255, b));
    }

    private int lowered(int i, int r, int g, int b) {
        return distance(i, Math.max(0, r), Math.max(0, g), Math.max(0, b));
    }

    private int distance(int i, int r, int g, int b) {
        return (red[i] - r) * (red[i] - r) + (green[i] - g) * (green[i] - g) + (blue[i] - b) * (blue[i] - b);
    }
}
