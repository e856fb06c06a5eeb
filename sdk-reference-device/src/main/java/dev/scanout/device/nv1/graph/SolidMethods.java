package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.SOURCE_COLOR;

import dev.scanout.device.nv1.graph.Clipper.Box;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.nv1.ObjectClass;
import dev.scanout.register.Register;
import java.util.List;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;

/** Points, lines, triangles and rectangles, which share one colour and three vertices. */
@RequiredArgsConstructor
final class SolidMethods implements MethodSet {
    // Bits 0-2 of what has been sent are the vertices.
    private static final int LONE_X = 1 << 3;
    private static final int WHOLE_SHAPE = 1 << 4;
    private static final int COLOR = 1 << 5;

    private static final List<String> NOUNS = List.of("point", "line", "triangle");

    private final Engine engine;
    private final Sent sent = new Sent();
    private final long[] xs = new long[3];
    private final long[] ys = new long[3];
    private int loneX;

    /** Takes a point, counted from the canvas origin. */
    @FunctionalInterface
    private interface PointHandler {
        void take(int slot, int x, int y);
    }

    @Override
    public void declare(BiConsumer<Register, Handler> on) {
        for (Register color : List.of(
                MethodRegisters.POINT_COLOR,
                MethodRegisters.CPOINT_COLOR,
                MethodRegisters.LINE_COLOR,
                MethodRegisters.CPOLYLINE_COLOR,
                MethodRegisters.TRIANGLE_COLOR,
                MethodRegisters.CTRIANGLE_COLOR,
                MethodRegisters.CSTRIP_COLOR,
                MethodRegisters.RECTANGLE_COLOR)) {
            on.accept(color, (slot, value) -> setColor(value));
        }
        for (Register x : List.of(
                MethodRegisters.POINT_X,
                MethodRegisters.LINE_X,
                MethodRegisters.POLYLINE_X,
                MethodRegisters.TRIANGLE_X,
                MethodRegisters.STRIP_X)) {
            on.accept(x, (slot, value) -> setLoneX(value));
        }
        PointHandler point = (slot, x, y) -> corner(0, 1, x, y);
        on.accept(MethodRegisters.POINT_XY, packed(point));
        on.accept(MethodRegisters.CPOINT_XY, packed(point));
        on.accept(MethodRegisters.POINT_Y, afterX(point));

        PointHandler end = (slot, x, y) -> corner(slot % 2, 2, x, y);
        on.accept(MethodRegisters.LINE_XY, packed(end));
        on.accept(MethodRegisters.LINE_Y, afterX(end));
        PointHandler nextEnd = (slot, x, y) -> extend(2, x, y);
        on.accept(MethodRegisters.POLYLINE_XY, packed(nextEnd));
        on.accept(MethodRegisters.CPOLYLINE_XY, packed(nextEnd));
        on.accept(MethodRegisters.POLYLINE_Y, afterX(nextEnd));

        PointHandler corner = (slot, x, y) -> corner(slot, 3, x, y);
        on.accept(MethodRegisters.TRIANGLE_XY, packed(corner));
        on.accept(MethodRegisters.TRIANGLE_Y, afterX(corner));
        on.accept(MethodRegisters.CTRIANGLE_XY0, packed((slot, x, y) -> corner(0, 3, x, y)));
        on.accept(MethodRegisters.CTRIANGLE_XY1, packed((slot, x, y) -> corner(1, 3, x, y)));
        on.accept(MethodRegisters.CTRIANGLE_XY2, packed((slot, x, y) -> corner(2, 3, x, y)));
        PointHandler nextCorner = (slot, x, y) -> extend(3, x, y);
        on.accept(MethodRegisters.STRIP_XY, packed(nextCorner));
        on.accept(MethodRegisters.CSTRIP_XY, packed(nextCorner));
        on.accept(MethodRegisters.STRIP_Y, afterX(nextCorner));

        on.accept(MethodRegisters.RECTANGLE_POINT, packed((slot, x, y) -> corner(0, 2, x, y)));
        on.accept(MethodRegisters.RECTANGLE_SIZE, (slot, value) -> rectangle(value));
    }

