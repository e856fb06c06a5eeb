package dev.scanout.device.nv1.graph;

import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.graph.Clipper.Box;
import dev.scanout.device.nv1.memory.Geometry;
import dev.scanout.internal.LittleEndian;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.register.Register;
import java.util.List;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;

/** Copies within video memory, and the two classes that would copy to and from host memory. */
@RequiredArgsConstructor
final class BlitMethods implements MethodSet {
    private static final int FROM = 1;
    private static final int TO = 2;

    private final Engine engine;
    private final Sent sent = new Sent();
    private int fromX;
    private int fromY;
    private int toX;
    private int toY;

    @Override
    public void declare(BiConsumer<Register, Handler> on) {
        on.accept(MethodRegisters.BLIT_FROM, (slot, xy) -> {
            fromX = engine.x(xy);
            fromY = engine.y(xy);
            sent.add(FROM);
        });
        on.accept(MethodRegisters.BLIT_TO, (slot, xy) -> {
            toX = engine.x(xy);
            toY = engine.y(xy);
            sent.add(TO);
        });
        on.accept(
                MethodRegisters.BLIT_SIZE,
                (slot, size) -> blit(MethodRegisters.WIDTH.get(size), MethodRegisters.HEIGHT.get(size)));
        for (Register method : List.of(
                MethodRegisters.MEMORY_POINT,
                MethodRegisters.MEMORY_SIZE,
                MethodRegisters.MEMORY_PITCH,
                MethodRegisters.MEMORY_OFFSET)) {
            on.accept(
                    method,
                    (slot, value) -> engine.report(
                            Nv1Hazard.NOT_MODELLED, () -> "needs DMA with host memory, so nothing is copied"));
        }
    }

    @Override
    public void objectSelected(boolean reset) {
        sent.objectSelected(reset);
    }

    private void blit(int width, int height) {
        if (sent.require(engine, FROM | TO, "its source and destination")
                && engine.requireInRange(Math.min(fromX, toX), Math.min(fromY, toY))
                && engine.requireInRange(Math.max(fromX, toX) + (long) width, Math.max(fromY, toY) + (long) height)) {
            sent.remove(FROM | TO);
            engine.draws().skip();
            engine.draw(painter -> copy(painter, new Box(toX, toY, toX + width, toY + height)));
        }
    }

    private void copy(Painter painter, Box destination) {
        Box box = destination.intersect(painter.clipper().bounds());
        if (box.isEmpty()) {
            return;
        }
        Geometry geometry = painter.geometry();
        int buffer = geometry.doubleBuffered() && engine.has(GraphRegisters.ALPHA) ? 1 : 0;
        int dx = fromX - toX;
        int dy = fromY - toY;
        byte[] before = snapshot(
                geometry, buffer, new Box(box.left() + dx, box.top() + dy, box.right() + dx, box.bottom() + dy));
        ColorFormat format = engine.canvasFormat();
        boolean replicate = engine.replicates();
        for (int y = box.top(); y < box.bottom() && !painter.isOutOfTime(); y++) {
            for (int x = box.left(); x < box.right(); x++) {
                int pixel = painter.clipper().isReadable(buffer, x + dx, y + dy)
                        ? LittleEndian.get(
                                before, geometry.offsetOf(x - box.left(), y - box.top()), geometry.pixelBytes())
                        : 0;
                painter.point(x, y, Source.expand(pixel, format, false, replicate));
            }
        }
    }

    /** The buffer from a box's first pixel to its last, so that a copy may overlap its source. */
    private byte[] snapshot(Geometry geometry, int buffer, Box box) {
        int pixels = (box.bottom() - box.top() - 1) * geometry.width() + box.right() - box.left();
        byte[] copy = new byte[Math.min(geometry.bufferBytes(), pixels * geometry.pixelBytes())];
        engine.budget().spend(copy.length / 16);
        int first = geometry.offsetOf(box.left(), box.top());
        int beforeWrap = Math.min(copy.length, geometry.bufferBytes() - first);
        int start = geometry.bufferStart(buffer);
        System.arraycopy(engine.vram().bytes(), start + first, copy, 0, beforeWrap);
        System.arraycopy(engine.vram().bytes(), start, copy, beforeWrap, copy.length - beforeWrap);
        return copy;
    }
}
