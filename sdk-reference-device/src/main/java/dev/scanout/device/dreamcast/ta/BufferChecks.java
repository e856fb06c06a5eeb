package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.dreamcast.ListType;
import dev.scanout.internal.Names;

/** Looks for mistakes in a frame's grid and buffers. They count once a list is sent to them. */
final class BufferChecks {
    private final Faults faults;
    private final BinnedFrame frame;
    private final int gridWritten;
    private final Origin start;

    /** {@code gridWritten} is what the program gave TA_GLOB_TILE_CLIP, with the bits that the register lacks. */
    BufferChecks(Faults faults, BinnedFrame frame, int gridWritten, Origin start) {
        this.faults = faults;
        this.frame = frame;
        this.gridWritten = gridWritten;
        this.start = start;
    }

    void listOpened(ListType list, Origin origin) {
        if (frame.opened.isEmpty()) {
            grid();
            limit();
        }
        if (frame.filled.contains(list)) {
            faults.report(
                    PvrHazard.LIST_OPENED_TWICE,
                    origin,
                    () -> "the " + Names.id(list) + " list has already been sent since TA_LIST_INIT");
        }
    }

    void strayEnd(Origin origin) {
        boolean wipes = frame.filled.remove(ListType.OPAQUE);
        faults.report(
                Suspicion.unless(wipes, PvrHazard.STRAY_END_OF_LIST),
                origin,
                () -> "an end of list comes with no list open, and "
                        + (wipes ? "empties the opaque list" : "ends the opaque list"));
    }

    void listEnded(ListType list, Origin origin) {
        if (frame.blockWords(list) == 0) {
            disabledList(list, origin);
        }
        overlap("the parameters", frame.parameters(), "the spare pointer blocks", frame.spares(), origin);
        for (ListType sent : frame.opened) {
            overlap("the parameters", frame.parameters(), "the first pointer blocks", frame.blocks(sent), origin);
            overlap("the spare pointer blocks", frame.spares(), "the first ones", frame.blocks(sent), origin);
        }
    }

    private void grid() {
        int across = (gridWritten & 0xFFFF) + 1;
        int down = (gridWritten >>> 16) + 1;
        String fault;
        if (across > frame.across || down > frame.down) {
            fault = "of which the register holds " + frame.across + "x" + frame.down;
        } else if (!frame.getsEndMarks()) {
            fault = "and with 16 rows or 64 columns no list gets its end marks";
        } else if (frame.primitives.length > PointerBlocks.TILES_WITH_STATE) {
            fault = "and those after the first " + PointerBlocks.TILES_WITH_STATE + " lose their geometry";
        } else {
            return;
        }
        faults.spoil(
                PvrHazard.TOO_MANY_TILES,
                start,
                () -> "TA_GLOB_TILE_CLIP is given " + across + "x" + down + " tiles, " + fault);
    }

    private void limit() {
        if (frame.downwards ? frame.blockLimit >= frame.blockBase : frame.blockLimit <= frame.blockBase) {
            faults.spoil(
                    PvrHazard.BLOCK_LIMIT_MISPLACED,
                    start,
                    () -> "spare blocks go " + (frame.downwards ? "downwards" : "upwards") + ", but TA_OL_BASE is "
                            + Names.hex(4 * frame.blockBase) + " and TA_OL_LIMIT " + Names.hex(4 * frame.blockLimit));
        }
    }

    private void disabledList(ListType list, Origin origin) {
        Extent blocks = frame.blocksWritten(list);
        boolean overwrites = blocks.overlaps(frame.spares())
                || blocks.overlaps(frame.parameters())
                || frame.filled.stream().anyMatch(other -> blocks.overlaps(frame.blocks(other)));
        boolean harmed = overwrites || frame.filled.contains(list);
        frame.spoilt |= harmed;
        faults.report(
                Suspicion.unless(harmed, PvrHazard.LIST_NOT_ENABLED),
                origin,
                () -> "TA_ALLOC_CTRL gives the " + Names.id(list) + " list no pointer blocks, so it is written over "
                        + blocks);
    }

    private void overlap(String name, Extent extent, String otherName, Extent other, Origin origin) {
        if (!frame.spoilt && extent.overlaps(other)) {
            faults.spoil(
                    PvrHazard.MEMORY_OVERLAP,
                    origin,
                    () -> name + " at " + extent + " run into " + otherName + " at " + other);
        }
    }
}
