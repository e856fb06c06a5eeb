package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.internal.Names;

/**
 * Writes one list's object pointers: a chain of blocks for each tile. The pointer to a run of triangles is held back
 * until the run is over, and the end marks until the list is.
 */
final class PointerBlocks {
    static final int TILES_WITH_STATE = 608;

    private static final int LINK = RenderWords.LINK_KIND.mask();
    private static final int END_MARK = LINK | RenderWords.END_OF_LIST.mask();
    private static final int COUNT = RenderWords.LAST_OBJECT.mask();
    private static final int SAME_RUN = ~(COUNT | RenderWords.OBJECT_OFFSET.mask());

    private final Faults faults;
    private final Vram vram;
    private final Interrupts interrupts;
    private final BinnedFrame frame;
    private final int blockWords;
    private final int room;
    private final Tile[] tiles;
    private int piece = 1;

    private static final class Tile {
        int next;
        int dropped;

        /** The pointer that belongs just before {@link #next}; zero if no run is open. */
        int run;

        int lastPiece;
    }

    PointerBlocks(Faults faults, Vram vram, Interrupts interrupts, BinnedFrame frame, ListType list) {
        this.faults = faults;
        this.vram = vram;
        this.interrupts = interrupts;
        this.frame = frame;
        Extent first = frame.blocksWritten(list);
        room = frame.downwards ? frame.blockBase - frame.blockLimit : frame.blockLimit - frame.blockBase;
        tiles = new Tile[frame.primitives.length];
        blockWords = (first.end() - first.first()) / tiles.length;
        for (int i = 0; i < tiles.length; i++) {
            tiles[i] = new Tile();
            tiles[i].next = first.first() + i * blockWords;
        }
    }

    void nextPiece() {
        piece++;
    }

    /** A triangle or sprite that follows its like in memory only adds one to that one's pointer. */
    void addToRun(int tileIndex, int pointer, Origin origin) {
        Tile tile = tiles[tileIndex];
        if (tile.lastPiece == piece - 1 && ((pointer ^ tile.run) & SAME_RUN) == 0 && (tile.run & COUNT) != COUNT) {
            tile.run += Integer.lowestOneBit(COUNT);
        } else if (takeWord(tile, tileIndex, origin)) {
            tile.run = pointer;
        }
        tile.lastPiece = piece;
    }

    void add(int tileIndex, int pointer, Origin origin) {
        Tile tile = tiles[tileIndex];
        if (takeWord(tile, tileIndex, origin)) {
            vram.setWord(tile.next - 1, pointer);
        }
    }

    void end() {
        for (int i = 0; i < tiles.length && room >= 0 && frame.getsEndMarks(); i++) {
            closeRun(tiles[i]);
            if (tiles[i].dropped == 0) {
                vram.setWord(tiles[i].next, END_MARK);
            }
        }
    }

    private void closeRun(Tile tile) {
        if (tile.run != 0) {
            vram.setWord(tile.next - 1, tile.run);
            tile.run = 0;
        }
    }

    /** A block ends by its address, not its length, so one that starts off a multiple of its size is short. */
    private boolean takeWord(Tile tile, int tileIndex, Origin origin) {
        closeRun(tile);
        boolean full = (tile.next + 1 & blockWords - 1) == 0;
        if (room <= 0 || tileIndex >= TILES_WITH_STATE || (full && !extend(tile, tileIndex, origin))) {
            return false;
        }
        tile.next++;
        return true;
    }

    /** Links a tile's full block to a spare one. The link is written even when there is none. */
    private boolean extend(Tile tile, int tileIndex, Origin origin) {
        // Going downwards the position is one opaque block below the last spare, whatever this list's size.
        int spare = frame.nextSpare + (frame.downwards ? frame.blockWords(ListType.OPAQUE) - blockWords : 0);
        int step = frame.downwards ? -blockWords : blockWords;
        int left = (frame.blockLimit - spare) * Integer.signum(step);
        vram.setWord(tile.next, LINK | spare << 2 & RenderWords.LINK_ADDRESS.mask());
        if (left <= 0 || (left <= blockWords && frame.lastSpareTaken)) {
            faults.spoil(
                    PvrHazard.BLOCKS_FULL,
                    origin,
                    () -> "tile " + tileIndex % frame.across + "," + tileIndex / frame.across
                            + " needs another pointer block, and none is left before TA_OL_LIMIT "
                            + Names.hex(4 * frame.blockLimit));
        }
        if (left <= 0) {
            if (left == 0) {
                vram.setWord(spare, END_MARK);
            }
            int pointersInSpare = blockWords - 1 - (spare & blockWords - 1);
            frame.spareWordsWanted += tile.dropped++ % pointersInSpare == 0 ? blockWords : 0;
            return false;
        }
        if (left > blockWords) {
            frame.nextSpare += step;
            if (left <= 2 * blockWords) {
                interrupts.raiseError(HollyRegisters.BLOCKS_FULL);
            }
        } else {
            // The position stays, so the last block is handed out again and again.
            frame.lastSpareTaken = true;
        }
        frame.spareWordsWanted += blockWords;
        Extent used = frame.spares.end() == 0 ? new Extent(spare, spare) : frame.spares;
        frame.spares = new Extent(Math.min(used.first(), spare), Math.max(used.end(), spare + blockWords));
        tile.next = spare;
        return true;
    }
}
