package dev.scanout.device.dreamcast.isp;

import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.VolumeEnd;
import java.util.Arrays;

/** Finds the pixels that lie inside modifier volumes: those behind an odd number of a volume's triangles. */
public final class Volumes {
    private static final int ENDS_OUTSIDE = RenderWords.VOLUME_END.of(VolumeEnd.OUTSIDE);

    private final Primitives primitives;
    private final Rasterizer rasterizer;
    private final Effort effort;
    private final Layers faces;
    private final int[] parity = new int[Tile.SIDE];
    private final int[] flipped = new int[Tile.SIDE];
    private final int[] rowFarthest = new int[Tile.SIDE];
    private final int[] rowNearest = new int[Tile.SIDE];
    private final int[] allRows = new int[Tile.SIDE];
    private final int[] layerDepths = new int[Tile.PIXELS];

    /** For each volume, the number of the face after its last, doubled; plus one if it is an outside volume. */
    private int[] ends = new int[16];

    private int count;

    Volumes(Primitives primitives, Rasterizer rasterizer, Effort effort) {
        this.primitives = primitives;
        this.rasterizer = rasterizer;
        this.effort = effort;
        faces = new Layers(effort);
        Arrays.fill(allRows, -1);
    }

    /** Whether a modifier triangle closes a volume that acts on what lies outside it. */
    public static boolean endsOutside(int isp) {
        return (isp & RenderWords.VOLUME_END.mask()) == ENDS_OUTSIDE;
    }

    /** Takes up a modifier list. */
    void load(Primitives.Range list) {
        faces.clear();
        count = 0;
        for (int tag = list.first(), closed = 0; tag < list.end(); tag++) {
            if (rasterizer.cover(tag, faces.spare())) {
                faces.keep();
            }
            if (RenderWords.VOLUME_END.isSet(primitives.isp(tag)) && faces.size() > closed) {
                ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
                closed = faces.size();
                ends[count++] = 2 * closed + (endsOutside(primitives.isp(tag)) ? 1 : 0);
            }
        }
    }

    /** Adds to the tile's volume bits, each pixel at the depth that it has so far. */
    void mark(Tile tile) {
        for (int y = 0; count > 0 && y < Tile.SIDE; y++) {
            bound(tile.depths, y);
        }
        mark(tile.depths, allRows, 0, Tile.SIDE, tile.inVolume);
    }

    /** Makes a translucent layer's volume bits, at its own depths. */
    void mark(Layer layer) {
        Spans spans = layer.spans;
        Arrays.fill(spans.inVolume, 0);
        if (count > 0) {
            for (int y = spans.top; y < spans.bottom; y++) {
                layer.writeDepths(layerDepths, y, spans.rows[y]);
                rowFarthest[y] = layer.farthest;
                rowNearest[y] = layer.nearest;
            }
            mark(layerDepths, spans.rows, spans.top, spans.bottom, spans.inVolume);
        }
    }

    private void bound(int[] depths, int y) {
        int farthest = Integer.MAX_VALUE;
        int nearest = Integer.MIN_VALUE;
        for (int pixel = y * Tile.SIDE; pixel < (y + 1) * Tile.SIDE; pixel++) {
            farthest = Math.min(farthest, depths[pixel]);
            nearest = Math.max(nearest, depths[pixel]);
        }
        rowFarthest[y] = farthest;
        rowNearest[y] = nearest;
    }

    private void mark(int[] depths, int[] rows, int top, int bottom, int[] inside) {
        for (int volume = 0, face = 0; volume < count; volume++) {
            for (; face < ends[volume] / 2; face++) {
                flip(faces.get(face), depths, rows, top, bottom);
            }
            // An outside volume never sets a bit; it clears those that it flipped an even number of times.
            boolean outside = ends[volume] % 2 != 0;
            for (int y = top; y < bottom; y++) {
                inside[y] = outside ? inside[y] & (parity[y] | ~flipped[y]) : inside[y] | parity[y];
                parity[y] = 0;
                flipped[y] = 0;
            }
        }
        effort.spend((long) faces.size() * Effort.PER_PRIMITIVE);
    }

    private void flip(Layer face, int[] depths, int[] rows, int top, int bottom) {
        int end = Math.min(bottom, face.spans.bottom);
        for (int y = Math.max(top, face.spans.top); y < end; y++) {
            int mask = face.spans.rows[y] & rows[y];
            int inFront = mask == 0 ? 0 : face.nearerThan(depths, rowFarthest[y], rowNearest[y], y, mask);
            parity[y] ^= inFront;
            flipped[y] |= inFront;
        }
    }
}
