package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Event;
import dev.scanout.register.RegisterWrites;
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
    private final int setBytes;
    private final @Nullable BinLayout[] regionArraysWritten = new BinLayout[2];
    private final @Nullable Background[] backgroundsWritten = new Background[2];
    private Address32 nextSet;
    private Address32 front;
    private boolean rendering;
    private boolean flipPending;

    FramePipeline(Bus bus, VideoMode mode, Bins bins, VideoMemory memory) {
        this.bus = bus;
        this.mode = mode;
        this.bins = bins;
        Address32 origin = new Address32(0);
        setBytes = Math.max(
                BinLayout.of(bins, mode.width(), mode.height(), origin).byteSize(),
                BinLayout.of(bins, TEXTURE_SIDE, TEXTURE_SIDE, origin).byteSize());
        nextSet = memory.allocate32(setBytes);
        front = memory.allocate32(mode.framebufferBytes());
    }

    Address32 front() {
        return front;
    }

    /** Bins a frame while the last one may still be rendering, and returns where. */
    BinLayout bin(DisplayList frame, int width, int height) {
        for (ListType list : frame.lists()) {
            checkArgument(bins.lists().contains(list), "the frame has a %s list, which the bins do not enable", list);
        }
        BinLayout layout = BinLayout.of(bins, width, height, nextSet);
        checkArgument(
                layout.byteSize() <= setBytes,
                "a target of %sx%s has more tiles than both the screen and a 512x512 texture, which the bins are made for",
                width,
                height);
        if (!layout.equals(regionArraysWritten[set()])) {
            // These pointer blocks may lie over the other layout's region array, even if the frame is then refused.
            regionArraysWritten[set()] = null;
        }
        layout.startBinning().writeTo(bus);
        // Reading it back makes sure that the write has arrived before any list does.
        bus.read32(PvrRegisters.TA_LIST_INIT.address());
        for (ListType list : bins.lists()) {
            bus.stream(TA_INPUT, frame.lists().contains(list) ? frame.toBytes(list) : new ListWriter(list).end());
            bus.await(list.doneEvent());
        }
        checkRoom();
        return layout;
    }

    private int set() {
        return nextSet.offset() >> 22;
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
    void render(BinLayout layout, RegisterWrites settings, Background background, RenderTarget target) {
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
