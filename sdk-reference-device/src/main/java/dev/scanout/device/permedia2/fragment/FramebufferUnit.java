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
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.permedia2.LogicOp;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.RowWidth;
import java.util.Arrays;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** Reads pixels, applies the logic op and the write masks, and writes them or sends them to the host. */
final class FramebufferUnit {
    private final CoreState state;
    private final VideoMemory memory;
    private final OutputFifo output;
    private final CurrentCommand command;
    private final @Nullable Probe probe;
    private final int readMode;
    private final int writeMode;
    private final int logicMode;
    private final int softwareMask;
    private final int hardwareMask;
    private final LogicOp op;

    /** The op's code, which has a bit for each pair of s and d. */
    private final int truthTable;

    @Getter
    private final PixelSize size;

    /** The same buffer twice, as reads and writes each have their own row width. */
    @Getter
    private final Buffer read;

    @Getter
    private final Buffer written;

    @Getter
    private final int sourceOffset;

    @Getter
    private final boolean readsSource;

    @Getter
    private final boolean readsDestination;

    @Getter
    private final boolean writes;

    /** The pixels in a fragment: more than one if it is packed. */
    @Getter
    private final int lanes;

    FramebufferUnit(
            CoreState state, int render, MemoryController controller, OutputFifo output, CurrentCommand command) {
        boolean blockFill = RENDER_BLOCK_FILL.isSet(render);
        this.state = state;
        this.memory = controller.memory();
        this.output = output;
        this.command = command;
        size = command.choice(PIXEL_SIZE, state.get(FB_READ_PIXEL));
        readMode = state.get(FB_READ_MODE);
        writeMode = state.get(FB_WRITE_MODE);
        logicMode = state.get(LOGICAL_OP_MODE);
        int origin = FB_ADDRESS.get(state.get(FB_WINDOW_BASE) + state.get(FB_PIXEL_OFFSET));
        read = new Buffer(origin, pitch(readMode), size);
        written = new Buffer(origin, pitch(state.get(FB_WRITE_CONFIG)), size);
        softwareMask = state.get(FB_SOFTWARE_WRITE_MASK);
        hardwareMask = state.get(FB_HARDWARE_WRITE_MASK) & controller.writeMask();
        op = LOGIC_ENABLE.isSet(logicMode) ? LOGIC_OP.decode(logicMode) : LogicOp.COPY;
        truthTable = LOGIC_OP.get(LOGIC_OP.of(op));
        readsSource = !blockFill && READ_SOURCE.isSet(readMode);
        readsDestination = !blockFill && READ_DESTINATION.isSet(readMode);
        writes = WRITE_ENABLE.isSet(writeMode);
        lanes = PACKED.isSet(readMode) && !blockFill ? Integer.SIZE / size.bits() : 1;
        sourceOffset = FB_OFFSET.get(state.get(FB_SOURCE_OFFSET)) - (lanes > 1 ? RELATIVE_OFFSET.get(readMode) : 0);
        probe = command.probe();
        command.notModelled(FB_PATCHED.isSet(readMode), "the patched order of the framebuffer; it uses rows");
        if (writes) {
            FramebufferChecks checks = new FramebufferChecks(state, command, size);
            checks.writing(render);
            if (lanes > 1 && readsSource) {
                checks.packedCopy(read.pitch(), written.pitch(), -sourceOffset);
            }
            if (probe != null) {
                TargetView.show(probe, state, controller, origin, written.pitch(), size);
            }
        }
    }

    boolean isReading() {
        return readsSource || readsDestination;
    }

    boolean isUploading() {
        return uploadsMemory() || UPLOAD_FORMATTED.isSet(writeMode);
    }

    boolean uploadsMemory() {
        return UPLOAD.isSet(readMode) && readsDestination && !UPLOAD_FORMATTED.isSet(writeMode);
    }

    boolean lacksDestination(Span span) {
        return !readsDestination && !span.carries(FB_DATA);
    }

    /** What in this unit needs the pixel under a fragment, if anything does. */
    @Nullable
    String destinationUser() {
        if (writes && op.readsDestination()) {
            return "the logic op";
        }
        return writes && (~softwareMask & size.mask()) != 0 ? "the software write mask" : null;
    }

    /** The pixels under the fragments, as far as the core knows them. */
    void readDestination(Fragments fragments, int[] pixels) {
        if (readsDestination && !fragments.span.carries(FB_DATA)) {
            fragments.locate(read, pixels);
            memory.gather(pixels, fragments.count, size);
        } else {
            Arrays.fill(pixels, 0, fragments.count, destinationAt(fragments.span, 0));
        }
    }

    void fill(Fragments fragments) {
        Span span = fragments.span;
        long block = (long) state.get(FB_BLOCK_COLOR_U) << 32 | Integer.toUnsignedLong(state.get(FB_BLOCK_COLOR_L));
        int filled = 0;
        if (writes && !span.isMasked && hardwareMask == -1 && probe == null) {
            filled = span.end - span.start;
            memory.fill(written.addressOf(span.left(), span.y), filled, size, block);
        } else {
            for (int i = span.start; writes && i < span.end; i++) {
                if (span.fateOf(i) == Span.DRAWN) {
                    int address = written.addressOf(span.xOf(i), span.y);
                    store(address, (int) Long.rotateRight(block, VideoMemory.bitOf(address, size)));
                    filled++;
                }
            }
        }
        fragments.masked += span.end - span.start - filled;
        count(fragments, filled);
    }

