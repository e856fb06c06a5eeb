package dev.scanout.device.permedia2.core;

import static dev.scanout.permedia2.ColorRegisters.COLOR;
import static dev.scanout.permedia2.DepthRegisters.DEPTH;
import static dev.scanout.permedia2.DepthRegisters.STENCIL;
import static dev.scanout.permedia2.FramebufferRegisters.FB_DATA;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_DATA;
import static dev.scanout.permedia2.RasterizerRegisters.BIAS;
import static dev.scanout.permedia2.RasterizerRegisters.BIT_MASK_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.COORDINATE;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.D_Y;
import static dev.scanout.permedia2.RasterizerRegisters.FRACTION_ADJUST;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.HOST_DATA_SWAP;
import static dev.scanout.permedia2.RasterizerRegisters.RASTERIZER_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BITMASK;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_HOST_DATA;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_REUSE_BITMASK;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_SUBPIXEL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_X_RISING;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_Y_RISING;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.START_Y;
import static dev.scanout.permedia2.RasterizerRegisters.STEPS;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;
import static dev.scanout.permedia2.RasterizerRegisters.X;
import static dev.scanout.permedia2.RasterizerRegisters.Y;
import static dev.scanout.permedia2.RasterizerRegisters.Y_STEP;
import static dev.scanout.permedia2.TextureRegisters.TEXEL0;

import com.google.common.primitives.Ints;
import dev.scanout.device.permedia2.fragment.CoreState;
import dev.scanout.device.permedia2.fragment.FragmentPipeline;
import dev.scanout.device.permedia2.fragment.Shape;
import dev.scanout.device.permedia2.fragment.Slopes;
import dev.scanout.device.permedia2.fragment.Span;
import dev.scanout.device.permedia2.fragment.Sweep;
import dev.scanout.device.permedia2.timing.Costs;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.Primitive;
import dev.scanout.register.Register;
import java.util.stream.Stream;

/** Walks a primitive and sends its fragments down the pipeline in runs. It can stop anywhere to wait for the host. */
final class Rasterizer {
    private static final int ONE = 1 << 16;
    private static final int[] FRACTIONS = {0, 0, 0x8000, 0x7FFF};
    private static final int[] BIASES = {0, 0x8000, 0x7FFF, 0};
    private static final Primitive[] PRIMITIVES = Primitive.values();
    private static final int MASK_TAG = CoreRegisters.tag(BIT_MASK_PATTERN);
    private static final int[] DATA_TAGS = Stream.of(COLOR, FB_SOURCE_DATA, FB_DATA, TEXEL0, DEPTH, STENCIL)
            .mapToInt(CoreRegisters::tag)
            .toArray();

    /** The model's own effort for a run, beside that of its fragments. */
    private static final int RUN_EFFORT = 24;

    private final CoreState state;
    private final FragmentPipeline pipeline;
    private final MaskReader mask = new MaskReader();
    private final DrawWatch draws;
    private final Span span;

    private int render;
    private Primitive primitive = Primitive.LINE;
    private boolean masked;
    private boolean fed;
    private boolean hasEarlyMask;

    // Where the edges will be once the shape in hand is done, in 16.16.
    private int xDom;
    private int xSub;
    private int y;

    private Shape shape;
    private int scanline;
    private int scanlines;
    private int fragmentsLeft;
    private int cycles;
    private int effort;

    Rasterizer(CoreState state, FragmentPipeline pipeline, DrawWatch draws) {
        this.state = state;
        this.pipeline = pipeline;
        this.draws = draws;
        span = pipeline.span();
        shape = new Shape(primitive, false, 0, 0, 0, 0, 0, 0, Slopes.starting(state));
    }

    void render(int command) {
        render = command;
        primitive = PRIMITIVES[RENDER_PRIMITIVE.get(command)];
        fed = RENDER_HOST_DATA.isSet(command);
        masked = RENDER_BITMASK.isSet(command);
        mask.begin(state.get(RASTERIZER_MODE), command);
        if (hasEarlyMask && RENDER_REUSE_BITMASK.isSet(command)) {
            mask.load(state.get(MASK_TAG));
        }
        hasEarlyMask = false;

        if (primitive == Primitive.RECTANGLE) {
            begin(placeRectangle(), Slopes.starting(state));
            return;
        }
        xDom = start(START_X_DOM);
        xSub = start(START_X_SUB);
        y = start(START_Y);
        begin(primitive == Primitive.POINT ? 1 : state.get(COUNT), Slopes.starting(state));
    }

    void newDominantEdge(int count) {
        xDom = start(START_X_DOM);
        resume(count);
    }

    void newSubordinateEdge(int count) {
        xSub = start(START_X_SUB);
        resume(count);
    }

    void newLine(int count) {
        int adjust = FRACTION_ADJUST.get(state.get(RASTERIZER_MODE));
        if (adjust != 0) {
            xDom = (xDom & -ONE) | FRACTIONS[adjust];
            y = (y & -ONE) | FRACTIONS[adjust];
        }
        resume(count);
    }

