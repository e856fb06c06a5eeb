package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import lombok.Getter;

/** A header, and the triangles or sprites that were sent under it, whether or not any tile got them. */
@Getter
public final class Draw {
    private final Origin origin;
    private final boolean ofSprites;
    private final boolean ofVolumes;

    /** Where the first piece that it governs was stored, or would have been. */
    private final int firstParameter;

    private int primitives;

    Draw(Header header, boolean ofVolumes, int firstParameter) {
        origin = header.origin;
        ofSprites = header.kind == Header.Kind.SPRITE;
        this.ofVolumes = ofVolumes;
        this.firstParameter = firstParameter;
    }

    void add(Piece piece) {
        primitives += ofSprites ? 1 : piece.vertices - 2;
    }
}
