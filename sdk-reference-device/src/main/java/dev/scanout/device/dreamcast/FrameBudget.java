package dev.scanout.device.dreamcast;

import dev.scanout.device.dreamcast.ta.BinnedFrame;
import lombok.Value;

/**
 * What one frame needed of the Tile Accelerator's two buffers. After an overflow the need is more than the limit, and
 * says how large the buffer should have been.
 */
@Value
public class FrameBudget {
    /** Bytes of parameters: headers and vertices as the Tile Accelerator stores them. */
    int parameterBytes;

    /** The room for them, from TA_ISP_BASE to TA_ISP_LIMIT. */
    int parameterLimit;

    /** Bytes of object lists: each tile's first pointer blocks, and the spare ones. */
    int objectListBytes;

    /** The room for them: the first blocks, and from TA_NEXT_OPB_INIT to TA_OL_LIMIT. */
    int objectListLimit;

    /** The column of the tile with the most primitives; of equals, the first row by row. */
    int fullestTileX;

    /** That tile's row. */
    int fullestTileY;

    /** The triangles and sprites binned to that tile, in all lists. */
    int fullestTilePrimitives;

    FrameBudget(BinnedFrame frame) {
        parameterBytes = frame.parameterBytes();
        parameterLimit = frame.parameterRoom();
        objectListBytes = frame.objectListBytes();
        objectListLimit = frame.objectListRoom();
        int fullest = frame.fullestTile();
        fullestTileX = fullest % frame.across();
        fullestTileY = fullest / frame.across();
        fullestTilePrimitives = frame.primitivesIn(fullest);
    }

    /** Whether both buffers were large enough. */
    public boolean fits() {
        return parameterBytes <= parameterLimit && objectListBytes <= objectListLimit;
    }

    @Override
    public String toString() {
        return "parameters " + parameterBytes + " of " + parameterLimit + " bytes, object lists " + objectListBytes
                + " of " + objectListLimit + " bytes, fullest tile " + fullestTileX + "," + fullestTileY + " with "
                + fullestTilePrimitives + " primitives";
    }
}
