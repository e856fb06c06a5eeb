package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.EqualsAndHashCode;
import lombok.ToString;

/**
 * One set of {@link Bins} placed in the 32-bit path: parameters, each tile's first pointer blocks, spare blocks, the region
 * array and the background, in that order.
 */
@ToString
@EqualsAndHashCode
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class BinLayout {
    private static final int BACKGROUND_BYTES = 96;

    private final Bins bins;
    private final TileGrid grid;
    private final Address32 start;

    /**
     * The layout for a picture of that size in pixels, from an address that is a multiple of 32. It has at most 480 lines
     * and 2,016 columns, as a console cannot end the lists of a larger grid.
     */
    public static BinLayout of(Bins bins, int width, int height, Address32 start) {
        Checks.range("a binned picture's height", height, 1, TileGrid.MAX_LINES);
        return of(bins, TileGrid.covering(width, height), start);
    }

    static BinLayout of(Bins bins, TileGrid grid, Address32 start) {
        Checks.aligned("the bins' address", start.offset(), 32);
        BinLayout layout = new BinLayout(bins, grid, start);
        checkArgument(
                layout.byteSize() <= VramAddress.MEMORY_BYTES - start.offset(),
                "%s bytes of bins at %s run past the end of video memory",
                layout.byteSize(),
                start);
        return layout;
    }

    /** The size of it all; a multiple of 32. */
    public int byteSize() {
        return backgroundOffset() + BACKGROUND_BYTES - start.offset();
    }

    /** Where {@link #regionArray()} goes. */
    public Address32 regionArrayAddress() {
        return new Address32(blocksLimit() + 128);
    }

    /** Where a {@link Background}'s bytes go. */
    public Address32 backgroundAddress() {
        return new Address32(backgroundOffset());
    }

    /** A dummy entry, then every tile, column by column as KallistiOS has them. */
    public RegionArray regionArray() {
        List<Region> regions = new ArrayList<>(List.of(Region.at(0, 0).withWriteOut(false)));
        for (int x = 0; x < grid.across(); x++) {
            for (int y = 0; y < grid.down(); y++) {
                Region region = Region.at(x, y).withPresorted(bins.presorted());
                int listStart = blocks();
                for (ListType list : bins.lists()) {
                    int blockBytes = 4 * bins.blockSize(list).words();
                    region = region.withList(list, new Address32(listStart + (y * grid.across() + x) * blockBytes));
                    listStart += grid.tiles() * blockBytes;
                }
                regions.add(region);
            }
        }
        return RegionArray.of(regions);
    }

    /** The writes that reset the Tile Accelerator and start it on a frame in these bins. */
    public RegisterWrites startBinning() {
        return RegisterWrites.builder()
                .write(PvrRegisters.SOFTRESET, PvrRegisters.RESET_TA.of(true))
                .write(PvrRegisters.SOFTRESET, 0)
                .append(Sites.write(PvrRegisters.TA_ISP_BASE, PvrRegisters.PARAMETERS_ADDRESS, start))
                .append(Sites.write(PvrRegisters.TA_ISP_LIMIT, PvrRegisters.PARAMETERS_LIMIT, new Address32(blocks())))
                .append(Sites.write(PvrRegisters.TA_OL_BASE, PvrRegisters.BLOCKS_ADDRESS, new Address32(blocks())))
                .append(Sites.write(
                        PvrRegisters.TA_NEXT_OPB_INIT, PvrRegisters.SPARES_ADDRESS, new Address32(spares())))
                .append(Sites.write(PvrRegisters.TA_OL_LIMIT, PvrRegisters.BLOCKS_LIMIT, new Address32(blocksLimit())))
                .write(
                        PvrRegisters.TA_GLOB_TILE_CLIP,
                        PvrRegisters.LAST_TILE_X.of(grid.across() - 1) | PvrRegisters.LAST_TILE_Y.of(grid.down() - 1))
                .write(
                        PvrRegisters.TA_ALLOC_CTRL,
                        PvrRegisters.OPAQUE_BLOCKS.of(bins.blockSize(ListType.OPAQUE))
                                | PvrRegisters.OPAQUE_MODIFIER_BLOCKS.of(bins.blockSize(ListType.OPAQUE_MODIFIER))
                                | PvrRegisters.TRANSLUCENT_BLOCKS.of(bins.blockSize(ListType.TRANSLUCENT))
                                | PvrRegisters.TRANSLUCENT_MODIFIER_BLOCKS.of(
                                        bins.blockSize(ListType.TRANSLUCENT_MODIFIER))
                                | PvrRegisters.PUNCH_THROUGH_BLOCKS.of(bins.blockSize(ListType.PUNCH_THROUGH)))
                .write(PvrRegisters.TA_LIST_INIT, PvrRegisters.LIST_INIT.of(true))
                .build();
    }

    /** The writes that render these bins, once the region array and the background are in their places. */
    public RegisterWrites startRender(Background background, RenderTarget target) {
        Address32 parameterBase = new Address32(PvrRegisters.PARAM_ADDRESS.get(start.offset()));
        return RegisterWrites.builder()
                .append(Sites.write(PvrRegisters.REGION_BASE, PvrRegisters.REGION_ADDRESS, regionArrayAddress()))
                .append(background.toRegisters(parameterBase, backgroundAddress()))
                .append(target.toRegisters())
                .write(PvrRegisters.STARTRENDER, 1)
                .build();
    }

    private int blocks() {
        return start.offset() + bins.parameterBytes();
    }

    private int spares() {
        int wordsPerTile = bins.lists().stream()
                .mapToInt(list -> bins.blockSize(list).words())
                .sum();
        return blocks() + grid.tiles() * wordsPerTile * 4;
    }

    /** Out of room, the chip writes an end mark at this address itself, so nothing may lie in the block there. */
    private int blocksLimit() {
        return spares() + bins.spareBlockBytes();
    }

    private int backgroundOffset() {
        return (blocksLimit() + 128 + (grid.tiles() + 1) * RegionArray.ENTRY_BYTES + 31) & -32;
    }
}
