package dev.scanout.device.dreamcast.ta;

import static dev.scanout.dreamcast.PvrRegisters.TA_ALLOC_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.TA_GLOB_TILE_CLIP;
import static dev.scanout.dreamcast.PvrRegisters.TA_ISP_BASE;
import static dev.scanout.dreamcast.PvrRegisters.TA_ISP_LIMIT;
import static dev.scanout.dreamcast.PvrRegisters.TA_NEXT_OPB_INIT;
import static dev.scanout.dreamcast.PvrRegisters.TA_OL_BASE;
import static dev.scanout.dreamcast.PvrRegisters.TA_OL_LIMIT;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.BlockSize;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.register.EnumField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the Tile Accelerator: where its buffers are, and a record of what went into them. The record serves
 * hazards, budgets and tools; the renderer draws without it. Positions are word indices in the 32-bit path.
 */
public final class BinnedFrame {
    private static final List<ListType> LISTS = List.of(ListType.values());
    private static final List<EnumField<BlockSize>> BLOCK_SIZES = List.of(
            PvrRegisters.OPAQUE_BLOCKS,
            PvrRegisters.OPAQUE_MODIFIER_BLOCKS,
            PvrRegisters.TRANSLUCENT_BLOCKS,
            PvrRegisters.TRANSLUCENT_MODIFIER_BLOCKS,
            PvrRegisters.PUNCH_THROUGH_BLOCKS);

    @Getter
    final int across;

    final int down;
    final boolean downwards;
    final int blockBase;
    final int blockLimit;
    final int parameterBase;
    final int parameterLimit;
    private final int[] blockWords = new int[BLOCK_SIZES.size()];
    private final int spareBase;
    private final Extent blocks;

    int nextParameter;

    /** How far the words are written beyond where their pointers say, after sprites in a modifier list. */
    int uncountedWords;

    int nextSpare;
    double binningNanos;
    Extent spares = new Extent(0, 0);
    boolean lastSpareTaken;
    int tileVisits;
    long parameterWordsWanted;
    long spareWordsWanted;
    final int[] primitives;
    final Set<ListType> opened = EnumSet.noneOf(ListType.class);

    /** The lists that have a pointer in some tile. */
    final Set<ListType> filled = EnumSet.noneOf(ListType.class);

    /** In the order sent. */
    @Getter
    final List<Draw> draws = new ArrayList<>();

    /** Only for a watching tool: the parameter that each stored vertex came from, by its index. */
    final Map<Integer, Origin> vertexOrigins = new HashMap<>();

    /** The list that has been opened and not ended. */
    @Getter
    @Nullable
    ListType openList;

    /** When the last list that was ended is in memory. */
    @Getter
    long doneTime;

    /** The first header of a shadowed polygon with one parameter set. */
    @Getter
    @Nullable
    Origin oneSetShadow;

    /** The first header of a polygon with two. */
    @Getter
    @Nullable
    Origin twoSetShadow;

    /** The lowest positive z of the vertices that the background can hide. */
    @Getter
    float farthestZ = Float.POSITIVE_INFINITY;

    /** The header of that vertex. */
    @Getter
    @Nullable
    Origin farthestDraw;

    /** Whether a mistake that has been reported left the lists unsound. */
    @Getter
    boolean spoilt;

    @Getter
    private boolean rendered;

    /** A first pass, or with {@code previous} a further one that keeps both write positions. */
    BinnedFrame(RegisterFile registers, @Nullable BinnedFrame previous) {
        across = PvrRegisters.LAST_TILE_X.get(registers.get(TA_GLOB_TILE_CLIP)) + 1;
        down = PvrRegisters.LAST_TILE_Y.get(registers.get(TA_GLOB_TILE_CLIP)) + 1;
        primitives = new int[across * down];
        int allocation = registers.get(TA_ALLOC_CTRL);
        for (int list = 0; list < blockWords.length; list++) {
            blockWords[list] = BLOCK_SIZES.get(list).decode(allocation).words();
        }
        downwards = PvrRegisters.SPARES_DOWNWARDS.isSet(allocation);
        blockBase = registers.get(TA_OL_BASE) >> 2;
        blocks = new Extent(blockBase, blockBase + Arrays.stream(blockWords).sum() * primitives.length);
        blockLimit = registers.get(TA_OL_LIMIT) >> 2;
        parameterLimit = registers.get(TA_ISP_LIMIT) >> 2;
        if (previous == null) {
            parameterBase = registers.get(TA_ISP_BASE) >> 2;
            spareBase = registers.get(TA_NEXT_OPB_INIT) >> 2;
            nextParameter = parameterBase;
            nextSpare = spareBase - (downwards ? blockWords(ListType.OPAQUE) : 0);
        } else {
            parameterBase = previous.parameterBase;
            spareBase = previous.spareBase;
            nextParameter = previous.nextParameter;
            uncountedWords = previous.uncountedWords;
            nextSpare = previous.nextSpare;
            parameterWordsWanted = previous.parameterWordsWanted;
            spareWordsWanted = previous.spareWordsWanted;
        }
    }

