package dev.scanout.device.permedia2.core;

import static dev.scanout.permedia2.ControlRegisters.INT_SYNC;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_LINE_01;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_LINE_10;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_TRIANGLE;
import static dev.scanout.permedia2.DeltaRegisters.REPEAT_LINE;
import static dev.scanout.permedia2.DeltaRegisters.REPEAT_TRIANGLE;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FifoRegisters.MAX_HIT_REGION;
import static dev.scanout.permedia2.FifoRegisters.MIN_HIT_REGION;
import static dev.scanout.permedia2.FifoRegisters.PASS_SYNC;
import static dev.scanout.permedia2.FifoRegisters.PICK_RESULT;
import static dev.scanout.permedia2.FifoRegisters.STATISTICS_ENABLE;
import static dev.scanout.permedia2.FifoRegisters.STATISTIC_MODE;
import static dev.scanout.permedia2.FifoRegisters.SUSPEND_UNTIL_FRAME_BLANK;
import static dev.scanout.permedia2.FifoRegisters.SYNC;
import static dev.scanout.permedia2.FifoRegisters.SYNC_INTERRUPT;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG;
import static dev.scanout.permedia2.FramebufferRegisters.DOWNLOAD_ADDRESS;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_DELTA;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WINDOW_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_CONFIG;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_DATA_LIMITS;
import static dev.scanout.permedia2.FramebufferRegisters.TEXTURE_DATA;
import static dev.scanout.permedia2.FramebufferRegisters.TEXTURE_DOWNLOAD_OFFSET;
import static dev.scanout.permedia2.RasterizerRegisters.BIT_MASK_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE;
import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE_NEW_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE_NEW_LINE;
import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE_NEW_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.WAIT_FOR_COMPLETION;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_DATA;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_TRANSFER;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.permedia2.fifo.InputFifo;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.fifo.StatusFlags;
import dev.scanout.device.permedia2.fragment.Backlog;
import dev.scanout.device.permedia2.fragment.CoreState;
import dev.scanout.device.permedia2.fragment.FragmentPipeline;
import dev.scanout.device.permedia2.fragment.MemoryController;
import dev.scanout.device.permedia2.fragment.TexelLut;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.device.permedia2.timing.Costs;
import dev.scanout.device.permedia2.video.TimingGenerator;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.internal.DmaDecoder;
import dev.scanout.permedia2.internal.VertexStore;
import dev.scanout.register.Register;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The graphics core: takes one message from the FIFO, or draws one run of fragments, at each step. */
public final class Core {
    private static final int RENDER_TAG = CoreRegisters.tag(RENDER);
    private static final BitSet KNOWN_TAGS = new BitSet();

    static {
        IntStream.range(0, CoreRegisters.TAGS)
                .filter(tag -> CoreRegisters.find(tag).isPresent())
                .forEach(KNOWN_TAGS::set);
    }

    private final Board board;
    private final InputFifo input;
    private final OutputFifo output;
    private final StatusFlags flags;
    private final TimingGenerator beam;
    private final MemoryController memory;
    private final CurrentCommand command;
    private final CoreState state = new CoreState();
    private final FragmentPipeline pipeline;
    private final DrawWatch draws;
    private final Rasterizer rasterizer;
    private final DeltaUnit delta;
    private final SlopeWatch slopes;
    private final @Nullable IntConsumer[] actions = new IntConsumer[CoreRegisters.TAGS];

    private long readyAt;
    private int cycles;
    private @Nullable String haltCause;
    private @Nullable Origin filteredSync;

    public Core(
            Board board,
            InputFifo input,
            OutputFifo output,
            StatusFlags flags,
            TimingGenerator beam,
            MemoryController memory,
            CurrentCommand command) {
        this.board = board;
        this.input = input;
        this.output = output;
        this.flags = flags;
        this.beam = beam;
        this.memory = memory;
        this.command = command;
        this.pipeline = new FragmentPipeline(board, state, memory, output, command);
        this.draws = new DrawWatch(board.draws(), state, command, pipeline);
        this.rasterizer = new Rasterizer(state, pipeline, draws);
        this.delta = new DeltaUnit(state, command, draws);
        this.slopes = new SlopeWatch(state, command);
        wireDrawing();
        wireState();
    }

