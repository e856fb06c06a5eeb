package dev.scanout.device.dreamcast.isp;

import static dev.scanout.device.dreamcast.isp.ChipFloat.larger;
import static dev.scanout.device.dreamcast.isp.ChipFloat.smaller;

import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.RenderWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Culls one primitive after another, and finds the pixels of the tile that it covers and its depth at each. */
final class Rasterizer {
    private static final int CULL_CLOCKWISE = RenderWords.CULL.of(CullMode.CLOCKWISE);
    private static final int CULL_COUNTERCLOCKWISE = RenderWords.CULL.of(CullMode.COUNTERCLOCKWISE);

    private final Vram vram;
    private final Primitives primitives;
    private final Tile tile;
    private final Effort effort;
    private final Triangle triangle = new Triangle();
    private final Edge first = new Edge();
    private final Edge second = new Edge();
    private final Edge third = new Edge();
    private final Edge fourth = new Edge();
    private IspRegisters registers;
    private @Nullable Fates fates;

    /** The last corner: a quad's fourth, or a triangle's third. */
    private double lastX;

    private double lastY;

    Rasterizer(Vram vram, Primitives primitives, Tile tile, Effort effort, IspRegisters registers) {
        this.vram = vram;
        this.primitives = primitives;
        this.tile = tile;
        this.effort = effort;
        this.registers = registers;
    }

    void beginRender(IspRegisters renderRegisters, @Nullable Fates renderFates) {
        registers = renderRegisters;
        fates = renderFates;
    }

    /** Puts a primitive into a layer, and says whether it covers any pixel. */
    boolean cover(int tag, Layer layer) {
        triangle.place(vram, primitives, tag);
        int cull = primitives.isp(tag) & RenderWords.CULL.mask();
        boolean facesAway = cull == (triangle.determinant > 0 ? CULL_CLOCKWISE : CULL_COUNTERCLOCKWISE);
        boolean small = cull != 0 && !(Math.abs(triangle.determinant) > registers.smallArea);
        if (facesAway || small) {
            drop(tag, layer.spans, facesAway);
            return false;
        }
        int pixels = outline(tag, layer.spans);
        tile.work().list(primitives.shape(tag), layer.spans.bottom - layer.spans.top);
        if (pixels == 0) {
            return false;
        }
        effort.spend(pixels);
        triangle.tilt(vram);
        if (!layer.plane.set(triangle, triangle.isEdgeOn(registers.edgeOnArea), tile)) {
            return false;
        }
        if (!primitives.has(tag, Primitives.MODIFIER) && triangle.isPoint()) {
            tile.work().coverWithPoint(tag);
        }
        if (fates != null) {
            fates.cover(layer.spans, tile);
        }
        return true;
    }

    private void drop(int tag, Spans spans, boolean facesAway) {
        tile.work().cull();
        if (fates != null) {
            fates.cull(tag);
        }
        if (!facesAway
                && triangle.determinant != 0
                && !primitives.has(tag, Primitives.MODIFIER)
                && outline(tag, spans) > 0) {
            tile.work().pinhole(tag);
        }
    }

    /** Returns how many pixels are inside all the edges. */
    private int outline(int tag, Spans spans) {
        boolean quad = primitives.has(tag, Primitives.QUAD);
        int last = triangle.vertex3 + primitives.vertexWords(tag);
        lastX = quad ? vram.floatAt(last) : triangle.x3;
        lastY = quad ? vram.floatAt(last + 1) : triangle.y3;
        spans.tag = tag;
        findRows(spans, primitives.has(tag, Primitives.MODIFIER));
        if (spans.top >= spans.bottom || !Double.isFinite(triangle.determinant + lastX + lastY) || !setEdges(quad)) {
            return 0;
        }
        Arrays.fill(spans.rows, spans.top, spans.bottom, -1);
        first.trim(spans.rows, spans.top, spans.bottom);
        second.trim(spans.rows, spans.top, spans.bottom);
        third.trim(spans.rows, spans.top, spans.bottom);
        if (quad) {
            fourth.trim(spans.rows, spans.top, spans.bottom);
        }
        return spans.count();
    }

    private void findRows(Spans spans, boolean modifier) {
        double highest = smaller(smaller(triangle.y1, triangle.y2), smaller(triangle.y3, lastY));
        double lowest = larger(larger(triangle.y1, triangle.y2), larger(triangle.y3, lastY));
        double stray = modifier ? strayRows(lowest - highest) : 0;
        int top = (int) smaller(larger(highest - stray - tile.top(), 0), Tile.SIDE);
        // A first row that is a tile's last becomes the one above.
        spans.top = top == Tile.SIDE - 1 ? top - 1 : top;
        spans.bottom = (int) smaller(larger(lowest + stray + 1.5 - tile.top(), 0), Tile.SIDE);
    }

    /**
     * The chip does not hold a modifier triangle to the rows of its corners. This bounds how far beyond them the errors
     * of its edges can reach.
     */
    private double strayRows(double height) {
        Triangle t = triangle;
        double size = height + Math.abs(t.x1 - t.x2) + Math.abs(t.x1 - t.x3);
        double reach = size + Math.abs(t.x1) + Math.abs(t.y1) + tile.left() + tile.top() + Tile.SIDE;
        double error = 0.01 * size + 0x1p-19 * reach * reach;
        double area = Math.abs(t.determinant) - error;
        return area > 0 && reach < 0x1p60 ? 3 * error * height / area : Double.POSITIVE_INFINITY;
    }

    private boolean setEdges(boolean quad) {
        Triangle t = triangle;
        int sign = t.determinant < 0 ? -1 : 1;
        double closing = quad ? Triangle.cross(lastX, lastY, t.x1, t.y1) : t.cross31;
        return first.set(t.x1, t.y1, t.x2, t.y2, t.cross12, sign, tile)
                && second.set(t.x2, t.y2, t.x3, t.y3, t.cross23, sign, tile)
                && third.set(lastX, lastY, t.x1, t.y1, closing, sign, tile)
                && (!quad
                        || fourth.set(t.x3, t.y3, lastX, lastY, Triangle.cross(t.x3, t.y3, lastX, lastY), sign, tile));
    }
}
