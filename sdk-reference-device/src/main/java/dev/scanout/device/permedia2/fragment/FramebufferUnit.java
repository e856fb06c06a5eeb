package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_ENABLE;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FifoRegisters.PASS_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.CONSTANT_WRITE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_ADDRESS;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_L;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_U;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BOTTOM_UP;
import static dev.scanout.permedia2.FramebufferRegisters.FB_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_DATA;
import static dev.scanout.permedia2.FramebufferRegisters.FB_HARDWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_PATCHED;
import static dev.scanout.permedia2.FramebufferRegisters.FB_PIXEL_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_PIXEL;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOFTWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_DATA;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WINDOW_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_CONFIG;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_DATA;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGICAL_OP_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGIC_ENABLE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGIC_OP;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_DATA_LIMITS;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_END;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_START;
import static dev.scanout.permedia2.FramebufferRegisters.PIXEL_SIZE;
import static dev.scanout.permedia2.FramebufferRegisters.READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.READ_SOURCE;
import static dev.scanout.permedia2.FramebufferRegisters.RELATIVE_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.UPLOAD;
import static dev.scanout.permedia2.FramebufferRegisters.UPLOAD_FORMATTED;
import static dev.scanout.permedia2.FramebufferRegisters.WRITE_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.MemoryController;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.LogicOp;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.RowWidth;
import java.util.Arrays;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Reads pixels, applies the logic op and the write masks, and writes them or sends them to the host. */
@RequiredArgsConstructor
final class FramebufferUnit {
    private final CoreState state;
    private final MemoryController controller;
    private final OutputFifo output;
    private final CurrentCommand command;
    private final UnsettledWrites unsettled = new UnsettledWrites();

    @Getter
    private PixelSize size = PixelSize.BITS_8;

    private int readMode;
    private int writeMode;
    private int logicMode;
    private int origin;
    private int readPitch;
    private int writePitch;
    private int sourceOffset;
    private int softwareMask;
    private int hardwareMask;
    private LogicOp op = LogicOp.COPY;

    /** The op's code, which has a bit for each pair of s and d. */
    private int truthTable;

    private boolean readsSource;
    private boolean readsDestination;
    private @Nullable Probe probe;

    /** The pixels in a fragment: more than one if it is packed. */
    private int lanes;

    void prepare(int render) {
        boolean blockFill = RENDER_BLOCK_FILL.isSet(render);
        size = command.choice(PIXEL_SIZE, state.get(FB_READ_PIXEL));
        readMode = state.get(FB_READ_MODE);
        writeMode = state.get(FB_WRITE_MODE);
        logicMode = state.get(LOGICAL_OP_MODE);
        origin = FB_ADDRESS.get(state.get(FB_WINDOW_BASE) + state.get(FB_PIXEL_OFFSET));
        readPitch = pitch(readMode);
        writePitch = pitch(state.get(FB_WRITE_CONFIG));
        softwareMask = state.get(FB_SOFTWARE_WRITE_MASK);
        hardwareMask = state.get(FB_HARDWARE_WRITE_MASK) & controller.writeMask();
        op = LOGIC_ENABLE.isSet(logicMode) ? LOGIC_OP.decode(logicMode) : LogicOp.COPY;
        truthTable = LOGIC_OP.get(LOGIC_OP.of(op));
        readsSource = !blockFill && READ_SOURCE.isSet(readMode);
        readsDestination = !blockFill && READ_DESTINATION.isSet(readMode);
        lanes = PACKED.isSet(readMode) && !blockFill ? Integer.SIZE / size.bits() : 1;
        sourceOffset = FB_OFFSET.get(state.get(FB_SOURCE_OFFSET)) - (lanes > 1 ? RELATIVE_OFFSET.get(readMode) : 0);
        probe = command.probe();
        unsettled.beginPrimitive(origin, writePitch);
        command.notModelled(FB_PATCHED.isSet(readMode), "the patched order of the framebuffer; it uses rows");
        if (WRITE_ENABLE.isSet(writeMode)) {
            FramebufferChecks checks = new FramebufferChecks(state, command, size);
            checks.writing(render);
            if (lanes > 1 && readsSource) {
                checks.packedCopy(readPitch, writePitch, -sourceOffset);
            }
            if (probe != null) {
                TargetView.show(probe, state, controller, origin, writePitch, size);
            }
        }
    }

