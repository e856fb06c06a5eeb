package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;

/** The tile being shaded, and which of a pixel's points is. */
final class SamplePoint {
    /** The base-2 logarithms of the tile's middle, rounded down. They size an interpolant's unit. */
    int reachX;

    int reachY;
    int left;
    int top;
    boolean supersampled;
    boolean right;
    boolean below;

    void moveTo(Tile tile) {
        left = tile.left();
        top = tile.top();
        reachX = 31 - Integer.numberOfLeadingZeros(left + Tile.SIDE / 2);
        reachY = 31 - Integer.numberOfLeadingZeros(top + Tile.SIDE / 2);
    }

    /** Picks one of four: left and right, first above and then below. */
    void pick(boolean ofFour, int point) {
        supersampled = ofFour;
        right = (point & 1) != 0;
        below = (point & 2) != 0;
    }
}
