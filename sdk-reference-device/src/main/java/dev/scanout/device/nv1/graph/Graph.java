package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.ACCESS;
import static dev.scanout.nv1.GraphRegisters.CTX_SWITCH;
import static dev.scanout.nv1.GraphRegisters.INTR;
import static dev.scanout.nv1.GraphRegisters.INVALID;

import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.device.nv1.video.Pfb;
import dev.scanout.device.nv1.video.Scanout;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.internal.Methods;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** PGRAPH from outside: its registers, its class windows, and the methods that the FIFO hands it. */
public final class Graph {
    /** What ACCESS lets a write change, in the order of its four enabling bits. */
    private static final List<Field> ACCESS_PARTS = List.of(
            GraphRegisters.ACCESS_FIFO,
            GraphRegisters.ACCESS_DMA,
            GraphRegisters.ACCESS_HOST,
            GraphRegisters.ACCESS_CLASS);

    private static final int ACCESS_AT_RESET =
            GraphRegisters.ACCESS_FIFO.mask() | GraphRegisters.ACCESS_DMA.mask() | GraphRegisters.ACCESS_HOST.mask();

    private final Board board;
    private final Engine engine;
    private final RegisterFile registers;
    private final ContextMethods context;
    private final PatchMethods patches;
    private final List<MethodSet> methodSets;
    private final Map<Register, MethodSet.Handler> handlers = new HashMap<>();

    /** Pixels come as long runs of one method. */
    private @Nullable Route lastRoute;

    private record Route(int classCode, int method, MethodSet.Handler handler, int slot) {}

    public Graph(Board board, Vram vram, Pfb pfb, Scanout scanout) {
        this.board = board;
        engine = new Engine(board, vram, pfb, scanout);
        registers = engine.registers();
        context = new ContextMethods(engine);
        patches = new PatchMethods(engine);
        methodSets =
                List.of(context, new SolidMethods(engine), new BlitMethods(engine), new ImageMethods(engine), patches);
        methodSets.forEach(set -> set.declare(handlers::put));
        reset();
    }

    /** As when PMC_ENABLE holds the unit in reset. */
    public void reset() {
        registers.clear();
        registers.set(ACCESS, ACCESS_AT_RESET);
        engine.handOver().clear();
        resetDrawing();
        settle();
    }

    /** A bus call begins, and may draw its share of pixels. */
    public void beginCall() {
        engine.budget().refill();
    }

    /** Time has passed, so every draw has ended. */
    public void settle() {
        engine.busy(false);
    }

    public void verticalBlank() {
        registers.raise(INTR, GraphRegisters.INTR_VBLANK);
    }

    /** What has been drawn makes a picture. */
    public void endFrame() {
        engine.draws().endFrame();
    }

    public boolean isBusy() {
        return engine.busy();
    }

    public long patchesDrawn() {
        return patches.patchesDrawn();
    }

    public boolean isOpenToFifo() {
        return GraphRegisters.ACCESS_FIFO.isSet(registers.get(ACCESS));
    }

    /** Something is held up by the engine. Returns whether an interrupt, which has been reported, is to blame. */
    public boolean blameTrap() {
        return engine.handOver().confirm() || hasTrapped();
    }

    private boolean hasTrapped() {
        return (registers.get(INTR) & ~GraphRegisters.INTR_VBLANK.mask()) != 0;
    }

    public String whyClosedToFifo() {
        return hasTrapped()
                ? "the engine stopped with " + INTR.describe(registers.get(INTR) & ~GraphRegisters.INTR_VBLANK.mask())
                : "ACCESS shuts it out of the engine";
    }

    /** Reports a race if a draw may still be running. */
    public void expectIdle(Origin origin, Supplier<String> access) {
        if (engine.busy()) {
            board.report(Nv1Hazard.ENGINE_BUSY, origin, () -> access.get() + " with no wait since the last draw");
        }
    }

    public int read(Register register, int index) {
        if (register == GraphRegisters.STATUS) {
            int status = engine.busy() ? 1 : 0;
            settle();
            return status;
        } else if (register == ACCESS) {
            return registers.get(ACCESS) | GraphRegisters.ACCESS_CHANGES.mask();
        } else if (register != INTR && register != INVALID) {
            expectIdle(board.origin(), () -> register + " is read");
        }
        return registers.get(register, index);
    }

    public void write(Register register, int index, int value) {
        if (register == ACCESS) {
            writeAccess(value);
        } else if (register == INTR || register == INVALID) {
            acknowledge(register, value);
        } else if (admitHost(board.origin(), register::name)) {
            store(register, index, value);
            engine.stateChanged();
        }
    }

    /** Takes the processor's write to a class window. */
    public void writeWindow(int classCode, int method, int value, Origin origin) {
        if (!admitHost(origin, () -> Methods.name(classCode, method))) {
            return;
        }
        if (method == 0) {
            show(origin, classCode, method, new DecodedWord(CTX_SWITCH, value));
            select(classCode, value, origin);
            return;
        }
        if (classCode != GraphRegisters.ACCESS_CLASS.get(registers.get(ACCESS))) {
            board.report(
                    Nv1Hazard.UNVERIFIED,
                    origin,
                    () -> Methods.name(classCode, method)
                            + " is sent while an object of another class is selected, which mixes the two");
        }
        method(classCode, method, value, origin);
    }