    void write(Fragments fragments) {
        Span span = fragments.span;
        int[] colors = fragments.colors;
        if (span.carries(FB_SOURCE_DATA) || (span.carries(FB_DATA) && isPlainWrite())) {
            colors[0] = state.get(span.hostTag);
        } else if (CONSTANT_WRITE.isSet(logicMode)) {
            Arrays.fill(colors, 0, fragments.count, state.get(FB_WRITE_DATA));
        }
        if (isUploading() && fragments.count > 0) {
            output.offer(PASS_COLOR.get(state.get(FILTER_MODE)), FB_COLOR, uploadsMemory() ? wordAt(span) : colors[0]);
        }
        count(fragments, fragments.count);
        if (!writes) {
            return;
        }
        if (lanes > 1) {
            writePacked(fragments);
        } else if (readsSource || op != LogicOp.COPY || softwareMask != -1 || hardwareMask != -1 || probe != null) {
            for (int i = 0; i < fragments.count; i++) {
                combine(span, Fragments.xOf(fragments.places[i]), Fragments.yOf(fragments.places[i]), colors[i]);
            }
        } else {
            fragments.locate(written, fragments.scratch[0]);
            memory.scatter(fragments.scratch[0], colors, fragments.count, size);
        }
    }

    /** The first column that a span writes. It lies after the last if the limits of packed data leave none. */
    int firstColumn(Span span) {
        if (lanes == 1) {
            return span.left();
        }
        int limits = state.get(PACKED_DATA_LIMITS);
        return Math.max(Math.min(PACKED_START.get(limits), PACKED_END.get(limits)), span.left() * lanes + shift(span));
    }

    int lastColumn(Span span) {
        if (lanes == 1) {
            return span.right();
        }
        int limits = state.get(PACKED_DATA_LIMITS);
        return Math.min(
                        Math.max(PACKED_START.get(limits), PACKED_END.get(limits)),
                        (span.right() + 1) * lanes + shift(span))
                - 1;
    }

    private void count(Fragments fragments, int pixels) {
        if (writes && (hardwareMask & softwareMask) != 0) {
            fragments.written += pixels;
        } else {
            fragments.masked += pixels;
        }
    }

    private int shift(Span span) {
        return span.hostTag == Span.NO_HOST_DATA ? 0 : RELATIVE_OFFSET.get(readMode);
    }

    private boolean isPlainWrite() {
        return !LOGIC_ENABLE.isSet(logicMode) && !BLEND_ENABLE.isSet(state.get(ALPHA_BLEND_MODE));
    }

    private void writePacked(Fragments fragments) {
        Span span = fragments.span;
        int first = firstColumn(span);
        int last = lastColumn(span);
        for (int i = 0; i < fragments.count; i++) {
            for (int n = 0; n < lanes; n++) {
                int lane = span.step > 0 ? n : lanes - 1 - n;
                int x = Fragments.xOf(fragments.places[i]) * lanes + lane + shift(span);
                if (x >= first && x <= last) {
                    combine(span, x, span.y, fragments.colors[i] >>> lane * size.bits());
                }
            }
        }
    }

    private void combine(Span span, int x, int y, int color) {
        int from = read.addressOf(x, y);
        int to = written.addressOf(x, y);
        int s = readsSource ? memory.read(from + sourceOffset, size) : color;
        int d = destinationAt(span, from);
        int result = (-(truthTable & 1) & s & d)
                | (-(truthTable >> 1 & 1) & s & ~d)
                | (-(truthTable >> 2 & 1) & ~s & d)
                | (-(truthTable >> 3) & ~s & ~d);
        int changed = lane(softwareMask, to);
        int pixel = (result & changed) | (d & ~changed);
        if (probe != null && readsSource) {
            storeQuietly(to, pixel);
            probe.pixelCopied(
                    VideoMemory.busAddress(from + sourceOffset, size),
                    VideoMemory.busAddress(to, size),
                    command.origin());
        } else {
            store(to, pixel);
        }
    }

    private void store(int address, int pixel) {
        storeQuietly(address, pixel);
        if (probe != null) {
            probe.pixelDrawn(VideoMemory.busAddress(address, size), command.origin());
        }
    }

    private void storeQuietly(int address, int pixel) {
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
        return readsDestination ? memory.read(address, size) : 0;
    }

    /** The part of a 32-bit pattern that lies over a pixel. */
    private int lane(int pattern, int address) {
        return Integer.rotateRight(pattern, VideoMemory.bitOf(address, size));
    }

    private int wordAt(Span span) {
        int word = 0;
        for (int lane = 0; lane < lanes; lane++) {
            word |= memory.read(read.addressOf(span.x * lanes + lane, span.y), size) << lane * size.bits();
        }
        return word;
    }

    private static int pitch(int mode) {
        return (FB_BOTTOM_UP.isSet(mode) ? -1 : 1) * RowWidth.pixelsOf(mode);
    }
}
