package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.DepthRegisters.DEPTH;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_COMPARISON;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_SOURCE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_WIDTH;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_WRITE;
import static dev.scanout.permedia2.DepthRegisters.FORCE_UPDATE;
import static dev.scanout.permedia2.DepthRegisters.LB_ADDRESS;
import static dev.scanout.permedia2.DepthRegisters.LB_BOTTOM_UP;
import static dev.scanout.permedia2.DepthRegisters.LB_DEPTH;
import static dev.scanout.permedia2.DepthRegisters.LB_OFFSET;
import static dev.scanout.permedia2.DepthRegisters.LB_PATCHED;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_DESTINATION;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_SOURCE;
import static dev.scanout.permedia2.DepthRegisters.LB_SOURCE_OFFSET;
import static dev.scanout.permedia2.DepthRegisters.LB_STENCIL;
import static dev.scanout.permedia2.DepthRegisters.LB_UPLOAD;
import static dev.scanout.permedia2.DepthRegisters.LB_WINDOW_BASE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.NO_UPDATE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_WIDTH;
import static dev.scanout.permedia2.DepthRegisters.UPDATE_FROM_REGISTERS;
import static dev.scanout.permedia2.DepthRegisters.WINDOW;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FifoRegisters.PASS_DEPTH;
import static dev.scanout.permedia2.FifoRegisters.PASS_STENCIL;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SIZE;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.RowWidth;
import dev.scanout.permedia2.internal.Interpolant;
import lombok.Getter;

/** Reads the local buffer, makes the stencil and depth tests, and writes it back. */
final class DepthUnit {
    static final PixelSize SIZE = PixelSize.BITS_16;
    static final int NO_WRITE = -1;

    private static final int Z_FRACTION = Interpolant.Z.fractionBits();
    private static final int NARROW = 3;
    private static final int UPLOAD_STENCIL = 1;

    private final CoreState state;
    private final VideoMemory memory;
    private final OutputFifo output;
    private final int readMode;
    private final int depthMode;
    private final StencilUnit stencil;
    private final int window;
    private final int sourceOffset;
    private final int readDepthMask;
    private final int writeDepthMask;
    private final boolean readsStencil;
    private final boolean writesStencil;

    /** Whether all that it does is compare the interpolated depth, and perhaps store it. */
    private final boolean onlyCompares;

    @Getter
    private final Buffer buffer;

    @Getter
    private final boolean isActive;

    @Getter
    private final boolean writes;

    DepthUnit(CoreState state, MemoryController controller, OutputFifo output, CurrentCommand command) {
        this.state = state;
        this.memory = controller.memory();
        this.output = output;
        readMode = state.get(LB_READ_MODE);
        depthMode = state.get(DEPTH_MODE);
        stencil = new StencilUnit(state, command);
        window = state.get(WINDOW);
        writes = LB_WRITE_ENABLE.isSet(state.get(LB_WRITE_MODE)) && !NO_UPDATE.isSet(window);
        isActive = tests() || (writes && FORCE_UPDATE.isSet(window)) || isUploading();
        int pitch = (LB_BOTTOM_UP.isSet(readMode) ? -1 : 1) * RowWidth.pixelsOf(readMode);
        buffer = new Buffer(LB_ADDRESS.get(state.get(LB_WINDOW_BASE)), pitch, SIZE);
        sourceOffset = LB_OFFSET.get(state.get(LB_SOURCE_OFFSET));
        readDepthMask = depthMask(state.get(LB_READ_FORMAT), command);
        writeDepthMask = depthMask(state.get(LB_WRITE_FORMAT), command);
        readsStencil = STENCIL_WIDTH.isSet(state.get(LB_READ_FORMAT));
        writesStencil = STENCIL_WIDTH.isSet(state.get(LB_WRITE_FORMAT));
        onlyCompares = !stencil.isEnabled()
                && !FORCE_UPDATE.isSet(window)
                && !isUploading()
                && DEPTH_SOURCE.get(depthMode) == 0
                && LB_READ_DESTINATION.isSet(readMode);
        if (isActive) {
            check(command);
            controller.region("depth buffer", buffer.origin(), pitch * HEIGHT.get(state.get(SCREEN_SIZE)), SIZE);
        }
    }