    @Override
    public void objectSelected(boolean reset) {
        sent.objectSelected(reset);
        if (reset) {
            engine.registers().lower(SOURCE_COLOR, 0xFF00FF00);
        }
    }

    private static Handler packed(PointHandler handler) {
        return (slot, xy) -> handler.take(slot, MethodRegisters.X.get(xy), MethodRegisters.Y.get(xy));
    }

    private Handler afterX(PointHandler handler) {
        return (slot, y) -> {
            if (sent.require(engine, LONE_X, "an X for its Y")) {
                sent.remove(LONE_X);
                handler.take(slot, loneX, y);
            }
        };
    }

    private void setColor(int value) {
        engine.registers().set(SOURCE_COLOR, value);
        sent.add(COLOR);
    }

    private void setLoneX(int x) {
        loneX = x;
        sent.add(LONE_X);
    }

    /** Sets a corner of a shape that has {@code count}; the last one draws it. */
    private void corner(int index, int count, int x, int y) {
        place(index, x, y);
        sent.add(1 << index);
        sent.remove(WHOLE_SHAPE);
        int all = (1 << count) - 1;
        if (index == count - 1 && sent.require(engine, all, "all its points")) {
            sent.remove(all);
            sent.add(WHOLE_SHAPE);
            draw(count);
        }
    }

    /** Drops the last shape's oldest corner for a new one. */
    private void extend(int count, int x, int y) {
        if (sent.require(engine, WHOLE_SHAPE, "a whole shape to go on from")) {
            System.arraycopy(xs, 1, xs, 0, count - 1);
            System.arraycopy(ys, 1, ys, 0, count - 1);
            place(count - 1, x, y);
            draw(count);
        }
    }

    private void place(int index, long x, long y) {
        xs[index] = x + engine.originX();
        ys[index] = y + engine.originY();
    }

    private void draw(int count) {
        if (!inRange(count)) {
            return;
        }
        long color = color();
        engine.draw(painter -> {
            engine.count(painter, NOUNS.get(count - 1), extent(count));
            switch (count) {
                case 1 -> painter.point(x(0), y(0), color);
                case 2 -> Rasterizer.line(painter, x(0), y(0), x(1), y(1), !engine.is(ObjectClass.LIN), color);
                default -> Rasterizer.triangle(painter, x(0), y(0), x(1), y(1), x(2), y(2), 0, color);
            }
        });
    }

    private void rectangle(int size) {
        xs[1] = xs[0] + MethodRegisters.WIDTH.get(size);
        ys[1] = ys[0] + MethodRegisters.HEIGHT.get(size);
        if (sent.require(engine, 1, "its top left") && inRange(2)) {
            sent.remove(1);
            long color = color();
            Box box = new Box(x(0), y(0), x(1), y(1));
            engine.draw(painter -> {
                Box bounds = painter.clipper().bounds();
                if (!bounds.isEmpty() && box.intersect(bounds).equals(bounds)) {
                    engine.draws().skip();
                } else {
                    engine.count(painter, "rectangle", box);
                }
                Rasterizer.rectangle(painter, box, color);
            });
        }
    }

    private Box extent(int count) {
        Box box = Box.ofPixel(x(0), y(0));
        for (int i = 1; i < count; i++) {
            box = box.with(x(i), y(i));
        }
        return box;
    }

    private boolean inRange(int count) {
        for (int i = 0; i < count; i++) {
            if (!engine.requireInRange(xs[i], ys[i])) {
                return false;
            }
        }
        return true;
    }

    private long color() {
        sent.expect(engine, COLOR, "a colour");
        return engine.color(engine.registers().get(SOURCE_COLOR));
    }

    private int x(int index) {
        return (int) xs[index];
    }

    private int y(int index) {
        return (int) ys[index];
    }
}