    public void select(int classCode, int options, Origin origin) {
        engine.begin(classCode, 0, origin);
        int owner = GraphRegisters.CHANNEL.mask() | GraphRegisters.SUBCONTEXT.mask();
        if (!GraphRegisters.CHANNEL_VALID.isSet(registers.get(GraphRegisters.CTX_CONTROL))) {
            registers.raise(GraphRegisters.CTX_CONTROL, GraphRegisters.CHANNEL_VALID);
            engine.trap(
                    GraphRegisters.INTR_CONTEXT_SWITCH,
                    Nv1Hazard.CONTEXT_SWITCH,
                    () -> "selects an object while CTX_CONTROL has no valid channel");
        } else if (((options ^ registers.get(CTX_SWITCH)) & owner) != 0) {
            engine.trap(
                    GraphRegisters.INTR_CONTEXT_SWITCH,
                    Nv1Hazard.CONTEXT_SWITCH,
                    () -> "selects an object of another channel or subcontext");
        }
        if (Methods.classOf(classCode) == null) {
            engine.trapInvalid(
                    GraphRegisters.INVALID_METHOD,
                    Nv1Hazard.INVALID_METHOD,
                    () -> "selects a class that the chip lacks");
        }
        boolean reset = GraphRegisters.VOLATILE_RESET.isSet(options)
                && GraphRegisters.ALLOW_VOLATILE_RESET.isSet(registers.get(GraphRegisters.DEBUG_C));
        registers.set(CTX_SWITCH, GraphRegisters.VOLATILE_RESET.set(options, reset ? 1 : 0));
        registers.set(ACCESS, GraphRegisters.ACCESS_CLASS.set(registers.get(ACCESS), classCode));
        methodSets.forEach(set -> set.objectSelected(reset));
        engine.stateChanged();
    }

    public void method(int classCode, int method, int value, Origin origin) {
        engine.begin(classCode, method, origin);
        if (board.probe() != null) {
            show(origin, classCode, method, Methods.decode(classCode, method, value));
        }
        Route route = lastRoute;
        if (route == null || route.classCode != classCode || route.method != method) {
            route = route(classCode, method);
            lastRoute = route;
        }
        route.handler.run(route.slot, value);
    }

    private Route route(int classCode, int method) {
        Methods.Slot slot = Methods.find(classCode, method);
        if (slot != null) {
            return new Route(classCode, method, Objects.requireNonNull(handlers.get(slot.method())), slot.index());
        }
        MethodSet.Handler trap = (unused, value) ->
                engine.trapInvalid(GraphRegisters.INVALID_METHOD, Nv1Hazard.INVALID_METHOD, () -> "does not exist");
        return new Route(classCode, method, trap, 0);
    }

    private void show(Origin origin, int classCode, int method, DecodedWord word) {
        Probe probe = board.probe();
        if (probe != null) {
            probe.command(
                    origin,
                    new DecodedCommand(origin.offset().orElse(0), Methods.name(classCode, method), List.of(word)));
        }
    }

    private boolean admitHost(Origin origin, Supplier<String> target) {
        if (!GraphRegisters.ACCESS_HOST.isSet(registers.get(ACCESS))) {
            if (!blameTrap()) {
                board.report(
                        Nv1Hazard.HOST_LOCKED_OUT,
                        origin,
                        () -> target.get() + " is written while ACCESS bit 8 is clear");
            }
            return false;
        }
        expectIdle(origin, () -> target.get() + " is written");
        return true;
    }

    private void writeAccess(int value) {
        int changed = 0;
        for (int i = 0; i < ACCESS_PARTS.size(); i++) {
            changed |= (GraphRegisters.ACCESS_CHANGES.get(value) >> i & 1)
                    * ACCESS_PARTS.get(i).mask();
        }
        registers.set(ACCESS, RasterOp.choose(changed, value, registers.get(ACCESS)));
        if ((changed & value & ACCESS_AT_RESET) != 0) {
            engine.handOver().clear();
        }
    }

    /** Clearing INVALID clears its bit in INTR, and the other way round. */
    private void acknowledge(Register register, int bits) {
        registers.lower(register, bits);
        if (registers.get(INVALID) == 0 || !GraphRegisters.INTR_INVALID.isSet(registers.get(INTR))) {
            registers.set(INVALID, 0);
            registers.lower(INTR, GraphRegisters.INTR_INVALID.mask());
        }
    }

    private void store(Register register, int index, int value) {
        if (register == GraphRegisters.USER_CLIP) {
            context.pushClipEdge(index / 2, value);
        } else if (register == GraphRegisters.BETA) {
            registers.set(register, Math.max(0, value));
        } else if (register == GraphRegisters.DEBUG_A && GraphRegisters.RESET.isSet(value)) {
            registers.set(register, value & ~GraphRegisters.RESET.mask());
            resetDrawing();
        } else {
            if ((register == GraphRegisters.CANVAS_MIN || register == GraphRegisters.CANVAS_MAX)
                    && (value & register.mask()) != registers.get(register)) {
                engine.clipStale(true);
            }
            registers.set(register, index, value);
        }
    }

    private void resetDrawing() {
        methodSets.forEach(set -> set.objectSelected(true));
        engine.clipObject(Engine.ClipObject.WHOLE);
        engine.clipStale(false);
        engine.stateChanged();
    }
}
