package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.internal.Names;

/** Writes one list's object pointers: a chain of blocks for each tile, always closed by an end mark. */
final class PointerBlocks {
    private static final int LINK = RenderWords.LINK_KIND.mask();
    private static final int END_MARK = LINK | RenderWords.END_OF_LIST.mask();
    private static final int COUNT = RenderWords.LAST_OBJECT.mask();
    private static final int SAME_RUN = ~(COUNT | RenderWords.OBJECT_OFFSET.mask());

    private final Board board;
    private final Vram vram;
    private final Interrupts interrupts;
    private final BinnedFrame frame;
    private final int blockWords;
    private final boolean writesPointers;
    private final Tile[] tiles;
    private int piece = 1;

    private static final class Tile {
        int endMark;
        int room;
        int dropped;
        int lastPointer;
        int lastPiece = -1;
    }

    /** Opens the list, which empties its blocks. */
    PointerBlocks(Board board, Vram vram, Interrupts interrupts, BinnedFrame frame, ListType list) {
        this.board = board;
        this.vram = vram;
        this.interrupts = interrupts;
        this.frame = frame;
        blockWords = frame.blockWords(list);
        int room = frame.downwards ? frame.blockBase - frame.blockLimit : frame.blockLimit - frame.blockBase;
        writesPointers = blockWords > 0 && room > 0;
        tiles = new Tile[frame.primitives.length];
        int first = frame.blocks(list).first();
        for (int i = 0; i < tiles.length && blockWords > 0 && room >= 0; i++) {
            tiles[i] = new Tile();
            tiles[i].endMark = first + i * blockWords;
            tiles[i].room = blockWords - 1;
            vram.setWord(tiles[i].endMark, END_MARK);
        }
    }

    boolean writesPointers() {
        return writesPointers;
    }

    void nextPiece() {
        piece++;
    }

    /** A triangle or sprite that follows its like in memory only adds one to that one's pointer. */
    void add(int tileIndex, int pointer, Origin origin) {
        Tile tile = tiles[tileIndex];
        int last = tile.lastPointer;
        if (pointer < 0
                && tile.lastPiece == piece - 1
                && ((pointer ^ last) & SAME_RUN) == 0
                && (last & COUNT) != COUNT) {
            tile.lastPointer += Integer.lowestOneBit(COUNT);
            tile.lastPiece = piece;
            vram.setWord(tile.endMark - 1, tile.lastPointer);
            return;
        }
        if (tile.room == 0 && !extend(tile, tileIndex, origin)) {
            return;
        }
        vram.setWord(tile.endMark++, pointer);
        vram.setWord(tile.endMark, END_MARK);
        tile.room--;
        tile.lastPointer = pointer;
        tile.lastPiece = piece;
    }

    /** Links a tile's full block to a spare one. The link is written even when there is none. */
    private boolean extend(Tile tile, int tileIndex, Origin origin) {
        int spare = frame.nextSpare;
        int step = frame.downwards ? -blockWords : blockWords;
        int room = (frame.blockLimit - spare) * Integer.signum(step);
        vram.setWord(tile.endMark, LINK | spare << 2 & RenderWords.LINK_ADDRESS.mask());
        if (room <= 0 || (room <= blockWords && frame.lastSpareTaken)) {
            board.report(
                    PvrHazard.BLOCKS_FULL,
                    origin,
                    () -> "tile " + tileIndex % frame.across + "," + tileIndex / frame.across
                            + " needs another pointer block, and none is left before TA_OL_LIMIT "
                            + Names.hex(4 * frame.blockLimit));
        }
        if (room <= 0) {
            if (room == 0) {
                vram.setWord(spare, END_MARK);
            }
            frame.spareWordsWanted += tile.dropped++ % (blockWords - 1) == 0 ? blockWords : 0;
            return false;
        }
        if (room > blockWords) {
            frame.nextSpare += step;
            if (room <= 2 * blockWords) {
                interrupts.raiseError(HollyRegisters.BLOCKS_FULL);
            }
        } else {
            // The position stays, so the last block is handed out again and again.
            frame.lastSpareTaken = true;
        }
        frame.spareWordsWanted += blockWords;
        Extent used = frame.spares.end() == 0 ? new Extent(spare, spare) : frame.spares;
        frame.spares = new Extent(Math.min(used.first(), spare), Math.max(used.end(), spare + blockWords));
        tile.endMark = spare;
        tile.room = blockWords - 1;
        return true;
    }
}
