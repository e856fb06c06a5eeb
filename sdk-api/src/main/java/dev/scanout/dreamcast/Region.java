package dev.scanout.dreamcast;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.scanout.internal.Checks;
import java.util.EnumMap;
import java.util.Map;
import lombok.Value;
import lombok.With;

/** One entry of a {@link RegionArray}: a pass of the renderer over one tile. */
@Value
public class Region {
    /** The tile's column, 0 to 63. */
    int tileX;

    /** The tile's row, 0 to 63. */
    int tileY;

    /** Whether it starts from the depth and colour of the entry before; off by default. */
    @With
    boolean keep;

    /** Whether translucent polygons are blended in the order sent; off by default. */
    @With
    boolean presorted;

    /** Whether the tile goes to the render target afterwards; on by default. */
    @With
    boolean writeOut;

    /** The first pointer block of each list that it has. */
    Map<ListType, Address32> lists;

    private Region(
            int tileX, int tileY, boolean keep, boolean presorted, boolean writeOut, Map<ListType, Address32> lists) {
        this.tileX = Checks.range("tileX", tileX, 0, 63);
        this.tileY = Checks.range("tileY", tileY, 0, 63);
        this.keep = keep;
        this.presorted = presorted;
        this.writeOut = writeOut;
        this.lists = lists;
    }

    /** A tile with no lists, which is drawn as the background. */
    public static Region at(int tileX, int tileY) {
        return new Region(tileX, tileY, false, false, true, ImmutableMap.of());
    }

    /** This entry with a list, whose first pointer block is at a multiple of 4. */
    public Region withList(ListType list, Address32 firstBlock) {
        Checks.aligned("pointer block address", firstBlock.offset(), 4);
        Map<ListType, Address32> changed = new EnumMap<>(ListType.class);
        changed.putAll(lists);
        changed.put(list, firstBlock);
        return new Region(tileX, tileY, keep, presorted, writeOut, Maps.immutableEnumMap(changed));
    }
}