    boolean isUploading() {
        return LB_UPLOAD.isSet(readMode);
    }

    boolean readsSource() {
        return isActive && LB_READ_SOURCE.isSet(readMode);
    }

    /** Whether it stores one value for every fragment. */
    boolean clears() {
        return isActive && !tests() && !isUploading() && UPDATE_FROM_REGISTERS.isSet(window);
    }

    void clear(Span span) {
        long pattern = pack(state.get(DEPTH), state.get(STENCIL)) * 0x0001_0001_0001_0001L;
        memory.fill(buffer.addressOf(span.left(), span.y), span.end - span.start, SIZE, pattern);
    }

    /**
     * Adds those of the span's fragments that pass. If writes are {@code held} for {@link #write}, it also adds those
     * that fail but store something.
     */
    void test(Slopes slopes, Fragments fragments, boolean held, boolean givesFates) {
        Span span = fragments.span;
        long z = slopes.first(Interpolant.Z, span);
        long zStep = slopes.step(Interpolant.Z);
        if (givesFates || (isActive && !onlyCompares)) {
            for (int i = span.start; i < span.end; i++) {
                test(fragments, i, Interpolators.level(z + zStep * i, Z_FRACTION, 0, writeDepthMask), held);
            }
        } else if (isActive) {
            compare(fragments, z, zStep);
        } else {
            int first = fragments.count - span.start;
            for (int i = span.start; i < span.end; i++) {
                fragments.indices[first + i] = i;
            }
            fragments.count += span.end - span.start;
        }
    }

    /** Makes the writes that were held. */
    void write(Fragments fragments) {
        int[] addresses = fragments.scratch[0];
        fragments.locate(buffer, addresses);
        for (int i = 0; writes && i < fragments.count; i++) {
            if (fragments.depths[i] != NO_WRITE) {
                memory.write16(addresses[i], fragments.depths[i]);
            }
        }
    }

    /** Names the test and its mend, for a frame that loses every pixel to it. */
    void explain(Tally tally) {
        tally.explain(
                Loss.DEPTH,
                "(" + DEPTH_COMPARISON.decode(depthMode) + ")",
                "start the frame with DisplayList.Builder.clearDepth, and check Material.withDepthTest: 0 is near");
        stencil.explain(tally);
    }

    private void compare(Fragments fragments, long z, long zStep) {
        Span span = fragments.span;
        int first = buffer.addressOf(span.x, span.y);
        int comparison = DEPTH_COMPARISON.get(depthMode);
        boolean stores = writes && DEPTH_WRITE.isSet(depthMode);
        int keptStencil = pack(0, stencilOf(0x8000));
        int count = fragments.count;
        for (int i = span.start; i < span.end; i++) {
            int address = first + i * span.step;
            int stored = memory.read16(address);
            int depth = Interpolators.level(z + zStep * i, Z_FRACTION, 0, writeDepthMask);
            if (StencilUnit.holds(comparison, depth, stored & readDepthMask)) {
                fragments.indices[count++] = i;
                if (stores) {
                    memory.write16(address, depth | (stored & keptStencil));
                }
            }
        }
        fragments.failedDepth += span.end - span.start - (count - fragments.count);
        fragments.count = count;
    }

