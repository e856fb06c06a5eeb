package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.ACCESS;
import static dev.scanout.nv1.GraphRegisters.CTX_SWITCH;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.device.nv1.common.Suspect;
import dev.scanout.device.nv1.memory.Geometry;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.device.nv1.video.Pfb;
import dev.scanout.device.nv1.video.Scanout;
import dev.scanout.internal.Names;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.nv1.ObjectClass;
import dev.scanout.nv1.Operation;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.nv1.internal.Methods;
import dev.scanout.register.Field;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lombok.Getter;
import lombok.Setter;
import org.jspecify.annotations.Nullable;

/** What the classes' methods share: the registers, the method being run, interrupts, and the way to the pixels. */
final class Engine {
    private static final ColorFormat[] FORMATS = ColorFormat.values();
    private static final int[][] TARGETS = {{0}, {1}, {0, 1}, {}};

    @Getter
    private final Board board;

    @Getter
    private final Vram vram;

    private final Pfb pfb;
    private final Scanout scanout;

    @Getter
    private final RegisterFile registers = new RegisterFile(AddressMap.GRAPH, 0x800);

    @Getter
    private final WorkBudget budget = new WorkBudget();

    @Getter
    private Origin origin = Origin.ofLine(0);

    @Getter
    private final DrawWatch draws;

    private int classCode;
    private int method;
    private @Nullable Painter painter;

    // How the current object's colours are read.
    @Getter
    private ColorFormat format = FORMATS[0];

    @Getter
    private boolean replicates;

    private boolean usesAlpha;

    /** Whether a draw has begun since time last passed. */
    @Getter
    @Setter
    private boolean busy;

    @Getter
    @Setter
    private ClipObject clipObject = ClipObject.WHOLE;

    @Setter
    private boolean clipStale;

    /** An interrupt that asks software to step in, as a driver may mean it to. */
    @Getter
    private final Suspect handOver;

    /** How much of the clip object has been sent. */
    enum ClipObject {
        WHOLE,
        POINT_ALONE,
        SIZE_ALONE
    }

    Engine(Board board, Vram vram, Pfb pfb, Scanout scanout) {
        this.board = board;
        this.vram = vram;
        this.pfb = pfb;
        this.scanout = scanout;
        handOver = new Suspect(board);
        draws = new DrawWatch(board.draws());
    }

    void begin(int objectClass, int methodOffset, Origin from) {
        if (objectClass != classCode) {
            stateChanged();
        }
        classCode = objectClass;
        method = methodOffset;
        origin = from;
    }

    /** The next draw must decode the registers again. */
    void stateChanged() {
        painter = null;
        format = FORMATS[GraphRegisters.FORMAT_AND_TARGET.get(registers.get(CTX_SWITCH)) % FORMATS.length];
        usesAlpha = has(GraphRegisters.ALPHA);
        replicates = GraphRegisters.REPLICATE.isSet(registers.get(GraphRegisters.CANVAS_CONFIG));
    }

    boolean is(ObjectClass type) {
        return classCode == type.code();
    }

    boolean has(Field option) {
        return option.isSet(registers.get(CTX_SWITCH));
    }

    /** A colour in the current object's format. */
    long color(int word) {
        return Source.expand(word, format, usesAlpha, replicates);
    }

    /** One of the pixels in a word of image data. Y8 pixels have no room for alpha. */
    long pixel(int word, int position) {
        boolean alpha = usesAlpha && format != ColorFormat.A8Y8;
        return Source.expand(word >>> position * format.imageBits(), format, alpha, replicates);
    }

    /** One-bit data, with its first pixel moved to bit 0. */
    int bits(int word) {
        return has(GraphRegisters.HIGH_BIT_FIRST) ? Integer.reverseBytes(Integer.reverse(word)) : word;
    }

    int originX() {
        return GraphRegisters.ORIGIN_X.get(registers.get(GraphRegisters.CANVAS_MIN));
    }

    int originY() {
        return GraphRegisters.ORIGIN_Y.get(registers.get(GraphRegisters.CANVAS_MIN));
    }

    /** The column of the buffer that an XY word names. */
    int x(int xy) {
        return originX() + MethodRegisters.X.get(xy);
    }

    int y(int xy) {
        return originY() + MethodRegisters.Y.get(xy);
    }

    void report(Nv1Hazard rule, Supplier<String> what) {
        board.report(rule, origin, ofMethod(what));
    }

    private Supplier<String> ofMethod(Supplier<String> what) {
        return () -> Methods.name(classCode, method) + " " + what.get();
    }

    /** Raises an interrupt, which shuts out the FIFO and the processor whether it is masked or not. */
    void trap(Field interrupt, Nv1Hazard rule, Supplier<String> what) {
        if (rule == Nv1Hazard.CONTEXT_SWITCH || rule == Nv1Hazard.DRAW_TRAPPED) {
            handOver.raise(rule, origin, ofMethod(what));
        } else {
            report(rule, what);
        }
        registers.raise(GraphRegisters.INTR, interrupt);
        registers.lower(ACCESS, GraphRegisters.ACCESS_FIFO.mask() | GraphRegisters.ACCESS_HOST.mask());
    }

    void trapInvalid(Field cause, Nv1Hazard rule, Supplier<String> what) {
        registers.raise(GraphRegisters.INVALID, cause);
        trap(GraphRegisters.INTR_INVALID, rule, what);
    }

    void trapValue(int value) {
        trapInvalid(GraphRegisters.INVALID_VALUE, Nv1Hazard.INVALID_VALUE, () -> "does not take " + Names.hex(value));
    }