    private void wireDrawing() {
        on(RENDER, render -> {
            state.checkDefined(command);
            memory.beginDrawing();
            rasterizer.render(render);
        });
        on(CONTINUE, rasterizer::resume);
        on(CONTINUE_NEW_DOM, rasterizer::newDominantEdge);
        on(CONTINUE_NEW_SUB, rasterizer::newSubordinateEdge);
        on(CONTINUE_NEW_LINE, rasterizer::newLine);
        on(BIT_MASK_PATTERN, word -> rasterizer.maskArrivedEarly());
        on(DRAW_TRIANGLE, delta::triangle);
        on(REPEAT_TRIANGLE, unused -> delta.repeatTriangle());
        on(DRAW_LINE_01, render -> delta.line(0, render));
        on(DRAW_LINE_10, render -> delta.line(1, render));
        on(REPEAT_LINE, unused -> delta.repeatLine());
        on(WAIT_FOR_COMPLETION, unused -> pipeline.settle());
        on(SYNC, this::sync);
        on(SUSPEND_UNTIL_FRAME_BLANK, base -> {
            pipeline.settle();
            endFrame();
            beam.loadBaseFromCore(base);
        });
    }

    private void wireState() {
        on(CONFIG, state::configure);
        on(PACKED_DATA_LIMITS, state::takeRelativeOffset);
        on(FB_SOURCE_DELTA, state::takeSourceDelta);
        on(FB_BLOCK_COLOR, state::takeBlockColor);
        on(FB_WINDOW_BASE, base -> state.set(FB_SOURCE_BASE, base));
        on(FB_READ_MODE, mode -> state.set(FB_WRITE_CONFIG, mode));
        on(TEXTURE_DATA, this::download);
        TexelLut lut = pipeline.lut();
        on(TEXEL_LUT_DATA, lut::append);
        on(TEXEL_LUT_TRANSFER, request -> {
            backlog().finish();
            lut.transfer(request);
        });
        for (int i = 0; i < TEXEL_LUT.count(); i++) {
            int entry = i;
            actions[CoreRegisters.tag(TEXEL_LUT) + i] = color -> lut.set(entry, color);
        }
        on(STATISTIC_MODE, mode -> command.notModelled(STATISTICS_ENABLE.isSet(mode), "picking and extents"));
        for (Register query : List.of(MIN_HIT_REGION, MAX_HIT_REGION, PICK_RESULT)) {
            on(query, unused -> command.notModelled(true, "picking and extents"));
        }
    }

    private void on(Register register, IntConsumer action) {
        actions[CoreRegisters.tag(register)] = action;
    }

    public Backlog backlog() {
        return pipeline.backlog();
    }

    /** What has been drawn makes a picture. */
    public void endFrame() {
        draws.endFrame();
    }

    public int register(int tag) {
        return state.get(tag);
    }

    /** Whether a SuspendUntilFrameBlank holds it. */
    public boolean isHeld() {
        return beam.isCoreSwapPending() && haltCause == null;
    }

    /** Whether anything that it was sent is not done. */
    public boolean hasWork() {
        return !input.isEmpty() || rasterizer.isActive() || delta.hasOutput() || isHeld();
    }

    /** When it can next take a step. */
    public long nextAt() {
        if (haltCause != null || isHeld() || output.stallsCore()) {
            return Long.MAX_VALUE;
        }
        boolean needsInput = rasterizer.isActive() ? rasterizer.awaitsWord() : !delta.hasOutput();
        return needsInput && input.isEmpty() ? Long.MAX_VALUE : readyAt;
    }

    /**
     * Takes a step, whose effects come at its start and its cost after them. A shape's runs change no register, so it
     * goes on with those that start before a horizon. Returns the model's own effort.
     */
    public int step(long horizon) {
        cycles = 0;
        if (rasterizer.isActive() && rasterizer.canSweep()) {
            long now = board.clock().now();
            long budget = (Math.max(horizon, now + 1) - now - 1) / Costs.CYCLE_NANOS + 1;
            board.clock().advanceTo(now + rasterizer.sweep(budget) * Costs.CYCLE_NANOS);
        } else if (rasterizer.isActive()) {
            rasterize();
        } else if (delta.hasOutput()) {
            do {
                slopes.deltaWrites(delta.tag());
                execute(delta.tag(), delta.value());
            } while (delta.next());
            cycles = Costs.DELTA_CYCLES;
        } else {
            takeMessage();
        }
        cycles += rasterizer.takeCycles();
        readyAt = board.clock().now() + (long) cycles * Costs.CYCLE_NANOS;
        return rasterizer.takeEffort();
    }