    private void test(Fragments fragments, int index, int z, boolean held) {
        Span span = fragments.span;
        if (span.fateOf(index) == Span.DROPPED) {
            fragments.masked++;
            return;
        }
        int address = buffer.addressOf(span.xOf(index), span.y);
        int stored = isActive && LB_READ_DESTINATION.isSet(readMode) ? memory.read16(address) : 0;
        int source = readsSource() ? memory.read16(address + sourceOffset) : 0;
        int depth =
                switch (DEPTH_SOURCE.get(depthMode)) {
                    case 0 -> z;
                    case 1 -> stored & readDepthMask;
                    case 2 -> state.get(DEPTH) & 0xFFFF;
                    default -> source & readDepthMask;
                };
        boolean stencilPasses = stencil.passes(stencilOf(stored));
        boolean passes = stencilPasses
                && (!DEPTH_ENABLE.isSet(depthMode)
                        || StencilUnit.holds(DEPTH_COMPARISON.get(depthMode), depth, stored & readDepthMask));
        int update = writes ? update(passes, depth, stored, source) : NO_WRITE;
        if (!held && update != NO_WRITE) {
            memory.write16(address, update);
        }
        if (passes || (held && update != NO_WRITE)) {
            fragments.fates[fragments.count] = passes ? span.fateOf(index) : Span.DROPPED;
            fragments.depths[fragments.count] = update;
            fragments.indices[fragments.count++] = index;
        }
        fragments.failedStencil += stencilPasses ? 0 : 1;
        fragments.failedDepth += stencilPasses && !passes ? 1 : 0;
        if (passes && LB_UPLOAD.get(readMode) == UPLOAD_STENCIL) {
            output.offer(PASS_STENCIL.get(state.get(FILTER_MODE)), LB_STENCIL, stencilOf(stored));
        } else if (passes && isUploading()) {
            output.offer(PASS_DEPTH.get(state.get(FILTER_MODE)), LB_DEPTH, stored & readDepthMask);
        }
    }

    private int update(boolean passes, int depth, int stored, int source) {
        boolean storesDepth = passes && DEPTH_ENABLE.isSet(depthMode) && DEPTH_WRITE.isSet(depthMode);
        if (FORCE_UPDATE.isSet(window)) {
            return UPDATE_FROM_REGISTERS.isSet(window)
                    ? pack(state.get(DEPTH), state.get(STENCIL))
                    : pack(source & readDepthMask, stencilOf(source));
        } else if (stencil.isEnabled()) {

            return pack(
                    storesDepth ? depth : stored & readDepthMask,
                    stencil.update(passes, stencilOf(stored), stencilOf(source)));
        }
        return storesDepth ? pack(depth, stencilOf(stored)) : NO_WRITE;
    }

    private boolean tests() {
        return DEPTH_ENABLE.isSet(depthMode) || stencil.isEnabled();
    }

    private int stencilOf(int pixel) {
        return readsStencil ? pixel >> 15 : 0;
    }

    private int pack(int depth, int stencil) {
        return (depth & writeDepthMask) | (writesStencil ? (stencil & 1) << 15 : 0);
    }

    private int depthMask(int format, CurrentCommand command) {
        if (isActive && DEPTH_WIDTH.get(format) % NARROW != 0) {
            command.reserved(DEPTH_WIDTH, format);
        }
        return DEPTH_WIDTH.get(format) == NARROW ? 0x7FFF : 0xFFFF;
    }

    private void check(CurrentCommand command) {
        command.notModelled(LB_PATCHED.isSet(readMode), "the patched order of the local buffer; it uses rows");
        boolean comparesDepth = DEPTH_ENABLE.isSet(depthMode) && compares(DEPTH_COMPARISON.decode(depthMode));
        boolean comparesStencil = stencil.isEnabled() && compares(stencil.comparison());
        if ((comparesDepth || comparesStencil) && !LB_READ_DESTINATION.isSet(readMode)) {
            command.report(
                    Permedia2Hazard.DESTINATION_NOT_READ,
                    () -> "the " + (comparesDepth ? "depth" : "stencil") + " test is on, but LBReadMode does not read");
        }
    }

    private static boolean compares(Comparison comparison) {
        return comparison != Comparison.NEVER && comparison != Comparison.ALWAYS;
    }
}