    /** Goes on from where it stopped, with the slopes now in the registers. */
    void resume(int count) {
        begin(count, shape.slopes().after(scanlines, state));
    }

    private void begin(int count, Slopes slopes) {
        boolean rectangle = primitive == Primitive.RECTANGLE;
        int dxDom = rectangle ? 0 : coordinate(D_X_DOM);
        int dxSub = rectangle ? 0 : coordinate(D_X_SUB);
        int dy = rectangle ? (RENDER_Y_RISING.isSet(render) ? ONE : -ONE) : Y_STEP.get(state.get(D_Y)) << 2;
        boolean corrects = primitive == Primitive.TRAPEZOID && RENDER_SUBPIXEL.isSet(render);
        shape = new Shape(primitive, corrects, xDom, xSub, y, dxDom, dxSub, dy, slopes);
        scanline = 0;
        scanlines = STEPS.get(count);
        xDom += scanlines * dxDom;
        xSub += scanlines * dxSub;
        y += scanlines * dy;
        if (scanlines > 0) {
            effort += 8 * RUN_EFFORT;
            pipeline.prepare(render);
            openSpan();
        }
    }

    /** A mask word came while nothing was being drawn; only a Render that reuses its mask has a use for it. */
    void maskArrivedEarly() {
        hasEarlyMask = true;
    }

    boolean isActive() {
        return scanline < scanlines;
    }

    boolean awaitsWord() {
        return awaitsMask() || fed;
    }

    boolean canSweep() {
        return pipeline.canSweep();
    }

    /** Draws the runs that begin within some cycles, as steps would. Returns the cycle on which the last began. */
    long sweep(long budget) {
        Sweep sweep = pipeline.sweep(shape, scanline, scanlines, budget, draws.tally());
        draws.run(sweep.visible > 0);
        cycles += (int) (sweep.cycles - sweep.lastStart);
        effort += sweep.runs * RUN_EFFORT + 4 * (sweep.next - scanline) + pipeline.effort(sweep.visible);
        scanline = sweep.next;
        fragmentsLeft = shape.open(scanline, span);
        return sweep.lastStart;
    }

    boolean accepts(int tag) {
        if (awaitsMask()) {
            return tag == MASK_TAG;
        }
        return Ints.contains(DATA_TAGS, tag);
    }

    /** What it waits for, to follow "the rasterizer". */
    String need() {
        return "waits for " + (awaitsMask() ? "a mask word" : "host data") + " at x " + span.x + ", y " + span.y;
    }

    void feed(int tag, int word) {
        if (tag == MASK_TAG) {
            state.set(tag, word);
            mask.load(word);
            cycles += Costs.MESSAGE_CYCLES;
        } else {
            state.set(tag, MaskReader.swapBytes(word, HOST_DATA_SWAP.get(state.get(RASTERIZER_MODE))));
            run(1, tag);
        }
    }

    /** An upload goes a fragment at a time, as each can fill the output FIFO. */
    void step() {
        run(pipeline.isUploading() ? 1 : fragmentsLeft, Span.NO_HOST_DATA);
    }

    int takeCycles() {
        int taken = cycles;
        cycles = 0;
        return taken;
    }

    int takeEffort() {
        int taken = effort;
        effort = 0;
        return taken;
    }

    private boolean awaitsMask() {
        return masked && mask.isEmpty();
    }

    private void run(int most, int hostTag) {
        span.take(most);
        span.hostTag = hostTag;
        if (masked) {
            mask.apply(span);
        }
        int length = span.end;
        draws.run(pipeline.draw(shape, draws.tally()));
        cycles += pipeline.cycles(length);
        effort += RUN_EFFORT + pipeline.effort(span.end - span.start);
        fragmentsLeft -= length;
        if (fragmentsLeft > 0) {
            span.skip(length);
        } else {
            scanline++;
            openSpan();
        }
    }

    /** Finds the next scanline that has fragments, if one has. */
    private void openSpan() {
        for (; scanline < scanlines; scanline++) {
            cycles += shape.hasEdges() ? Costs.SCANLINE_CYCLES : 0;
            effort += 4;
            fragmentsLeft = shape.open(scanline, span);
            if (fragmentsLeft > 0) {
                if (masked && shape.hasEdges()) {
                    mask.beginScanline();
                }
                return;
            }
        }
    }

    private int placeRectangle() {
        int origin = state.get(RECTANGLE_ORIGIN);
        int size = state.get(RECTANGLE_SIZE);
        int left = X.get(origin) * ONE;
        int right = left + WIDTH.get(size) * ONE;
        xDom = RENDER_X_RISING.isSet(render) ? left : right;
        xSub = RENDER_X_RISING.isSet(render) ? right : left;
        y = (Y.get(origin) + (RENDER_Y_RISING.isSet(render) ? 0 : HEIGHT.get(size) - 1)) * ONE;
        return HEIGHT.get(size);
    }

    private int start(Register register) {
        return coordinate(register) + BIASES[BIAS.get(state.get(RASTERIZER_MODE))];
    }

    private int coordinate(Register register) {
        return COORDINATE.get(state.get(register)) << 1;
    }
}
