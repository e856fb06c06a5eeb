package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Tile;
import org.jspecify.annotations.Nullable;

/** A finished tile on its way to memory. */
final class Picture {
    /** Its colours; or if they need no scaling, their packed words. */
    final int[] pixels = new int[Tile.PIXELS];

    int column;
    int row;

    /** Whether the chip leaves it out after all. */
    boolean lost;

    /** For a watching tool, the tag that was last blended into each pixel. */
    int @Nullable [] authors;
}
