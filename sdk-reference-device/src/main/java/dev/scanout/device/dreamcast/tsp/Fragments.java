package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;

/** Pixels of one material on their way through the TSP. Each stage works on all of them before the next begins. */
final class Fragments {
    static final int CAPACITY = Tile.PIXELS;

    /** Texture coordinates have this many bits of fraction; a whole one spans the texture. */
    static final int UV_BITS = 24;

    final int[] pixels = new int[CAPACITY];
    final float[] depths = new float[CAPACITY];

    /** First the base colours, and at last the shaded ones. */
    final long[] colors = new long[CAPACITY];

    final long[] offsets = new long[CAPACITY];
    final long[] us = new long[CAPACITY];
    final long[] vs = new long[CAPACITY];

    /** Mipmap levels from the largest, in 256ths. */
    final int[] levels = new int[CAPACITY];

    final long[] texels = new long[CAPACITY];
    int count;
}
