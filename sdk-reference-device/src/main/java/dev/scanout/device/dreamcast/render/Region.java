package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.EntryWork;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import java.util.Map;

/** One entry of the region array: a pass over one tile, with the primitives of each list and an account of its drawing. */
record Region(int control, boolean presorted, Map<ListType, Primitives.Range> lists, int primitives, EntryWork work) {
    private static final Primitives.Range NO_LIST = new Primitives.Range(0, 0);

    int column() {
        return RenderWords.REGION_X.get(control);
    }

    int row() {
        return RenderWords.REGION_Y.get(control);
    }

    boolean keepsTile() {
        return RenderWords.KEEP_TILE.isSet(control);
    }

    boolean writesOut() {
        return !RenderWords.NO_WRITE_OUT.isSet(control);
    }

    Primitives.Range list(ListType type) {
        return lists.getOrDefault(type, NO_LIST);
    }
}
