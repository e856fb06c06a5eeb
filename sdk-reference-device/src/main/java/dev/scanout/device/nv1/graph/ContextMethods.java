package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.USER_CLIP;

import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.nv1.PatternShape;
import dev.scanout.register.Register;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;

/** The classes that set state for every later draw. Colours are converted at once, by the setting object's options. */
@RequiredArgsConstructor
final class ContextMethods implements MethodSet {
    private final Engine engine;

    @Override
    public void declare(BiConsumer<Register, Handler> on) {
        on.accept(MethodRegisters.SET_BETA, (slot, value) -> store(GraphRegisters.BETA, 0, Math.max(0, value)));
        on.accept(MethodRegisters.SET_ROP, (slot, value) -> storeCode(GraphRegisters.ROP, value, 0xFF));
        on.accept(MethodRegisters.SET_CHROMA, (slot, value) -> storeColor(GraphRegisters.CHROMA, value));
        on.accept(MethodRegisters.SET_PLANE, (slot, value) -> storeColor(GraphRegisters.PLANE, value));
        on.accept(MethodRegisters.CLIP_POINT, (slot, value) -> clipPoint(value));
        on.accept(MethodRegisters.CLIP_SIZE, (slot, value) -> clipSize(value));
        on.accept(
                MethodRegisters.SET_PATTERN_SHAPE,
                (slot, value) -> storeCode(GraphRegisters.PATTERN_SHAPE, value, PatternShape.values().length - 1));
        on.accept(MethodRegisters.SET_PATTERN_COLOR, this::patternColor);
        on.accept(
                MethodRegisters.SET_PATTERN_BITS,
                (slot, value) -> store(GraphRegisters.PATTERN_BITS, slot, engine.bits(value)));
        on.accept(MethodRegisters.NOTIFY, (slot, value) -> requestNotification());
    }

    /** Moves an axis's maximum to its minimum, and sets the maximum. Axis 0 is X. */
    void pushClipEdge(int axis, int edge) {
        store(USER_CLIP, 2 * axis, engine.registers().get(USER_CLIP, 2 * axis + 1));
        store(USER_CLIP, 2 * axis + 1, edge);
        engine.clipStale(false);
    }

    private void clipPoint(int xy) {
        pushClipEdge(0, engine.x(xy));
        pushClipEdge(1, engine.y(xy));
        engine.clipObject(Engine.ClipObject.POINT_ALONE);
    }

    private void clipSize(int size) {
        pushClipEdge(0, engine.registers().get(USER_CLIP, 1) + MethodRegisters.WIDTH.get(size));
        pushClipEdge(1, engine.registers().get(USER_CLIP, 3) + MethodRegisters.HEIGHT.get(size));
        boolean followsPoint = engine.clipObject() == Engine.ClipObject.POINT_ALONE;
        engine.clipObject(followsPoint ? Engine.ClipObject.WHOLE : Engine.ClipObject.SIZE_ALONE);
    }

    private void patternColor(int slot, int value) {
        long color = engine.color(value);
        store(GraphRegisters.PATTERN_COLOR, slot, Source.rgb(color));
        store(GraphRegisters.PATTERN_ALPHA, slot, Source.alpha(color));
    }

    private void requestNotification() {
        if (engine.has(GraphRegisters.ALLOW_NOTIFY)) {
            engine.report(Nv1Hazard.NOT_MODELLED, () -> "asks for a notification in host memory, and none is written");
        } else {
            engine.trapInvalid(GraphRegisters.INVALID_NOTIFY, Nv1Hazard.INVALID_METHOD, () -> "needs option bit 8");
        }
    }

    private void storeColor(Register register, int value) {
        store(register, 0, Source.toStored(engine.color(value)));
    }

    private void storeCode(Register register, int code, int highest) {
        store(register, 0, code);
        if (code < 0 || code > highest) {
            engine.trapValue(code);
        }
    }

    private void store(Register register, int index, int value) {
        engine.registers().set(register, index, value);
        engine.stateChanged();
    }
}