    /** Returns whether an earlier method came, and traps if not. */
    boolean require(boolean sent, String what) {
        if (!sent) {
            trap(GraphRegisters.INTR_MISSING, Nv1Hazard.MISSING_METHOD, () -> "draws without " + what);
        }
        return sent;
    }

    /** Returns whether the rasterizer can take a point, and traps if not. */
    boolean requireInRange(long x, long y) {
        boolean fits = x == (short) x && y == (short) y;
        if (!fits) {
            trap(GraphRegisters.INTR_RANGE, Nv1Hazard.COORDINATE_RANGE, () -> "reaches " + x + ", " + y);
        }
        return fits;
    }

    /** Counts a primitive that the current method begins. */
    void count(Painter current, String noun, Clipper.Box extent) {
        draws.begin(current, origin, noun, extent);
    }

    void draw(Consumer<Painter> shape) {
        boolean hasClip = clipObject == ClipObject.WHOLE || !has(GraphRegisters.USE_CLIP);
        if (!require(hasClip, "both the point and the size of the clip object") || isTrapped()) {
            return;
        }
        busy = true;
        Painter current = painter;
        if (current == null || !current.geometry().equals(vram.geometry())) {
            current = newPainter();
            painter = current;
        }
        checkSurroundings();
        current.begin(origin, board.probe());
        if (!budget.isSpent()) {
            shape.accept(current);
            draws.add(current);
        }
        if (budget.isSpent()) {
            report(Nv1Hazard.TOO_MUCH_WORK, () -> "is not drawn in full");
        }
        int highest = current.highestOffset();
        if (vram.tablesInUse() && highest >= vram.geometry().usableBytes()) {
            vram.tableLoss()
                    .raise(
                            Nv1Hazard.RAMIN_OVERWRITTEN,
                            origin,
                            ofMethod(() -> "draws at offset " + Names.shortHex(highest) + " of its buffer, which has "
                                    + Names.shortHex(vram.geometry().usableBytes()) + " usable bytes"));
        }
    }

    private boolean isTrapped() {
        boolean byCanvas = GraphRegisters.CANVAS_TRAP.isSet(registers.get(GraphRegisters.CANVAS_CONFIG));
        boolean byClip = GraphRegisters.CLIPRECT_TRAP.isSet(registers.get(GraphRegisters.CLIPRECT_CONFIG));
        if (byCanvas) {
            trap(GraphRegisters.INTR_CANVAS_TRAP, Nv1Hazard.DRAW_TRAPPED, () -> "is trapped by CANVAS_CONFIG");
        }
        if (byClip) {
            trap(GraphRegisters.INTR_CLIP_TRAP, Nv1Hazard.DRAW_TRAPPED, () -> "is trapped by CLIPRECT_CONFIG");
        }
        return byCanvas || byClip;
    }

    private void checkSurroundings() {
        vram.checkPower(origin);
        Geometry geometry = vram.geometry();
        if (geometry.width() != pfb.width() || geometry.depth().bits() < 8) {
            report(
                    Nv1Hazard.CANVAS_WIDTH,
                    () -> "draws lines of " + geometry.width() + " " + geometry.pixelBytes() * 8
                            + "-bit pixels, but the display has " + pfb.width() + " of "
                            + geometry.depth().bits() + " bits");
        }
        if (clipStale && has(GraphRegisters.USE_CLIP)) {
            report(Nv1Hazard.STALE_CLIP, () -> "uses a clip object that is older than the canvas");
        }
    }

    private Painter newPainter() {
        Geometry geometry = vram.geometry();
        int options = registers.get(CTX_SWITCH);
        Operation operation = GraphRegisters.OPERATION.find(options).orElse(null);
        if (operation == null) {
            report(
                    Nv1Hazard.UNVERIFIED,
                    () -> "draws with undefined operation " + Names.shortHex(GraphRegisters.OPERATION.get(options))
                            + ", which the device takes as a copy");
            operation = Operation.COPY;
        } else if (operation.isBlend() && geometry.pixelBytes() == 1) {
            report(Nv1Hazard.UNVERIFIED, () -> "blends on an indexed canvas, where the device mixes the indices");
        } else if (operation.usesPattern()
                && GraphRegisters.SHAPE
                        .find(registers.get(GraphRegisters.PATTERN_SHAPE))
                        .isEmpty()) {
            report(Nv1Hazard.UNVERIFIED, () -> "draws with pattern shape 3, which the device takes as 1x64");
        }
        int[] buffers =
                TARGETS[geometry.doubleBuffered() ? GraphRegisters.FORMAT_AND_TARGET.get(options) / FORMATS.length : 0];
        ColorFormat source = is(ObjectClass.BLIT) ? canvasFormat() : format();
        Probe probe = board.probe();
        if (probe != null) {
            TargetView.show(probe, geometry, registers, scanout, buffers);
        }
        PixelPipeline pipeline = new PixelPipeline(registers, operation, source, geometry.pixelBytes());
        return new Painter(vram.bytes(), geometry, buffers, new Clipper(registers), pipeline, budget);
    }

    /** The format that a blit's source counts as. */
    ColorFormat canvasFormat() {
        return switch (vram.geometry().depth()) {
            case INDEXED_4, INDEXED_8 -> ColorFormat.A8Y8;
            case RGB555 -> ColorFormat.A1R5G5B5;
            case RGB101010 -> ColorFormat.A2R10G10B10;
        };
    }
}