    /** Whether it has stopped for good, for a reason that has been reported. */
    public boolean isHalted() {
        return haltCause != null;
    }

    /** Halts a core that would keep the model busy for too long. */
    public void giveUp() {
        if (haltCause == null) {
            halt(Permedia2Hazard.TOO_MUCH_WORK, "the core was halted after too much drawing for one call");
        }
    }

    /** Reports why the host's wait for the core cannot end, and returns that. */
    public Optional<String> explainHang(boolean awaitsOutput) {
        if (haltCause != null) {
            return Optional.of(haltCause);
        }
        if (output.stallsCore() && !awaitsOutput) {
            return blame(Permedia2Hazard.OUTPUT_UNREAD, command.origin(), "the output FIFO is full and unread");
        }
        if (isHeld()) {
            String cause = "SuspendUntilFrameBlank waits for a blank, but "
                    + beam.stopCause().orElse("none comes");
            return blame(Permedia2Hazard.NO_VIDEO, command.origin(), cause);
        }
        if (rasterizer.isActive() && rasterizer.awaitsWord()) {
            return blame(Permedia2Hazard.DATA_STARVED, command.origin(), "the rasterizer " + rasterizer.need());
        }
        if (filteredSync != null && awaitsOutput) {
            return blame(Permedia2Hazard.SYNC_FILTERED, filteredSync, "FilterMode let nothing of the Sync out");
        }
        return Optional.empty();
    }

    private Optional<String> blame(Permedia2Hazard rule, Origin origin, String cause) {
        if (rule != Permedia2Hazard.DATA_STARVED || !flags.isStreamDamaged()) {
            board.report(rule, origin, () -> cause);
        }
        return Optional.of(cause);
    }

    private void halt(Permedia2Hazard rule, String cause) {
        haltCause = cause;
        blame(rule, command.origin(), cause);
    }

    private void rasterize() {
        if (!rasterizer.awaitsWord()) {
            rasterizer.step();
        } else if (rasterizer.accepts(input.tag())) {
            command.resume(input.call());
            rasterizer.feed(input.tag(), input.take());
        } else {
            halt(
                    Permedia2Hazard.DATA_STARVED,
                    "the rasterizer " + rasterizer.need() + ", but " + input.origin() + " sends "
                            + DmaDecoder.layoutOf(input.tag()));
        }
    }

    private void takeMessage() {
        int tag = input.tag();
        command.begin(input.origin(), input.call());
        int value = input.take();
        cycles = Costs.MESSAGE_CYCLES;
        if (VertexStore.holds(tag)) {
            delta.load(tag, value);
        } else if (KNOWN_TAGS.get(tag)) {
            slopes.hostWrites(tag, value);
            if (tag == RENDER_TAG) {
                draws.render(value);
            }
            execute(tag, value);
        } else if (value != 0 && !flags.isStreamDamaged()) {
            // X.org clears some registers that only the GLINT has, to no effect.
            command.report(Permedia2Hazard.UNKNOWN_TAG, () -> Names.hex(value) + " goes to tag " + Names.shortHex(tag));
        }
    }

    private void execute(int tag, int value) {
        state.set(tag, value);
        IntConsumer action = actions[tag];
        if (action != null) {
            action.accept(value);
        }
    }

    /** It costs nothing, so that the core is at rest by the time the host sees it. */
    private void sync(int data) {
        cycles = 0;
        pipeline.settle();
        int filter = PASS_SYNC.get(state.get(FILTER_MODE));
        output.offer(filter, SYNC, data);
        filteredSync = filter == 0 && !SYNC_INTERRUPT.isSet(data) ? command.origin() : null;
        if (SYNC_INTERRUPT.isSet(data)) {
            flags.interrupt(INT_SYNC);
        }
    }

    private void download(int word) {
        int address = DOWNLOAD_ADDRESS.get(state.get(TEXTURE_DOWNLOAD_OFFSET));
        memory.access("download", address, address, PixelSize.BITS_32, true);
        backlog().finish();
        memory.memory().write(address, PixelSize.BITS_32, word);
        state.set(TEXTURE_DOWNLOAD_OFFSET, (address + 1) & DOWNLOAD_ADDRESS.mask());
        Probe probe = command.probe();
        for (int i = 0; probe != null && i < 4; i++) {
            probe.pixelDrawn(VideoMemory.busAddress(address, PixelSize.BITS_32) + i, command.origin());
        }
    }
}
