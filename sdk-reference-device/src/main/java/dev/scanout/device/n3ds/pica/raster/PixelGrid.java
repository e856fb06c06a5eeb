package dev.scanout.device.n3ds.pica.raster;

import dev.scanout.n3ds.internal.Tiling;

/**
 * The size of the render target, and how its pixels are numbered in memory.
 *
 * @param topFirst whether the window's top row comes first, as it does unless the picture is to be upside down
 */
public record PixelGrid(int width, int height, boolean topFirst) {
    /** The pixels in memory, which holds whole tiles. */
    public int pixelCount() {
        return wholeTiles(width) * wholeTiles(height);
    }

    /** The number of a pixel, by its column and its row in memory. */
    public int pixelAt(int x, int row) {
        return Tiling.index(x, row, wholeTiles(width));
    }

    /** The part of a pixel's number that its window row gives. */
    int rowStart(int y) {
        return Tiling.row(topFirst ? height - 1 - y : y, wholeTiles(width));
    }

    private static int wholeTiles(int pixels) {
        return (pixels + Tiling.TILE - 1) & -Tiling.TILE;
    }
}