    boolean isReading() {
        return readsSource || readsDestination;
    }

    boolean isUploading() {
        return (UPLOAD.isSet(readMode) && readsDestination) || UPLOAD_FORMATTED.isSet(writeMode);
    }

    void settle() {
        unsettled.settle();
    }

    /** The pixel under a fragment, as far as the core knows it. */
    int destination(Span span, int index) {
        return destinationAt(span, origin + span.y * readPitch + span.xOf(index));
    }

    boolean lacksDestination(Span span) {
        return !readsDestination && !span.carries(FB_DATA);
    }

    void reportNoDestination(String user, boolean harmed) {
        command.report(
                Suspicion.unless(harmed, Permedia2Hazard.DESTINATION_NOT_READ),
                () -> user + " is on, but FBReadMode does not read");
    }

    void fill(Span span) {
        if (!WRITE_ENABLE.isSet(writeMode)) {
            return;
        }
        announce(span, span.xOf(span.start), span.xOf(span.end - 1));
        long block = (long) state.get(FB_BLOCK_COLOR_U) << 32 | Integer.toUnsignedLong(state.get(FB_BLOCK_COLOR_L));
        int row = origin + span.y * writePitch;
        for (int i = span.start; i < span.end; i++) {
            if (span.fates[i] == Span.DRAWN) {
                int address = row + span.xOf(i);
                store(address, (int) Long.rotateRight(block, VideoMemory.bitOf(address, size)));
            }
        }
    }

    void write(Span span) {
        if (span.carries(FB_SOURCE_DATA) || (span.carries(FB_DATA) && isPlainWrite())) {
            span.colors[0] = state.get(span.hostTag);
        } else if (CONSTANT_WRITE.isSet(logicMode)) {
            Arrays.fill(span.colors, span.start, span.end, state.get(FB_WRITE_DATA));
        }
        if (isUploading() && span.fates[0] != Span.DROPPED) {
            upload(span);
        }
        if (!WRITE_ENABLE.isSet(writeMode)) {
            return;
        }
        if ((op.readsDestination() || (~softwareMask & size.mask()) != 0) && lacksDestination(span)) {
            reportNoDestination(op.readsDestination() ? "the logic op" : "the software write mask", true);
        }
        if (lanes > 1) {
            writePacked(span);
            return;
        }
        announce(span, span.xOf(span.start), span.xOf(span.end - 1));
        int row = origin + span.y * writePitch;
        boolean combines = readsSource || op != LogicOp.COPY || softwareMask != -1;
        for (int i = span.start; i < span.end; i++) {
            if (span.fates[i] != Span.DROPPED && combines) {
                combine(span, span.xOf(i), span.colors[i]);
            } else if (span.fates[i] != Span.DROPPED) {
                store(row + span.xOf(i), span.colors[i]);
            }
        }
    }

    private boolean isPlainWrite() {
        return !LOGIC_ENABLE.isSet(logicMode) && !BLEND_ENABLE.isSet(state.get(ALPHA_BLEND_MODE));
    }

    private void writePacked(Span span) {
        int limits = state.get(PACKED_DATA_LIMITS);
        int low = Math.min(PACKED_START.get(limits), PACKED_END.get(limits));
        int high = Math.max(PACKED_START.get(limits), PACKED_END.get(limits));
        int shift = span.hostTag == Span.NO_HOST_DATA ? 0 : RELATIVE_OFFSET.get(readMode);
        int first = Math.max(low, Math.min(span.xOf(span.start), span.xOf(span.end - 1)) * lanes + shift);
        int last = Math.min(high, (Math.max(span.xOf(span.start), span.xOf(span.end - 1)) + 1) * lanes + shift) - 1;
        if (first > last) {
            return;
        }
        announce(span, first, last);
        for (int i = span.start; i < span.end; i++) {
            for (int n = 0; span.fates[i] != Span.DROPPED && n < lanes; n++) {
                int lane = span.step > 0 ? n : lanes - 1 - n;
                int x = span.xOf(i) * lanes + lane + shift;
                if (x >= first && x <= last) {
                    combine(span, x, span.colors[i] >>> lane * size.bits());
                }
            }
        }
    }

