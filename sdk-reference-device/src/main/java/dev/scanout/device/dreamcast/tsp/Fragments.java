package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;

/**
 * Pixels of one material on their way through the TSP, no two at the same place. Each stage works on all of them
 * before the next begins.
 */
final class Fragments {
    /** Texture coordinates have this many bits of fraction; a whole one spans the texture. */
    static final int UV_BITS = 20;

    final int[] pixels = new int[Tile.PIXELS];
    final float[] depths = new float[Tile.PIXELS];

    /** First the base colours, and at last the shaded ones. */
    final int[] colors = new int[Tile.PIXELS];

    final int[] offsets = new int[Tile.PIXELS];
    final int[] us = new int[Tile.PIXELS];
    final int[] vs = new int[Tile.PIXELS];

    /** Mipmap levels from the largest, in 256ths. */
    final int[] levels = new int[Tile.PIXELS];

    final int[] texels = new int[Tile.PIXELS];

    /** Room for a stage's own workings. */
    final int[] factors = new int[Tile.PIXELS];

    final int[] spare = new int[Tile.PIXELS];
    final int[] otherSpare = new int[Tile.PIXELS];
    int count;
}
