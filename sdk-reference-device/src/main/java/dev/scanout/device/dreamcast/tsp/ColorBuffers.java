package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Tile;
import java.util.Arrays;

/**
 * What the TSP keeps from tile to tile, and from render to render. Its two colour buffers outlast a tile, and change
 * places at each write-out, so the secondary buffer starts as the picture of the tile before.
 */
public final class ColorBuffers {
    private int[] primary = new int[Tile.PIXELS];
    private int[] secondary = new int[Tile.PIXELS];
    private boolean secondaryWritten;
    private boolean alphaSpoilt;
    private int light;
    private boolean lightWasSet;

    /** The picture being drawn. */
    public int[] primary() {
        return primary;
    }

    public int[] secondary() {
        return secondary;
    }

    /** Follows a tile's write-out. */
    public void swap() {
        int[] finished = primary;
        primary = secondary;
        secondary = finished;
        beginTile();
    }

    /**
     * Starts a new picture. What an opaque polygon blends with is unmeasured; programs that add to it are meant to look as
     * they do on black.
     */
    public void beginPicture() {
        Arrays.fill(primary, 0);
        beginTile();
    }

    private void beginTile() {
        secondaryWritten = false;
        alphaSpoilt = false;
    }

    /** The offset colour of the last polygon that had one. It lights a bump map that has none. */
    public int light() {
        return light;
    }

    public void setLight(int offsetColor) {
        light = offsetColor;
        lightWasSet = true;
    }

    /** Whether the light was set since the last call. */
    public boolean takeLightWasSet() {
        boolean was = lightWasSet;
        lightWasSet = false;
        return was;
    }

    /** Whether a polygon would read the secondary buffer while the write-out may still be reading it. */
    boolean wouldReadEarly(Material material) {
        return material.secondarySource && !material.secondaryDestination && !secondaryWritten;
    }

    void blend(Material material, Fragments fragments) {
        if (material.secondarySource && material.secondaryDestination) {
            // Such a polygon writes nothing.
            alphaSpoilt |= material.spoilsAlpha();
            return;
        }
        if (material.secondarySource) {
            Blender.read(secondary, fragments.pixels, fragments.colors, fragments.count);
        } else if (alphaSpoilt) {
            Channels.dropPartialAlpha(fragments.colors, fragments.count);
        }
        secondaryWritten |= material.secondaryDestination;
        Blender.blend(material, fragments, material.secondaryDestination ? secondary : primary);
    }
}
