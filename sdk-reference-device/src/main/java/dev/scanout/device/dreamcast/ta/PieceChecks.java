package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.internal.Names;
import org.jspecify.annotations.Nullable;

/** Looks for mistakes in the pieces of one list: their coordinates, their user clip and their volumes. */
final class PieceChecks {
    private final Faults faults;
    private final BinnedFrame frame;
    private final ListType list;
    private TileBox lastBox = TileBox.EMPTY;
    private UserClip lastMode = UserClip.OFF;
    private TileBox lastClip = TileBox.EMPTY;
    private TileBox volumeTiles = TileBox.EMPTY;
    private @Nullable Origin volume;

    PieceChecks(Faults faults, BinnedFrame frame, ListType list) {
        this.faults = faults;
        this.frame = frame;
        this.list = list;
    }

    /** A piece lies in a box of the grid before the user clip, and goes to those tiles of it. */
    void binned(Header header, TileBox box, TileBox tiles, TileBox clip) {
        boolean mayBeLost = !list.isModifier() && RenderWords.DEPTH_TEST.decode(header.words[0]) == Comparison.NEVER;
        lastBox = mayBeLost ? TileBox.EMPTY : box;
        lastMode = header.userClip;
        lastClip = clip;
        if (header.kind == Header.Kind.MODIFIER) {
            modifier(header, tiles);
        }
    }

    /** Only a piece that is stored is judged: programs drop a triangle by spoiling its vertices. */
    void stored(Header header, Piece piece) {
        if (header.sets == 2 && header.shadow && frame.twoSetShadow == null) {
            frame.twoSetShadow = header.origin;
        } else if (header.sets == 1 && header.shadow && frame.oneSetShadow == null) {
            frame.oneSetShadow = header.origin;
        } else if (header.sets == 2 && !header.shadow) {
            faults.spoil(
                    PvrHazard.SHADOW_SETS_MISMATCH,
                    header.origin,
                    () -> "the control word " + Names.hex(header.control)
                            + " has bit 6 without bit 7, so two parameter sets are stored and one is read");
        }
        for (int vertex = 0; vertex < piece.vertices; vertex++) {
            boolean hasDepth = header.kind != Header.Kind.SPRITE || vertex < 3;
            vertex(header, piece, vertex, hasDepth ? piece.coordinate(vertex, 2) : Float.MAX_VALUE);
        }
    }

    /** A header or a rectangle has come, by which a console may clip the piece before. */
    void clipChanged(UserClip mode, TileBox clip, Origin origin) {
        boolean changes = mode != lastMode || (mode != UserClip.OFF && !clip.equals(lastClip));
        if (changes && !lastBox.isEmpty() && movesLastPiece(mode, clip)) {
            UserClip before = lastMode;
            faults.report(
                    PvrHazard.USER_CLIP_CHANGED,
                    origin,
                    () -> (mode == before
                                    ? "the user clip gets another rectangle"
                                    : "the user clip goes from " + Names.id(before) + " to " + Names.id(mode))
                            + " within the " + Names.id(list) + " list, which changes the tiles of the piece before");
            lastBox = TileBox.EMPTY;
        }
    }

    void listEnded() {
        if (volume != null && !volumeTiles.isEmpty()) {
            faults.report(
                    PvrHazard.VOLUME_NOT_CLOSED, volume, () -> "the list ends before a triangle closes this volume");
        }
    }

    private void vertex(Header header, Piece piece, int vertex, float z) {
        float x = piece.coordinate(vertex, 0);
        float y = piece.coordinate(vertex, 1);
        boolean finite = Double.isFinite((double) x + y + z);
        Origin odd = piece.oddOrigin(vertex);
        if (odd != null && (!finite || z <= 0)) {
            faults.report(
                    finite ? PvrHazard.VERTEX_BEHIND_EYE : PvrHazard.NON_FINITE_VERTEX,
                    odd,
                    () -> "a vertex is at x " + x + ", y " + y + ", z " + z);
        } else if (z < frame.farthestZ && header.hiddenByBackground) {
            frame.farthestZ = z;
            frame.farthestDraw = header.origin;
        }
    }

    private void modifier(Header header, TileBox tiles) {
        if (!RenderWords.VOLUME_END.isSet(header.words[0])) {
            volume = volume == null ? header.origin : volume;
            volumeTiles = tiles.isEmpty() ? volumeTiles : volumeTiles.union(tiles);
            return;
        }
        if (!volumeTiles.isEmpty() && !tiles.contains(volumeTiles)) {
            faults.report(
                    PvrHazard.VOLUME_NOT_CLOSED,
                    header.origin,
                    () -> "the triangle that closes a volume misses some of its tiles"
                            + (header.endsVolume()
                                    ? ""
                                    : ", as the control word " + Names.hex(header.control) + " lacks bit 6"));
        }
        volume = null;
        volumeTiles = TileBox.EMPTY;
    }

    private boolean movesLastPiece(UserClip mode, TileBox clip) {
        for (int y = lastBox.top(); y <= lastBox.bottom(); y++) {
            for (int x = lastBox.left(); x <= lastBox.right(); x++) {
                if (keeps(mode, clip, x, y) != keeps(lastMode, lastClip, x, y)) {
                    return true;
                }
            }
        }
        lastMode = mode;
        lastClip = clip;
        frame.tileVisits += lastBox.tiles();
        return false;
    }

    private static boolean keeps(UserClip mode, TileBox clip, int x, int y) {
        return mode == UserClip.OFF || clip.contains(x, y) == (mode == UserClip.INSIDE);
    }
}
