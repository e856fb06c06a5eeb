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
import static dev.scanout.permedia2.DepthRegisters.ON_DEPTH_FAIL;
import static dev.scanout.permedia2.DepthRegisters.ON_PASS;
import static dev.scanout.permedia2.DepthRegisters.ON_STENCIL_FAIL;
import static dev.scanout.permedia2.DepthRegisters.STENCIL;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_COMPARE_MASK;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_COMPARISON;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_DATA;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_REFERENCE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_SOURCE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_WIDTH;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_WRITE_MASK;
import static dev.scanout.permedia2.DepthRegisters.UPDATE_FROM_REGISTERS;
import static dev.scanout.permedia2.DepthRegisters.WINDOW;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FifoRegisters.PASS_DEPTH;
import static dev.scanout.permedia2.FifoRegisters.PASS_STENCIL;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SIZE;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.fragment.Interpolators.Dda;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.MemoryController;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.RowWidth;
import dev.scanout.permedia2.StencilOp;
import dev.scanout.permedia2.internal.Interpolant;
import lombok.RequiredArgsConstructor;

/** Reads the local buffer, makes the stencil and depth tests, and writes it back. */
@RequiredArgsConstructor
final class DepthUnit {
    private static final PixelSize SIZE = PixelSize.BITS_16;
    private static final int NO_WRITE = -1;
    private static final int NARROW = 3;
    private static final int UPLOAD_STENCIL = 1;

    private final CoreState state;
    private final MemoryController controller;
    private final OutputFifo output;
    private final CurrentCommand command;

    /** What each fragment will store, once the chroma test has had its say. */
    private final int[] updates = new int[Span.LONGEST];

    private int readMode;
    private int depthMode;
    private int stencilMode;
    private int stencilData;
    private int window;
    private int base;
    private int pitch;
    private int sourceOffset;
    private int readDepthMask;
    private int writeDepthMask;
    private boolean readsStencil;
    private boolean writesStencil;
    private boolean writes;
    private boolean active;
    private StencilOp onPass = StencilOp.KEEP;
    private StencilOp onDepthFail = StencilOp.KEEP;
    private StencilOp onStencilFail = StencilOp.KEEP;

    void prepare() {
        readMode = state.get(LB_READ_MODE);
        depthMode = state.get(DEPTH_MODE);
        stencilMode = state.get(STENCIL_MODE);
        window = state.get(WINDOW);
        writes = LB_WRITE_ENABLE.isSet(state.get(LB_WRITE_MODE)) && !NO_UPDATE.isSet(window);
        active = DEPTH_ENABLE.isSet(depthMode)
                || STENCIL_ENABLE.isSet(stencilMode)
                || (writes && FORCE_UPDATE.isSet(window))
                || isUploading();
        if (!active) {
            return;
        }
        stencilData = state.get(STENCIL_DATA);
        base = LB_ADDRESS.get(state.get(LB_WINDOW_BASE));
        pitch = (LB_BOTTOM_UP.isSet(readMode) ? -1 : 1) * RowWidth.pixelsOf(readMode);
        sourceOffset = LB_OFFSET.get(state.get(LB_SOURCE_OFFSET));
        readDepthMask = depthMask(state.get(LB_READ_FORMAT));
        writeDepthMask = depthMask(state.get(LB_WRITE_FORMAT));
        readsStencil = STENCIL_WIDTH.isSet(state.get(LB_READ_FORMAT));
        writesStencil = STENCIL_WIDTH.isSet(state.get(LB_WRITE_FORMAT));
        if (STENCIL_ENABLE.isSet(stencilMode)) {
            onPass = command.choice(ON_PASS, stencilMode);
            onDepthFail = command.choice(ON_DEPTH_FAIL, stencilMode);
            onStencilFail = command.choice(ON_STENCIL_FAIL, stencilMode);
        }
        check();
        controller.region("depth buffer", base, pitch * HEIGHT.get(state.get(SCREEN_SIZE)), SIZE);
    }

    boolean isActive() {
        return active;
    }

    boolean isUploading() {
        return LB_UPLOAD.isSet(readMode);
    }

    void test(Span span) {
        if (!active) {
            return;
        }
        VideoMemory memory = controller.memory();
        int row = base + span.y * pitch;
        boolean readsDestination = LB_READ_DESTINATION.isSet(readMode);
        boolean readsSource = LB_READ_SOURCE.isSet(readMode);
        Dda z = span.interpolators.of(Interpolant.Z);
        controller.access("depth buffer", row + span.xOf(span.start), row + span.xOf(span.end - 1), SIZE, writes);
        for (int i = span.start; i < span.end; i++) {
            updates[i] = NO_WRITE;
            if (span.fates[i] != Span.DROPPED) {
                int stored = readsDestination ? memory.read(row + span.xOf(i), SIZE) : 0;
                int source = readsSource ? memory.read(row + span.xOf(i) + sourceOffset, SIZE) : 0;
                test(span, z, i, stored, source);
            }
        }
    }

