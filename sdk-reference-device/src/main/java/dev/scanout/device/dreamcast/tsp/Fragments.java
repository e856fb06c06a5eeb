package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;

/**
 * Pixels of one material on their way through the TSP, no two at the same place. Each stage works on all of them
 * before the next begins.
 */
final class Fragments {
    /** A little more than a tile: arrays that lie a multiple of 4 KiB apart get in each other's way in the cache. */
    static final int ROOM = Tile.PIXELS + 60;

    final int[] pixels = new int[ROOM];

    /** Where each lies, as {@link Runs} has it. */
    final int[] places = new int[ROOM];

    /** The values of the plane of z, and what {@link Divider} makes of them. */
    final int[] zs = new int[ROOM];

    final int[] reciprocals = new int[ROOM];
    final int[] zZeros = new int[ROOM];
    final float[] depths = new float[ROOM];

    /** First the base colours, and at last the shaded ones. */
    final int[] colors = new int[ROOM];

    final int[] offsets = new int[ROOM];
    final ColorPlanes basePlanes = new ColorPlanes(colors);
    final ColorPlanes offsetPlanes = new ColorPlanes(offsets);
    final int[] us = new int[ROOM];
    final int[] vs = new int[ROOM];

    /** Mipmap levels from the largest, with {@link MipLevels#FRACTION_BITS} of fraction. */
    final int[] levels = new int[ROOM];

    final int[] texels = new int[ROOM];

    /** Room for a stage's own workings. */
    final int[] factors = new int[ROOM];

    final int[] spare = new int[ROOM];
    int count;
}
