package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Two sets of bins and two framebuffers, a set and a framebuffer in each bank, taken in turn: frame N+1 is binned while N
 * is rendered and N-1 is shown.
 */
final class FramePipeline {
    private static final int TA_INPUT = 0x10000000;

    /** Each set has room for the tiles of a texture of this side, even in a smaller mode. */
    private static final int TEXTURE_SIDE = 512;

    private final Bus bus;
    private final VideoMode mode;
    private final Bins bins;
    private final VideoMemory memory;
    private final @Nullable BinLayout[] regionArraysWritten = new BinLayout[2];
    private final @Nullable Background[] backgroundsWritten = new Background[2];

    /** For each framebuffer, the row from which it is known to be black. */
    private final int[] blackFrom = {Integer.MAX_VALUE, Integer.MAX_VALUE};

    private int setBytes;
    private Address32 nextSet;
    private Address32 front;
    private Scaler scalerSet = Scaler.NONE;
    private boolean rendering;
    private boolean flipPending;

    FramePipeline(Bus bus, VideoMode mode, Bins bins, VideoMemory memory) {
        this.bus = bus;
        this.mode = mode;
        this.bins = bins;
        this.memory = memory;
        setBytes = Math.max(
                bytesFor(TileGrid.covering(mode.width(), mode.height())),
                bytesFor(TileGrid.covering(TEXTURE_SIDE, TEXTURE_SIDE)));
        nextSet = memory.allocate32(setBytes);
        front = memory.allocate32(mode.framebufferBytes());
    }

    Address32 front() {
        return front;
    }

    /** The buffer to draw to once the frame that is waiting has been shown. */
    Address32 nextBack() {
        return flipPending ? front : front.inOtherBank();
    }

    /** Moves the bins, if they are too small for a grid. */
    void makeRoomFor(TileGrid grid) {
        int bytes = bytesFor(grid);
        if (bytes <= setBytes) {
            return;
        }
        awaitRender();
        memory.free(set() == 0 ? nextSet : nextSet.inOtherBank());
        try {
            nextSet = memory.allocate32(bytes);
            setBytes = bytes;
        } catch (IllegalStateException full) {
            nextSet = memory.allocate32(setBytes);
            throw full;
        } finally {
            Arrays.fill(regionArraysWritten, null);
        }
    }

    /** Starts to draw a picture. {@code between} runs once it is binned, and gives the settings for its render. */
    void draw(Band picture, Scaler scaler, Supplier<RegisterWrites> between) {
        checkArgument(
                bytesFor(picture.grid()) <= setBytes,
                "a target of %sx%s has more tiles than both the screen and a 512x512 texture, which the bins are made for",
                picture.target().width(),
                picture.target().height());
        RegisterWrites settings = null;
        for (Band band : picture.split()) {
            BinLayout layout = bin(band.frame(), band.grid());
            settings =
                    settings == null ? between.get() : RegisterWrites.builder().build();
            awaitRender();
            if (!scaler.equals(scalerSet)) {
                scaler.toRegisters().writeTo(bus);
                scalerSet = scaler;
            }
            render(layout, settings, band.background(), band.target());
        }
    }

    /** The scaler can stop short of the last row, and what lay there before must not show. */
    void clearBackBufferFrom(int row) {
        Address32 back = front.inOtherBank();
        int lineBytes = mode.framebufferBytes() / mode.height();
        if (row < Math.min(mode.height(), blackFrom[bankOf(back)])) {
            bus.load(back.plus(row * lineBytes).busAddress(), new byte[(mode.height() - row) * lineBytes]);
        }
        blackFrom[bankOf(back)] = row;
    }

    private int bytesFor(TileGrid grid) {
        return BinLayout.of(bins, grid, new Address32(0)).byteSize();
    }

    /** Bins a frame while the last one may still be rendering, and returns where. */
    private BinLayout bin(DisplayList frame, TileGrid grid) {
        for (ListType list : frame.lists()) {
            checkArgument(bins.lists().contains(list), "the frame has a %s list, which the bins do not enable", list);
        }
        BinLayout layout = BinLayout.of(bins, grid, nextSet);
        if (!layout.equals(regionArraysWritten[set()])) {
            // These pointer blocks may lie over the other layout's region array, even if the frame is then refused.
            regionArraysWritten[set()] = null;
        }
        layout.startBinning().writeTo(bus);
        // Reading it back makes sure that the write has arrived before any list does.
        bus.read32(PvrRegisters.TA_LIST_INIT.address());
        for (ListType list : frame.sendOrder(bins.lists())) {
            bus.stream(TA_INPUT, frame.lists().contains(list) ? frame.toBytes(list) : new ListWriter(list).end());
            bus.await(list.doneEvent());
        }
        checkRoom();
        return layout;
    }

    private int set() {
        return bankOf(nextSet);
    }

    private static int bankOf(Address32 address) {
        return address.offset() >> 22;
    }

    private void checkRoom() {
        int errors = bus.read32(HollyRegisters.SB_ISTERR.address());
        boolean parametersFull = HollyRegisters.PARAMETERS_FULL.isSet(errors);
        boolean blocksFull = HollyRegisters.BLOCKS_FULL.isSet(errors);
        if (parametersFull || blocksFull) {
            bus.write32(HollyRegisters.SB_ISTERR.address(), errors);
        }
        checkState(
                !parametersFull && !blocksFull,
                "the frame does not fit the bins' %s; open the driver with larger ones, such as Bins.fitting gives",
                parametersFull
                        ? "parameterBytes of " + bins.parameterBytes()
                        : "spareBlockBytes of " + bins.spareBlockBytes());
    }

    /** Starts to render what was binned last. Nothing else may be rendering. */
    private void render(BinLayout layout, RegisterWrites settings, Background background, RenderTarget target) {
        int set = set();
        if (!layout.equals(regionArraysWritten[set])) {
            bus.load(
                    layout.regionArrayAddress().busAddress(),
                    layout.regionArray().toBytes());
            regionArraysWritten[set] = layout;
            backgroundsWritten[set] = null;
        }
        if (!background.equals(backgroundsWritten[set])) {
            bus.load(layout.backgroundAddress().busAddress(), background.toBytes());
            backgroundsWritten[set] = background;
        }
        settings.writeTo(bus);
        layout.startRender(background, target).writeTo(bus);
        rendering = true;
        flipPending |= target.address().equals(front.inOtherBank());
        nextSet = nextSet.inOtherBank();
    }

    void awaitRender() {
        if (rendering) {
            bus.await(Event.RENDER_DONE);
            rendering = false;
        }
    }

    /** Shows the frame rendered last, if it is not yet shown. The old front buffer is free once the blank has begun. */
    void flip() {
        awaitRender();
        if (flipPending) {
            front = front.inOtherBank();
            mode.show(front).writeTo(bus);
            bus.await(Event.VBLANK);
            flipPending = false;
        }
    }
}
