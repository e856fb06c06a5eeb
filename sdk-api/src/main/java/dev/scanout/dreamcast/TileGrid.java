package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;

/** The 32x32 tiles that the Tile Accelerator bins into. */
record TileGrid(int across, int down) {
    private static final int TILE = 32;
    private static final int MAX_TILES = 600;

    static TileGrid covering(int width, int height) {
        TileGrid grid = new TileGrid(
                (Checks.range("a binned picture's width", width, 1, 64 * TILE) + TILE - 1) / TILE,
                (Checks.range("a binned picture's height", height, 1, 16 * TILE) + TILE - 1) / TILE);
        checkArgument(
                grid.tiles() <= MAX_TILES,
                "%sx%s is %s tiles, but the Tile Accelerator has state for %s",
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

    int tiles() {
        return across * down;
    }
}
