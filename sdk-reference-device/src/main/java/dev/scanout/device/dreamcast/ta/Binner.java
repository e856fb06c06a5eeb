package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.internal.Names;
import org.jspecify.annotations.Nullable;

/** The open list: stores each piece's parameters, and a pointer to them in every tile of its bounding box. */
final class Binner {
    private static final int TRIANGLES = RenderWords.NOT_STRIP.mask();
    private static final int QUADS = TRIANGLES | RenderWords.OBJECT_KIND.of(1);
    private static final int POSITION_MASK = 2 * Vram.WORDS - 1;

    /** More than video memory has room for. */
    private static final int MAX_DRAWS = 1 << 18;

    final ListType list;
    final PieceChecks checks;
    private final Faults faults;
    private final Vram vram;
    private final Interrupts interrupts;
    private final KeptState kept;
    private final BinnedFrame frame;
    private final PointerBlocks blocks;
    private final TileBox grid;
    private @Nullable Header recorded;
    private @Nullable Draw draw;

    Binner(Faults faults, Vram vram, Interrupts interrupts, KeptState kept, BinnedFrame frame, ListType list) {
        this.faults = faults;
        this.vram = vram;
        this.interrupts = interrupts;
        this.kept = kept;
        this.frame = frame;
        this.list = list;
        checks = new PieceChecks(faults, frame, list);
        blocks = new PointerBlocks(faults, vram, interrupts, frame, list);
        grid = new TileBox(0, 0, frame.across - 1, frame.down - 1);
        frame.tileVisits += frame.primitives.length;
    }

    /** Returns how many tiles it went through. */
    int store(Header header, Piece piece) {
        record(header, piece);
        TileBox box = withVolumeBox(header, piece.box()).intersect(grid);
        TileBox tiles = header.userClip == UserClip.INSIDE ? box.intersect(kept.clip) : box;
        TileBox hole = header.userClip == UserClip.OUTSIDE ? kept.clip : TileBox.EMPTY;
        checks.binned(header, box, tiles, kept.clip);
        if (tiles.isEmpty() || hole.contains(tiles)) {
            return 0;
        }
        checks.stored(header, piece);
        piece.words[0] = header.words[0] | (box.isOneTile() ? RenderWords.CACHE_BYPASS.mask() : 0);
        int pointer = header.pointerBits | frame.nextParameter - frame.pointerBase() & RenderWords.OBJECT_OFFSET.mask();
        if (!writeParameters(header, piece)) {
            return 0;
        }
        blocks.nextPiece();
        if (!header.getsPointers()) {
            return 0;
        }
        frame.filled.add(list);
        for (int y = tiles.top(); y <= tiles.bottom(); y++) {
            for (int x = tiles.left(); x <= tiles.right(); x++) {
                if (!hole.contains(x, y)) {
                    point(header, piece, pointer, x, y);
                }
            }
        }
        frame.tileVisits += tiles.tiles();
        return tiles.tiles();
    }

    /** An object list set: the program's own pointer, for a rectangle of tiles. */
    void addPointer(int pointer, TileBox box, Origin origin) {
        TileBox tiles = box.intersect(grid);
        for (int y = tiles.top(); y <= tiles.bottom(); y++) {
            for (int x = tiles.left(); x <= tiles.right(); x++) {
                blocks.add(y * frame.across + x, pointer, origin);
                frame.primitives[y * frame.across + x]++;
                frame.filled.add(list);
            }
        }
        frame.tileVisits += tiles.tiles();
    }

    void end() {
        checks.listEnded();
        blocks.end();
    }

    @SuppressWarnings("ReferenceEquality") // Equal headers are still different draws.
    private void record(Header header, Piece piece) {
        if (recorded != header) {
            recorded = header;
            draw = new Draw(header, list.isModifier(), frame.nextParameter);
            if (frame.nextParameter < Vram.WORDS
                    && frame.parameterWordsWanted <= Vram.WORDS
                    && frame.draws.size() < MAX_DRAWS) {
                frame.draws.add(draw);
            }
        }
        if (draw != null) {
            draw.add(piece);
        }
    }

    /** Whatever piece follows a volume that bit 6 has not ended takes over its box. */
    private TileBox withVolumeBox(Header header, TileBox box) {
        if (header.kind == Header.Kind.MODIFIER && !header.endsVolume()) {
            kept.volumeBox = kept.volumeBox.union(box);
            return box;
        }
        TileBox both = kept.volumeBox.union(box);
        kept.volumeBox = TileBox.EMPTY;
        return both;
    }

    private void point(Header header, Piece piece, int pointer, int x, int y) {
        int tile = y * frame.across + x;
        if (header.kind == Header.Kind.POLYGON && piece.vertices > 3) {
            int mask = piece.trianglesAt(x, y);
            blocks.add(tile, pointer | mask << RenderWords.STRIP_MASK.lowBit(), header.origin);
            frame.primitives[tile] += Integer.bitCount(mask);
        } else {
            blocks.addToRun(tile, pointer | (header.kind == Header.Kind.SPRITE ? QUADS : TRIANGLES), header.origin);
            frame.primitives[tile]++;
        }
    }

    /** Whether even one word had room. The piece that crosses the limit writes the word at the limit too. */
    private boolean writeParameters(Header header, Piece piece) {
        int position = frame.nextParameter;
        int size = piece.size();
        int counted = list.isModifier() && header.kind == Header.Kind.SPRITE ? Header.MODIFIER_SPRITE_WORDS : size;
        int taken = frame.parameterLimit < position ? counted : Math.min(counted, frame.parameterLimit - position);
        int first = position + frame.uncountedWords;
        int written = taken == counted ? size : taken == 0 ? 0 : taken + 1;
        vram.setWords(first, piece.words, 0, Math.max(0, Math.min(written, Vram.WORDS - first)));
        frame.uncountedWords += taken == counted ? size - counted : 0;
        frame.nextParameter = position + taken & POSITION_MASK;
        frame.parameterWordsWanted += counted;
        if (taken < counted) {
            interrupts.raiseError(HollyRegisters.PARAMETERS_FULL);
        }
        if (taken < counted || position + counted > Vram.WORDS) {
            faults.spoil(
                    PvrHazard.PARAMETERS_FULL,
                    header.origin,
                    () -> "the " + frame.parameterRoom() + " bytes of the parameter buffer at "
                            + Names.hex(4 * frame.parameterBase) + " are full");
        }
        for (int vertex = 0; taken == counted && vertex < piece.vertices; vertex++) {
            Origin origin = piece.watchedOrigin(vertex);
            if (origin == null) {
                break;
            }
            frame.vertexOrigins.put(first + piece.startOf(vertex), origin);
        }
        return taken > 0;
    }
}
