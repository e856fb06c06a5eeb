package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;

/**
 * Pixels of one material on their way through the TSP, no two at the same place. Each stage works on all of them
 * before the next begins.
 */
final class Fragments {
    /** Texture coordinates have this many bits of fraction; a whole one spans the texture. */
    static final int UV_BITS = 20;

    /** A little more than a tile: arrays that lie a multiple of 4 KiB apart get in each other's way in the cache. */
    private static final int ROOM = Tile.PIXELS + 60;

    final int[] pixels = new int[ROOM];
    final float[] depths = new float[ROOM];

    /** First the base colours, and at last the shaded ones. */
    final int[] colors = new int[ROOM];

    final int[] offsets = new int[ROOM];
    final int[] us = new int[ROOM];
    final int[] vs = new int[ROOM];

    /** Mipmap levels from the largest, in 256ths. */
    final int[] levels = new int[ROOM];

    final int[] texels = new int[ROOM];

    /** Room for a stage's own workings. */
    final int[] factors = new int[ROOM];

    final int[] spare = new int[ROOM];
    final int[] otherSpare = new int[ROOM];
    int count;
}
