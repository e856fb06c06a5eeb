package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;

/** The 32x32 tiles that the Tile Accelerator bins into. */
record TileGrid(int across, int down) {
    static final int TILE = 32;

    /** With 16 rows or 64 columns, the Tile Accelerator writes no end marks. */
    static final int MAX_LINES = 15 * TILE;

    private static final int MAX_COLUMNS = 63 * TILE;
    private static final int MAX_TILES = 600;

    /** It may have a 16th row, which must be binned as a {@link Band} of its own. */
    static TileGrid covering(int width, int height) {
        TileGrid grid = new TileGrid(
                (Checks.range("a binned picture's width", width, 1, MAX_COLUMNS) + TILE - 1) / TILE,
                (Checks.range("a binned picture's height", height, 1, 16 * TILE) + TILE - 1) / TILE);
        checkArgument(
                grid.tiles() <= MAX_TILES,
                "%sx%s is %s tiles, but the Tile Accelerator is given at most %s",
                width,
                height,
                grid.tiles(),
                MAX_TILES);
        return grid;
    }

    /** The tile of a coordinate; -1 for any negative one. NaN is the infinity of its sign. */
    static int tileOf(float coordinate) {
        if (Float.isNaN(coordinate)) {
            return Float.floatToRawIntBits(coordinate) < 0 ? -1 : Integer.MAX_VALUE;
        }
        return coordinate < 0 ? -1 : (int) (coordinate / TILE);
    }

    int lines() {
        return down * TILE;
    }

    int tiles() {
        return across * down;
    }
}