    private void combine(Span span, int x, int color) {
        int read = origin + span.y * readPitch + x;
        int written = origin + span.y * writePitch + x;
        int s = readsSource ? controller.memory().read(read + sourceOffset, size) : color;
        int d = destinationAt(span, read);
        int result = (-(truthTable & 1) & s & d)
                | (-(truthTable >> 1 & 1) & s & ~d)
                | (-(truthTable >> 2 & 1) & ~s & d)
                | (-(truthTable >> 3) & ~s & ~d);
        int changed = lane(softwareMask, written);
        storeQuietly(written, (result & changed) | (d & ~changed));
        if (probe != null && readsSource) {
            probe.pixelCopied(
                    VideoMemory.busAddress(read + sourceOffset, size),
                    VideoMemory.busAddress(written, size),
                    command.origin());
        } else if (probe != null) {
            probe.pixelDrawn(VideoMemory.busAddress(written, size), command.origin());
        }
    }

    private void store(int address, int pixel) {
        storeQuietly(address, pixel);
        if (probe != null) {
            probe.pixelDrawn(VideoMemory.busAddress(address, size), command.origin());
        }
    }

    private void storeQuietly(int address, int pixel) {
        VideoMemory memory = controller.memory();
        if (hardwareMask == -1) {
            memory.write(address, size, pixel);
        } else {
            int changed = lane(hardwareMask, address);
            memory.write(address, size, (pixel & changed) | (memory.read(address, size) & ~changed));
        }
    }

    private int destinationAt(Span span, int address) {
        if (span.carries(FB_DATA)) {
            return state.get(FB_DATA);
        }
        return readsDestination ? controller.memory().read(address, size) : 0;
    }

    /** The part of a 32-bit pattern that lies over a pixel. */
    private int lane(int pattern, int address) {
        return Integer.rotateRight(pattern, VideoMemory.bitOf(address, size));
    }

    private void upload(Span span) {
        int filter = PASS_COLOR.get(state.get(FILTER_MODE));
        if (UPLOAD_FORMATTED.isSet(writeMode)) {
            output.offer(filter, FB_COLOR, span.colors[0]);
            return;
        }
        int address = origin + span.y * readPitch + span.x * lanes;
        announceRead(address, address + lanes - 1);
        int word = 0;
        for (int lane = 0; lane < lanes; lane++) {
            word |= controller.memory().read(address + lane, size) << lane * size.bits();
        }
        output.offer(filter, FB_COLOR, word);
    }

    private void announce(Span span, int oneX, int otherX) {
        int read = origin + span.y * readPitch;
        if (readsSource) {
            announceRead(read + oneX + sourceOffset, read + otherX + sourceOffset);
        }
        if (readsDestination) {
            announceRead(read + oneX, read + otherX);
        }
        if (!isReading()) {
            unsettled.written(span.y, oneX, otherX);
        }
        int written = origin + span.y * writePitch;
        controller.access("framebuffer", written + oneX, written + otherX, size, true);
    }

    private void announceRead(int one, int other) {
        controller.access("framebuffer", one, other, size, false);
        if (unsettled.isReadBy(one, other)) {
            command.report(
                    Permedia2Hazard.STALE_READ,
                    () -> "this reads near " + Names.hex(VideoMemory.busAddress(one, size))
                            + ", which the primitive before it wrote with reads off");
        }
    }

    private static int pitch(int mode) {
        return (FB_BOTTOM_UP.isSet(mode) ? -1 : 1) * RowWidth.pixelsOf(mode);
    }
}
