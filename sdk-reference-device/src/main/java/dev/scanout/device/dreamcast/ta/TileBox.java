package dev.scanout.device.dreamcast.ta;

import dev.scanout.dreamcast.TaWords;

/** A rectangle of tiles, both ends included. It is empty if an end lies before its start. */
record TileBox(int left, int top, int right, int bottom) {
    static final TileBox EMPTY = new TileBox(Integer.MAX_VALUE, Integer.MAX_VALUE, -1, -1);

    private static final int BEYOND_ANY_GRID = Float.floatToRawIntBits(4096);

    /** The tile of a coordinate; -1 if it has the sign bit. Compared as bits, a NaN counts as the infinity of its sign. */
    static int tileOf(int floatBits) {
        if (floatBits < 0) {
            return -1;
        }
        return (int) Float.intBitsToFloat(Math.min(floatBits, BEYOND_ANY_GRID)) >> 5;
    }

    /** The rectangle in words 4 to 7 of a user clip or an object list set. */
    static TileBox ofParameter(int[] parameter) {
        return new TileBox(
                TaWords.COLUMN.get(parameter[4]),
                TaWords.ROW.get(parameter[5]),
                TaWords.COLUMN.get(parameter[6]),
                TaWords.ROW.get(parameter[7]));
    }

    boolean isEmpty() {
        return right < left || bottom < top;
    }

    int tiles() {
        return isEmpty() ? 0 : (right - left + 1) * (bottom - top + 1);
    }

    boolean isOneTile() {
        return left == right && top == bottom;
    }

    boolean contains(int x, int y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    boolean contains(TileBox other) {
        return contains(other.left, other.top) && contains(other.right, other.bottom);
    }

    TileBox intersect(TileBox other) {
        return new TileBox(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    TileBox union(TileBox other) {
        return new TileBox(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
