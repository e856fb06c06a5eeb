package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import dev.scanout.internal.Checks;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.Value;
import lombok.With;

/** How much room a frame has in the Tile Accelerator's buffers. A frame that needs more loses geometry. */
@Value
public class Bins {
    private static final int BANK_BYTES = VramAddress.MEMORY_BYTES / 2;

    /** All five lists, 1 MiB of parameters and 256 KiB of spare blocks: about 19,000 textured triangles in strips. */
    public static final Bins DEFAULT = new Bins(Map.of(), 1 << 20, 256 << 10, false)
            .withBlockSize(ListType.OPAQUE, BlockSize.WORDS_32)
            .withBlockSize(ListType.OPAQUE_MODIFIER, BlockSize.WORDS_8)
            .withBlockSize(ListType.TRANSLUCENT, BlockSize.WORDS_16)
            .withBlockSize(ListType.TRANSLUCENT_MODIFIER, BlockSize.WORDS_8)
            .withBlockSize(ListType.PUNCH_THROUGH, BlockSize.WORDS_16);

    @Getter(AccessLevel.NONE)
    Map<ListType, BlockSize> blockSizes;

    /** The room for headers and vertices; a multiple of 32. */
    @With
    int parameterBytes;

    /** The room for the further pointer blocks of tiles that fill their first; a multiple of 32. */
    @With
    int spareBlockBytes;

    /** Whether translucent polygons are blended in the order sent, with their own depth tests; off by default. Translucent volumes are then ignored. */
    @With
    boolean presorted;

    private Bins(Map<ListType, BlockSize> blockSizes, int parameterBytes, int spareBlockBytes, boolean presorted) {
        this.blockSizes = blockSizes;
        this.parameterBytes =
                Checks.multiple("parameterBytes", Checks.range("parameterBytes", parameterBytes, 32, BANK_BYTES), 32);
        this.spareBlockBytes =
                Checks.multiple("spareBlockBytes", Checks.range("spareBlockBytes", spareBlockBytes, 0, BANK_BYTES), 32);
        this.presorted = presorted;
    }

    /**
     * Bins that are sure to hold each of these frames at that size in pixels, with only their lists enabled. Give it the
     * fullest frames that the program draws.
     */
    public static Bins fitting(int width, int height, DisplayList... frames) {
        checkArgument(frames.length > 0, "bins need at least one frame to fit");
        Bins bins = new Bins(Map.of(), 32, 0, false);
        for (DisplayList frame : frames) {
            for (ListType list : frame.lists()) {
                bins = bins.withBlockSize(list, DEFAULT.blockSize(list));
            }
            BinDemand demand = new BinDemand(frame, TileGrid.covering(width, height), DEFAULT);
            bins = bins.withParameterBytes(Math.max(bins.parameterBytes, demand.parameterBytes()))
                    .withSpareBlockBytes(Math.max(bins.spareBlockBytes, demand.spareBlockBytes()));
        }
        return bins;
    }

    /** The size of a list's pointer blocks. */
    public BlockSize blockSize(ListType list) {
        return blockSizes.getOrDefault(list, BlockSize.NONE);
    }

    /** These bins with another size for a list's pointer blocks; {@link BlockSize#NONE} disables the list. */
    public Bins withBlockSize(ListType list, BlockSize size) {
        Map<ListType, BlockSize> changed = new EnumMap<>(ListType.class);
        changed.putAll(blockSizes);
        changed.put(list, size);
        changed.remove(list, BlockSize.NONE);
        return new Bins(Maps.immutableEnumMap(changed), parameterBytes, spareBlockBytes, presorted);
    }

    /** The enabled lists, each of which must be sent in every frame. */
    public List<ListType> lists() {
        return List.copyOf(blockSizes.keySet());
    }
}
