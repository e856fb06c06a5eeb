package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.MethodRegisters.LOG_HEIGHT;
import static dev.scanout.nv1.MethodRegisters.LOG_WIDTH;

import dev.scanout.device.nv1.graph.Clipper.Box;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.nv1.ObjectClass;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.List;
import java.util.function.BiConsumer;
import lombok.Getter;

/**
 * Textured patches, <b>as an approximation</b>. The methods are the chip's, but what it draws for them is not known.
 * Each texel is painted as it arrives, as the quadrilateral that its corners map to; the edge fields are only checked.
 */
final class PatchMethods implements MethodSet {
    private static final int FRACTION = 8;
    private static final int FINE_FRACTION = 4;
    private static final int WIDEST = 256;
    private static final int NO_ROW = -1;
    private static final List<Field> EDGES = List.of(
            MethodRegisters.EDGE_LEFT,
            MethodRegisters.EDGE_RIGHT,
            MethodRegisters.EDGE_TOP,
            MethodRegisters.EDGE_BOTTOM);
    // Bits 0-8 of what has been sent are the points, and bits 9-13 the pairs of betas.
    private static final int POINTS = 0x1FF;
    private static final int FIRST_BETAS = 9;
    private static final int SUBDIVISION = 1 << 14;

    private final Engine engine;
    private final Sent sent = new Sent();
    private final DataCounter counter;
    private final PatchSurface xs = new PatchSurface();
    private final PatchSurface ys = new PatchSurface();
    private final PatchSurface betas = new PatchSurface();
    private final int[] topXs = new int[WIDEST + 1];
    private final int[] topYs = new int[WIDEST + 1];
    private final int[] bottomXs = new int[WIDEST + 1];
    private final int[] bottomYs = new int[WIDEST + 1];
    private final int[] rowBetas = new int[WIDEST + 1];
    private final int[] cornerXs = new int[4];
    private final int[] cornerYs = new int[4];
    private int mappedRow = NO_ROW;
    private int mappedSide;
    private int subdivision;
    private boolean fine;

    @Getter
    private long patchesDrawn;

    PatchMethods(Engine engine) {
        this.engine = engine;
        this.counter = new DataCounter(engine);
    }

    @Override
    public void declare(BiConsumer<Register, Handler> on) {
        BiConsumer<List<Register>, Handler> onBoth =
                (methods, handler) -> methods.forEach(method -> on.accept(method, handler));
        onBoth.accept(
                List.of(MethodRegisters.TEXLIN_SUBDIVIDE, MethodRegisters.TEXQUAD_SUBDIVIDE),
                (slot, value) -> subdivide(value));
        onBoth.accept(
                List.of(MethodRegisters.TEXLIN_POINT, MethodRegisters.TEXQUAD_POINT),
                (slot, xy) -> setPoint(slot, xy, false));
        onBoth.accept(
                List.of(MethodRegisters.TEXLIN_FINE_POINT, MethodRegisters.TEXQUAD_FINE_POINT),
                (slot, xy) -> setPoint(slot, xy, true));
        onBoth.accept(List.of(MethodRegisters.TEXLIN_BETAS, MethodRegisters.TEXQUAD_BETAS), this::setBetas);
        onBoth.accept(
                List.of(MethodRegisters.TEXLIN_DATA, MethodRegisters.TEXQUAD_DATA), (slot, word) -> drawTexels(word));
    }

    @Override
    public void objectSelected(boolean reset) {
        sent.objectSelected(reset);
        mappedRow = NO_ROW;
        if (reset) {
            counter.restart();
        }
    }

    private void subdivide(int value) {
        boolean legal = (value & ~MethodRegisters.SUBDIVISION.mask()) == 0
                && isSide(LOG_WIDTH.get(value))
                && isSide(LOG_HEIGHT.get(value))
                && EDGES.stream().allMatch(edge -> edge.get(value) <= 8);
        if (!legal) {
            engine.trapValue(value);
            return;
        }
        subdivision = value;
        sent.add(SUBDIVISION);
        mappedRow = NO_ROW;
        counter.restart();
    }

    private static boolean isSide(int log) {
        return log >= 2 && log <= 8;
    }

