package dev.scanout.device.dreamcast.isp;

import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.VolumeEnd;
import java.util.Arrays;

/** Finds the pixels that lie inside modifier volumes: those behind an odd number of a volume's triangles. */
public final class Volumes {
    private final Primitives primitives;
    private final Rasterizer rasterizer;
    private final Effort effort;
    private final int[] parity = new int[Tile.SIDE];
    private final float[] layerDepths = new float[Tile.PIXELS];

    /** The rasterizer is for the volumes alone. */
    public Volumes(Primitives primitives, Rasterizer rasterizer, Effort effort) {
        this.primitives = primitives;
        this.rasterizer = rasterizer;
        this.effort = effort;
    }

    /** Whether a modifier triangle closes a volume that acts on what lies outside it. */
    public static boolean endsOutside(int isp) {
        return RenderWords.VOLUME_END.find(isp).orElse(VolumeEnd.INSIDE) == VolumeEnd.OUTSIDE;
    }

    /** Marks the tile's pixels, each at the depth that it has so far. */
    public void mark(Primitives.Range list, Tile tile) {
        mark(list, tile.depths, tile.inVolume);
    }

    /** Fills {@code inside} for the translucent primitive that another rasterizer holds, at that one's own depth. */
    public void markLayer(Primitives.Range list, int tag, Rasterizer layer, int[] inside) {
        Arrays.fill(inside, 0);
        if (!list.isEmpty() && primitives.has(tag, Primitives.SHADOW)) {
            layer.writeDepths(layerDepths);
            mark(list, layerDepths, inside);
        }
    }

    private void mark(Primitives.Range list, float[] depths, int[] inside) {
        effort.spend((long) Effort.PER_PRIMITIVE * (list.end() - list.first()));
        Arrays.fill(parity, 0);
        boolean firstVolume = true;
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag)) {
                rasterizer.testAtLeastAsNear(depths);
                for (int y = rasterizer.top(); y < rasterizer.bottom(); y++) {
                    parity[y] ^= rasterizer.rows[y];
                }
            }
            if (RenderWords.VOLUME_END.isSet(primitives.isp(tag))) {
                close(endsOutside(primitives.isp(tag)), firstVolume, inside);
                firstVolume = false;
            }
        }
    }

    /** An outside volume is taken away from what is marked so far, or if it is the first, from the whole tile. */
    private void close(boolean outside, boolean firstVolume, int[] inside) {
        for (int y = 0; y < Tile.SIDE; y++) {
            inside[y] = outside ? (firstVolume ? -1 : inside[y]) & ~parity[y] : inside[y] | parity[y];
            parity[y] = 0;
        }
    }
}