    public int blockWords(ListType list) {
        return blockWords[LISTS.indexOf(list)];
    }

    /** The first pointer blocks of one list, tile after tile. */
    public Extent blocks(ListType list) {
        int first = blockBase;
        for (int earlier = 0; earlier < LISTS.indexOf(list); earlier++) {
            first += blockWords[earlier] * primitives.length;
        }
        return new Extent(first, first + blockWords(list) * primitives.length);
    }

    /** The same as they are written: a list with no block size gets the smallest, on top of what follows. */
    Extent blocksWritten(ListType list) {
        int first = blocks(list).first();
        return new Extent(first, first + Math.max(BlockSize.WORDS_8.words(), blockWords(list)) * primitives.length);
    }

    /** The pass that writes them counts tiles in the register's own six and four bits, and so stops at once. */
    boolean getsEndMarks() {
        return across < 64 && down < 16;
    }

    /** The first pointer blocks of all lists. */
    public Extent blocks() {
        return blocks;
    }

    /** The list whose first blocks hold a word, if any does. */
    public @Nullable ListType listAt(int index) {
        int end = blockBase;
        for (int list = 0; index >= blockBase && list < blockWords.length; list++) {
            end += blockWords[list] * primitives.length;
            if (index < end) {
                return LISTS.get(list);
            }
        }
        return null;
    }

    public Extent spares() {
        return spares;
    }

    public Extent parameters() {
        return new Extent(parameterBase, nextParameter);
    }

    /** The index that this frame's object pointers count from: the start of a megabyte. */
    public int pointerBase() {
        return parameterBase & PvrRegisters.PARAM_ADDRESS.mask() >> 2;
    }

    public boolean wasOpened(ListType list) {
        return opened.contains(list);
    }

    /** Whether it holds lists that no render has read yet. */
    public boolean awaitsRender() {
        return !rendered && !opened.isEmpty();
    }

    public void markSpoilt() {
        spoilt = true;
    }

    /** How long a console takes to bin it, fed by DMA. */
    public long binningNanos() {
        return Math.round(binningNanos);
    }

    public void markRendered() {
        rendered = true;
    }

    /** The header under which a word of the parameters was stored. */
    public Optional<Origin> originOf(int index) {
        return Optional.ofNullable(drawAt(index)).map(Draw::origin);
    }

    /** The parameter that sent the vertex stored at an index, if a tool was watching. */
    public Optional<Origin> vertexOrigin(int index) {
        return Optional.ofNullable(vertexOrigins.get(index));
    }

    public @Nullable Draw drawAt(int index) {
        if (draws.isEmpty() || index < draws.get(0).firstParameter() || index >= nextParameter) {
            return null;
        }
        int low = 0;
        for (int high = draws.size(); high - low > 1; ) {
            int middle = low + high >>> 1;
            if (draws.get(middle).firstParameter() <= index) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return draws.get(low);
    }

    public int parameterBytes() {
        return bytes(parameterWordsWanted);
    }

    /** A limit below the base never stops the Tile Accelerator; the end of memory does. */
    public int parameterRoom() {
        return bytes(
                (parameterLimit < parameterBase ? Vram.WORDS : Math.min(parameterLimit, Vram.WORDS)) - parameterBase);
    }

    public int objectListBytes() {
        return bytes(blocks().end() - blockBase + spareWordsWanted);
    }

    /** Going downwards, the block at the limit itself is never filled. */
    public int objectListRoom() {
        int spareRoom = downwards ? spareBase - blockLimit - blockWords(ListType.OPAQUE) : blockLimit - spareBase;
        return bytes(blocks().end() - blockBase + Math.max(0, spareRoom));
    }

    public int fullestTile() {
        int fullest = 0;
        for (int tile = 1; tile < primitives.length; tile++) {
            fullest = primitives[tile] > primitives[fullest] ? tile : fullest;
        }
        return fullest;
    }

    public int primitivesIn(int tile) {
        return primitives[tile];
    }

    private static int bytes(long words) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, 4 * words));
    }
}