    private void setPoint(int index, int xy, boolean inSixteenths) {
        if (inSixteenths != fine) {
            sent.remove(POINTS);
            fine = inSixteenths;
        }
        int shift = fine ? FRACTION - FINE_FRACTION : FRACTION;
        xs.set(index, (engine.originX() << FRACTION) + (MethodRegisters.X.get(xy) << shift));
        ys.set(index, (engine.originY() << FRACTION) + (MethodRegisters.Y.get(xy) << shift));
        sent.add(1 << index);
        mappedRow = NO_ROW;
        counter.restart();
    }

    private void setBetas(int pair, int value) {
        betas.set(2 * pair, MethodRegisters.EVEN_BETA.get(value));
        if (pair < 4) {
            betas.set(2 * pair + 1, MethodRegisters.ODD_BETA.get(value));
        }
        sent.add(1 << (FIRST_BETAS + pair));
        mappedRow = NO_ROW;
    }

    private void drawTexels(int word) {
        boolean lit = engine.is(ObjectClass.TEXLIN_BETA) || engine.is(ObjectClass.TEXQUAD_BETA);
        int side = engine.is(ObjectClass.TEXLIN) || engine.is(ObjectClass.TEXLIN_BETA) ? 2 : 3;
        int points = side * side;
        int needed = SUBDIVISION | ((1 << points) - 1) | (lit ? ((1 << (points + 1) / 2) - 1) << FIRST_BETAS : 0);
        if (!sent.require(engine, needed, lit ? "its size, points and betas" : "its size and points")
                || !((mappedRow != NO_ROW && side == mappedSide) || inRange(points))) {
            return;
        }
        int texels = 32 / engine.format().imageBits();
        int total = 1 << (LOG_WIDTH.get(subdivision) + LOG_HEIGHT.get(subdivision));
        long first = counter.take(texels, total);
        if (first >= total) {
            return;
        }
        engine.draw(painter -> {
            if (first == 0) {
                patchesDrawn++;
                engine.count(painter, "patch", extent(points));
            }
            for (int i = 0; i < texels; i++) {
                drawTexel(painter, side, lit, (int) first + i, engine.pixel(word, i));
            }
        });
    }

    private boolean inRange(int points) {
        for (int i = 0; i < points; i++) {
            if (!engine.requireInRange(xs.get(i) >> FRACTION, ys.get(i) >> FRACTION)) {
                return false;
            }
        }
        return true;
    }

    private void drawTexel(Painter painter, int side, boolean lit, int texel, long source) {
        int logWidth = LOG_WIDTH.get(subdivision);
        if (texel >> logWidth != mappedRow) {
            mapRow(side, texel >> logWidth);
        }
        int left = texel & (1 << logWidth) - 1;
        int right = left + 1;
        if (lit) {
            painter.pipeline().setBeta(Math.max(0, Math.min(255, rowBetas[left])));
        }
        cornerXs[0] = topXs[left];
        cornerYs[0] = topYs[left];
        cornerXs[1] = topXs[right];
        cornerYs[1] = topYs[right];
        cornerXs[2] = bottomXs[right];
        cornerYs[2] = bottomYs[right];
        cornerXs[3] = bottomXs[left];
        cornerYs[3] = bottomYs[left];
        Rasterizer.quadrilateral(painter, cornerXs, cornerYs, FRACTION, source);
    }

    private Box extent(int points) {
        Box box = Box.ofPixel(xs.get(0) >> FRACTION, ys.get(0) >> FRACTION);
        for (int i = 1; i < points; i++) {
            box = box.with(xs.get(i) >> FRACTION, ys.get(i) >> FRACTION);
        }
        return box;
    }

    /** Finds the corners of a row's texels, and the betas at their centres. */
    private void mapRow(int side, int row) {
        int width = 1 << LOG_WIDTH.get(subdivision);
        double across = 1.0 / width;
        double down = 1.0 / (1 << LOG_HEIGHT.get(subdivision));
        if (mappedRow != NO_ROW && row == mappedRow + 1 && side == mappedSide) {
            System.arraycopy(bottomXs, 0, topXs, 0, width + 1);
            System.arraycopy(bottomYs, 0, topYs, 0, width + 1);
        } else {
            xs.row(side, row * down, 0, across, topXs, width + 1);
            ys.row(side, row * down, 0, across, topYs, width + 1);
        }
        xs.row(side, (row + 1) * down, 0, across, bottomXs, width + 1);
        ys.row(side, (row + 1) * down, 0, across, bottomYs, width + 1);
        betas.row(side, (row + 0.5) * down, across / 2, across, rowBetas, width);
        mappedRow = row;
        mappedSide = side;
    }
}
