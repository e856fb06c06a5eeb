package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_HOST_DATA;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;

import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.device.permedia2.timing.Costs;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.PixelSize;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/**
 * Takes the rasterizer's runs in emulated time: decodes the modes when they change, checks each run's use of memory, and
 * draws it or leaves it to the backlog.
 */
public final class FragmentPipeline {
    private static final CoreState UNITS_OFF = new CoreState();

    private final CoreState state;
    private final MemoryController memory;
    private final OutputFifo output;
    private final CurrentCommand command;
    private final Fragments fragments = new Fragments();
    private final Sweep sweep = new Sweep();
    private final UnsettledWrites unsettled = new UnsettledWrites();

    /** The states of the textures that a tool has been shown. */
    private final Set<List<Integer>> shown = new HashSet<>();

    @Getter
    private final TexelLut lut;

    @Getter
    private final Backlog backlog;

    private Shader shader;
    private int fragmentCycles;

    // What the shader was decoded from.
    private long modes = -1;
    private int render;
    private int writeMask;

    public FragmentPipeline(
            Board board, CoreState state, MemoryController memory, OutputFifo output, CurrentCommand command) {
        this.state = state;
        this.memory = memory;
        this.output = output;
        this.command = command;
        lut = new TexelLut(state, memory);
        backlog = new Backlog(board);
        shader = new Shader(UNITS_OFF, UNITS_OFF, 0, memory, output, lut, command);
    }

    /** The one span that the rasterizer fills in. */
    public Span span() {
        return fragments.span;
    }

    public void prepare(int newRender) {
        if (modes != state.modes()
                || render != newRender
                || writeMask != memory.writeMask()
                || command.probe() != null) {
            decode(newRender);
        }
        Buffer target = shader.framebuffer.written();
        unsettled.beginPrimitive(target.origin(), target.pitch());
    }

    /** Draws the span, and returns whether the scissors left any of it. */
    public boolean draw(Shape shape, @Nullable Tally tally) {
        Span span = fragments.span;
        if (!shader.scissor.cut(span)) {
            checkUpload(true);
            return false;
        }
        DepthUnit depth = shader.depth;
        if (depth.isActive()) {
            int row = depth.buffer().addressOf(0, span.y);
            memory.access("depth buffer", row + span.left(), row + span.right(), DepthUnit.SIZE, depth.writes());
        }
        if (shader.isDeferrable && !memory.watchesReads()) {
            backlog.add(shader, shape, span.scanline, span.scanline + 1, span.end - span.start, tally);
            announcePixels();
        } else {
            drawNow(shape.slopes(), tally);
        }
        return true;
    }

    /** Whether the shape in hand can be left to the backlog, with no run of it able to break a rule. */
    public boolean canSweep() {
        return shader.isDeferrable
                && !memory.watchesWrites()
                && (!shader.framebuffer.isReading() || unsettled.isEmpty());
    }

    /** Draws the runs, from an open scanline on, that begin within some cycles. */
    public Sweep sweep(Shape shape, int first, int scanlines, long budget, @Nullable Tally tally) {
        sweep.measure(shape, shader.scissor.box(), first, scanlines, fragmentCycles, budget);
        if (sweep.visible > 0) {
            backlog.add(shader, shape, first, sweep.next, sweep.visible, tally);
            if (shader.framebuffer.writes() && !shader.framebuffer.isReading()) {
                unsettled.written(sweep.top, sweep.left, sweep.right);
                unsettled.written(sweep.bottom, sweep.left, sweep.right);
            }
        }
        return sweep;
    }

    public boolean isUploading() {
        return shader.isUploading();
    }

    /** Names the tests that can lose a draw's pixels. */
    public void explain(Tally tally) {
        shader.depth.explain(tally);
    }

    /** Every write so far has reached memory. */
    public void settle() {
        unsettled.settle();
    }

    /** What a run of fragments costs the chip. */
    public int cycles(int count) {
        return shader.isBlockFill
                ? 1 + count * shader.framebuffer.size().bits() / Costs.BLOCK_FILL_BITS_PER_CYCLE
                : count * fragmentCycles;
    }

    /** What it costs the model, in plain fragments. */
    public int effort(int count) {
        return shader.isBlockFill ? count : cycles(count) * (shader.texture.isReading() ? 3 : 1);
    }

