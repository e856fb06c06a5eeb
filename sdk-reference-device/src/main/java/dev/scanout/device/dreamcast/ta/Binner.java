package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.internal.Names;

/** The open list: stores each piece's parameters, and a pointer to them in every tile of its bounding box. */
final class Binner {
    private static final int TRIANGLES = RenderWords.NOT_STRIP.mask();
    private static final int QUADS = TRIANGLES | RenderWords.OBJECT_KIND.of(1);
    private static final int POSITION_MASK = 2 * Vram.WORDS - 1;

    final ListType list;
    private final Board board;
    private final Vram vram;
    private final Interrupts interrupts;
    private final BinnedFrame frame;
    private final PointerBlocks blocks;
    private final TileBox grid;
    private TileBox volumeBox = TileBox.EMPTY;
    private TileBox lastBox = TileBox.EMPTY;
    private boolean headerRecorded;

    Binner(Board board, Vram vram, Interrupts interrupts, BinnedFrame frame, ListType list) {
        this.board = board;
        this.vram = vram;
        this.interrupts = interrupts;
        this.frame = frame;
        this.list = list;
        blocks = new PointerBlocks(board, vram, interrupts, frame, list);
        grid = new TileBox(0, 0, frame.across - 1, frame.down - 1);
        frame.tileVisits += frame.primitives.length;
    }

    /** Moves on from one header of this list to the next. */
    void changeHeader(Header from, Header to, TileBox clip) {
        headerRecorded = false;
        if (from.endsVolume()) {
            volumeBox = TileBox.EMPTY;
        }
        if (from.userClip != to.userClip && !lastBox.isEmpty() && clipsDifferently(from.userClip, to.userClip, clip)) {
            board.report(
                    PvrHazard.USER_CLIP_CHANGED,
                    to.origin,
                    () -> "the user clip goes from " + Names.id(from.userClip) + " to " + Names.id(to.userClip)
                            + " within the " + Names.id(list) + " list, which changes the tiles of the piece before");
        }
        lastBox = TileBox.EMPTY;
    }

    void store(Header header, Piece piece, TileBox clip) {
        TileBox box = piece.box();
        if (header.kind == Header.Kind.MODIFIER) {
            volumeBox = volumeBox.union(box);
            box = header.endsVolume() ? volumeBox : box;
        }
        box = box.intersect(grid);
        lastBox = box;
        TileBox tiles = header.userClip == UserClip.INSIDE ? box.intersect(clip) : box;
        TileBox hole = header.userClip == UserClip.OUTSIDE ? clip : TileBox.EMPTY;
        if (tiles.isEmpty() || hole.contains(tiles)) {
            return;
        }
        piece.words[0] = header.words[0] | (box.isOneTile() ? RenderWords.CACHE_BYPASS.mask() : 0);
        int pointer = header.pointerBits | frame.nextParameter - frame.pointerBase() & RenderWords.OBJECT_OFFSET.mask();
        if (!writeParameters(header, piece)) {
            return;
        }
        if (!blocks.writesPointers()) {
            reportNoPointers(header.origin);
            return;
        }
        boolean strip = header.kind == Header.Kind.POLYGON && piece.vertices > 3;
        pointer |= strip ? 0 : header.kind == Header.Kind.SPRITE ? QUADS : TRIANGLES;
        blocks.nextPiece();
        for (int y = tiles.top(); y <= tiles.bottom(); y++) {
            for (int x = tiles.left(); x <= tiles.right(); x++) {
                if (!hole.contains(x, y)) {
                    int mask = strip ? piece.trianglesAt(x, y) : 0;
                    add(
                            x,
                            y,
                            pointer | mask << RenderWords.STRIP_MASK.lowBit(),
                            strip ? Integer.bitCount(mask) : 1,
                            header.origin);
                }
            }
        }
    }

    /** An object list set: the program's own pointer, for a rectangle of tiles. */
    void addPointer(int pointer, TileBox box, Origin origin) {
        TileBox tiles = box.intersect(grid);
        // It neither joins a run of triangles nor starts one.
        blocks.nextPiece();
        blocks.nextPiece();
        for (int y = tiles.top(); y <= tiles.bottom() && blocks.writesPointers(); y++) {
            for (int x = tiles.left(); x <= tiles.right(); x++) {
                add(x, y, pointer, 1, origin);
            }
        }
        blocks.nextPiece();
    }

    private void add(int x, int y, int pointer, int primitives, Origin origin) {
        int tile = y * frame.across + x;
        blocks.add(tile, pointer, origin);
        frame.primitives[tile] += primitives;
        frame.tileVisits++;
    }

    /** Whether even one word had room. */
    private boolean writeParameters(Header header, Piece piece) {
        int position = frame.nextParameter;
        int size = piece.size();
        int taken = frame.parameterLimit < position ? size : Math.min(size, frame.parameterLimit - position);
        int kept = Math.max(0, Math.min(taken, Vram.WORDS - position));
        vram.setWords(position, piece.words, 0, kept);
        frame.nextParameter = position + taken & POSITION_MASK;
        frame.parameterWordsWanted += size;
        if (taken < size) {
            interrupts.raiseError(HollyRegisters.PARAMETERS_FULL);
        }
        if (kept < size) {
            board.report(
                    PvrHazard.PARAMETERS_FULL,
                    header.origin,
                    () -> "the " + frame.parameterRoom() + " bytes of the parameter buffer at "
                            + Names.hex(4 * frame.parameterBase) + " are full");
        }
        if (!headerRecorded && kept > 0 && frame.parameterWordsWanted <= Vram.WORDS) {
            headerRecorded = true;
            frame.draws.add(new BinnedFrame.Draw(position, header.origin));
        }
        return taken > 0;
    }

    private void reportNoPointers(Origin origin) {
        if (frame.blockWords(list) == 0) {
            board.report(
                    PvrHazard.LIST_NOT_ENABLED,
                    origin,
                    () -> "TA_ALLOC_CTRL gives the " + Names.id(list) + " list no pointer blocks");
        }
    }

    private boolean clipsDifferently(UserClip one, UserClip other, TileBox clip) {
        boolean someInside = !lastBox.intersect(clip).isEmpty();
        boolean someOutside = !clip.contains(lastBox);
        return someInside && (one == UserClip.OUTSIDE || other == UserClip.OUTSIDE)
                || someOutside && (one == UserClip.INSIDE || other == UserClip.INSIDE);
    }
}