    void cancelWrite(int index) {
        updates[index] = NO_WRITE;
    }

    void write(Span span) {
        int row = base + span.y * pitch;
        for (int i = span.start; active && writes && i < span.end; i++) {
            if (updates[i] != NO_WRITE) {
                controller.memory().write(row + span.xOf(i), SIZE, updates[i]);
            }
        }
    }

    private void test(Span span, Dda z, int i, int stored, int source) {
        int storedDepth = stored & readDepthMask;
        int storedStencil = stencilOf(stored);
        int depth =
                switch (DEPTH_SOURCE.get(depthMode)) {
                    case 0 -> z.level(i, writeDepthMask);
                    case 1 -> storedDepth;
                    case 2 -> state.get(DEPTH) & 0xFFFF;
                    default -> source & readDepthMask;
                };
        boolean testsStencil = STENCIL_ENABLE.isSet(stencilMode);
        boolean stencilPasses = !testsStencil || stencilPasses(storedStencil);
        boolean depthPasses =
                !DEPTH_ENABLE.isSet(depthMode) || holds(DEPTH_COMPARISON.get(depthMode), depth, storedDepth);
        boolean passes = stencilPasses && depthPasses;
        boolean storesDepth = passes && DEPTH_ENABLE.isSet(depthMode) && DEPTH_WRITE.isSet(depthMode);
        if (FORCE_UPDATE.isSet(window)) {
            updates[i] = UPDATE_FROM_REGISTERS.isSet(window)
                    ? pack(state.get(DEPTH), state.get(STENCIL))
                    : pack(source & readDepthMask, stencilOf(source));
        } else if (testsStencil) {
            StencilOp op = passes ? onPass : stencilPasses ? onDepthFail : onStencilFail;
            updates[i] = pack(storesDepth ? depth : storedDepth, newStencil(op, storedStencil, source));
        } else if (storesDepth) {
            updates[i] = pack(depth, storedStencil);
        }
        if (!passes) {
            span.fates[i] = Span.DROPPED;
        } else if (LB_UPLOAD.get(readMode) == UPLOAD_STENCIL) {
            output.offer(PASS_STENCIL.get(state.get(FILTER_MODE)), LB_STENCIL, storedStencil);
        } else if (isUploading()) {
            output.offer(PASS_DEPTH.get(state.get(FILTER_MODE)), LB_DEPTH, storedDepth);
        }
    }

    private boolean stencilPasses(int stored) {
        int mask = STENCIL_COMPARE_MASK.get(stencilData);
        return holds(STENCIL_COMPARISON.get(stencilMode), STENCIL_REFERENCE.get(stencilData) & mask, stored & mask);
    }

    private int newStencil(StencilOp op, int stored, int source) {
        if (!STENCIL_WRITE_MASK.isSet(stencilData)) {
            return stored;
        }
        return switch (STENCIL_SOURCE.get(stencilMode)) {
            case 0 ->
                switch (op) {
                    case KEEP -> stored;
                    case ZERO, DECREMENT -> 0;
                    case REPLACE -> STENCIL_REFERENCE.get(stencilData);
                    case INCREMENT -> 1;
                    case INVERT -> stored ^ 1;
                };
            case 1 -> state.get(STENCIL);
            case 2 -> stored;
            default -> stencilOf(source);
        };
    }

    /** A comparison's code has a bit each for less, equal and greater. */
    private static boolean holds(int comparison, int fragment, int stored) {
        return (comparison >> (1 + Integer.signum(fragment - stored)) & 1) != 0;
    }

    private int stencilOf(int pixel) {
        return readsStencil ? pixel >> 15 : 0;
    }

    private int pack(int depth, int stencil) {
        return (depth & writeDepthMask) | (writesStencil ? (stencil & 1) << 15 : 0);
    }

    private int depthMask(int format) {
        if (DEPTH_WIDTH.get(format) % NARROW != 0) {
            command.reserved(DEPTH_WIDTH, format);
        }
        return DEPTH_WIDTH.get(format) == NARROW ? 0x7FFF : 0xFFFF;
    }

    private void check() {
        command.notModelled(LB_PATCHED.isSet(readMode), "the patched order of the local buffer; it uses rows");
        boolean comparesDepth = DEPTH_ENABLE.isSet(depthMode) && compares(DEPTH_COMPARISON.decode(depthMode));
        boolean comparesStencil = STENCIL_ENABLE.isSet(stencilMode) && compares(STENCIL_COMPARISON.decode(stencilMode));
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