    /** Modes that break a rule are decoded for every primitive, so that each reports it. */
    private void decode(int newRender) {
        Probe probe = command.probe();
        if (probe != null) {
            backlog.finish();
        }
        long reports = command.reports();
        boolean blockFill = RENDER_BLOCK_FILL.isSet(newRender);
        // The host's data passes through the registers, so a shader that takes it must see them change.
        CoreState registers = RENDER_HOST_DATA.isSet(newRender) ? state : state.copy();
        shader = new Shader(registers, blockFill ? UNITS_OFF : registers, newRender, memory, output, lut, command);
        command.notModelled(blockFill && RENDER_TEXTURE.isSet(newRender), "a texture as the mask of a block fill");
        if (probe != null) {
            shader.texture.show(probe, shown, memory, lut);
        }
        fragmentCycles = Costs.fragmentCycles(
                shader.framebuffer.isReading(), shader.depth.isActive(), shader.texture.isReading());
        modes = reports == command.reports() && probe == null ? state.modes() : -1;
        render = newRender;
        writeMask = memory.writeMask();
    }

    private void drawNow(Slopes slopes, @Nullable Tally tally) {
        backlog.finish();
        Span span = fragments.span;
        FramebufferUnit framebuffer = shader.framebuffer;
        Texels texels = shader.texture.texels();
        fragments.lowestTexel = Integer.MAX_VALUE;
        fragments.highestTexel = Integer.MIN_VALUE;
        fragments.showsThrough = false;
        shader.add(slopes, fragments);
        int drawn = shader.shade(fragments, texels != null);
        fragments.tally(tally);
        if (texels != null && fragments.lowestTexel <= fragments.highestTexel) {
            memory.access(
                    MemoryController.TEXTURE,
                    fragments.lowestTexel,
                    fragments.highestTexel,
                    texels.buffer().size(),
                    false);
        }
        if (!shader.isBlockFill && framebuffer.lacksDestination(span)) {
            checkDestination(shader.blend.isEnabled() ? "blending" : null, fragments.showsThrough);
            checkDestination(framebuffer.destinationUser(), drawn > 0);
        }
        if (framebuffer.uploadsMemory() && drawn > 0) {
            int address = framebuffer.read().addressOf(span.x * framebuffer.lanes(), span.y);
            announceRead(address, address + framebuffer.lanes() - 1);
        }
        announcePixels();
        checkUpload(drawn == 0);
    }

    private void checkDestination(@Nullable String user, boolean harmed) {
        if (user != null) {
            command.report(
                    Suspicion.unless(harmed, Permedia2Hazard.DESTINATION_NOT_READ),
                    () -> user + " is on, but FBReadMode does not read");
        }
    }

    private void announcePixels() {
        Span span = fragments.span;
        FramebufferUnit framebuffer = shader.framebuffer;
        int first = framebuffer.firstColumn(span);
        int last = framebuffer.lastColumn(span);
        if (!framebuffer.writes() || first > last) {
            return;
        }
        int read = framebuffer.read().addressOf(0, span.y);
        if (framebuffer.readsSource()) {
            announceRead(read + first + framebuffer.sourceOffset(), read + last + framebuffer.sourceOffset());
        }
        if (framebuffer.readsDestination()) {
            announceRead(read + first, read + last);
        }
        if (!framebuffer.isReading()) {
            unsettled.written(span.y, first, last);
        }
        int written = framebuffer.written().addressOf(0, span.y);
        memory.access("framebuffer", written + first, written + last, framebuffer.size(), true);
    }

    private void announceRead(int first, int last) {
        PixelSize size = shader.framebuffer.size();
        memory.access("framebuffer", first, last, size, false);
        if (unsettled.isReadBy(first, last)) {
            command.report(
                    Permedia2Hazard.STALE_READ,
                    () -> "this reads near " + Names.hex(VideoMemory.busAddress(first, size))
                            + ", which the primitive before it wrote with reads off");
        }
    }

    private void checkUpload(boolean dropped) {
        if (dropped && isUploading()) {
            Span span = fragments.span;
            command.report(
                    Permedia2Hazard.UPLOAD_DROPS_FRAGMENTS,
                    () -> "the fragment at x " + span.x + ", y " + span.y + " never reaches the host");
        }
    }
}
