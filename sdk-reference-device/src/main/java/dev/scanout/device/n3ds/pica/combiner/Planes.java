package dev.scanout.device.n3ds.pica.combiner;

import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.n3ds.pica.CombinerSource;
import java.util.Arrays;

/**
 * The arrays that the combiners work on, each one channel of a batch. The first ones are the channels of the sources that
 * vary from fragment to fragment; each step of a program adds one. One for each thread.
 */
public final class Planes {
    /** The sources whose codes are below this vary: the vertex colour, the two lights and the four textures. */
    static final int VARYING_SOURCES = 7;

    static final int SOURCE_PLANES = 4 * VARYING_SOURCES;

    private final int[][][] sources = new int[VARYING_SOURCES][][];
    private int[][] steps = {};

    /** The channels of a source that varies, to fill before a program runs. */
    public int[][] of(CombinerSource source) {
        return source(source.code());
    }

    int[] get(int plane) {
        if (plane < SOURCE_PLANES) {
            return source(plane / 4)[plane % 4];
        }
        int step = plane - SOURCE_PLANES;
        if (step >= steps.length) {
            steps = Arrays.copyOf(steps, 2 * step + 1);
        }
        if (steps[step] == null) {
            steps[step] = new int[Fragments.CAPACITY];
        }
        return steps[step];
    }

    private int[][] source(int code) {
        if (sources[code] == null) {
            sources[code] = new int[4][Fragments.CAPACITY];
        }
        return sources[code];
    }
}
