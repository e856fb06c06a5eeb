package dev.scanout.dreamcast;

import dev.scanout.internal.WordBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * On a console a change of the user clip reaches back to the piece before it. This puts a triangle there that draws
 * nothing and may be lost.
 */
final class ClipGuard {
    private static final Polygon UNSEEN =
            Polygon.colored().withDepthTest(Comparison.NEVER).withCull(CullMode.SMALL);

    private final ListType list;
    private final WordBuffer words;
    private int[] rectangle = new int[4];
    private @Nullable UserClip lastPiece;

    ClipGuard(ListType list, WordBuffer words) {
        this.list = list;
        this.words = words;
    }

    void afterPiece(UserClip mode) {
        lastPiece = mode;
    }

    void beforeHeader(UserClip mode) {
        if (lastPiece != null && lastPiece != mode) {
            guard(lastPiece);
        }
    }

    /** Its first tile's x and y, then its last tile's. */
    void beforeRectangle(int... tiles) {
        if (lastPiece != null && lastPiece != UserClip.OFF && !Arrays.equals(tiles, rectangle)) {
            guard(lastPiece);
        }
        rectangle = tiles;
    }

    private void guard(UserClip mode) {
        Polygon header = UNSEEN.withUserClip(mode);
        int side = mode == UserClip.INSIDE ? TileGrid.TILE : 0;
        Vertex point = Vertex.at((float) (rectangle[0] * side), (float) (rectangle[1] * side));
        words.addAll(Headers.polygon(header, list));
        for (int corner = 0; corner < 3; corner++) {
            new VertexCodec(header).encode(point, corner == 2, words);
        }
        lastPiece = null;
    }
}
