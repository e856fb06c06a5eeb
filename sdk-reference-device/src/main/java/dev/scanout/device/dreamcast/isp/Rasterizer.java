package dev.scanout.device.dreamcast.isp;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;

/** Culls one primitive after another, and finds the pixels of the tile that it covers and its depth at each. */
public final class Rasterizer {
    /** The code of the depth test that punch-through, sorted and modifier primitives always take. */
    private static final int AT_LEAST_AS_NEAR =
            RenderWords.DEPTH_TEST.get(RenderWords.DEPTH_TEST.of(Comparison.GREATER_OR_EQUAL));

    private static final int CULL_CLOCKWISE = RenderWords.CULL.of(CullMode.CLOCKWISE);
    private static final int CULL_COUNTERCLOCKWISE = RenderWords.CULL.of(CullMode.COUNTERCLOCKWISE);

    /** For each row from {@link #top} up to {@link #bottom}, the pixels covered. Depth tests thin them out. */
    public final int[] rows = new int[Tile.SIDE];

    final Plane plane = new Plane();
    private final Vram vram;
    private final Primitives primitives;
    private final Tile tile;
    private final Effort effort;
    private final Edge edge0 = new Edge();
    private final Edge edge1 = new Edge();
    private final Edge edge2 = new Edge();
    private final Edge edge3 = new Edge();
    private double center;
    private double smallArea;
    private int top;
    private int bottom;
    private double lastX;
    private double lastY;
    private int firstPinhole;

    public Rasterizer(Vram vram, Primitives primitives, Tile tile, Effort effort) {
        this.vram = vram;
        this.primitives = primitives;
        this.tile = tile;
        this.effort = effort;
    }

    public void beginRender(RegisterFile registers) {
        center = PvrRegisters.CENTER_DEPTH.isSet(registers.get(PvrRegisters.HALF_OFFSET)) ? 0.5 : 0;
        smallArea = Float.intBitsToFloat(registers.get(PvrRegisters.FPU_CULL_VAL));
        firstPinhole = Integer.MAX_VALUE;
    }

    /** The lowest tag that was culled as small though it covers a pixel; {@code Integer.MAX_VALUE} if none was. */
    public int firstPinhole() {
        return firstPinhole;
    }

    public int top() {
        return top;
    }

    public int bottom() {
        return bottom;
    }

    /** Takes up a primitive, and says whether it covers any pixel. */
    public boolean cover(int tag) {
        int vertex = primitives.firstVertex(tag);
        int vertexWords = primitives.vertexWords(tag);
        plane.place(vram, vertex, vertexWords, tile.left + center, tile.top + center);
        int cull = primitives.isp(tag) & RenderWords.CULL.mask();
        double clockwise = primitives.has(tag, Primitives.ODD) ? -plane.area : plane.area;
        int culledBy = clockwise > 0 ? CULL_CLOCKWISE : CULL_COUNTERCLOCKWISE;
        if (cull == culledBy || clockwise == 0) {
            return false;
        }
        int pixels = primitives.has(tag, Primitives.QUAD) ? coverQuad(vertex + 3 * vertexWords) : coverTriangle();
        if (pixels == 0) {
            return false;
        }
        if (cull != 0 && Math.abs(clockwise) < smallArea) {
            firstPinhole = Math.min(firstPinhole, tag);
            return false;
        }
        plane.tilt(vram, vertex, vertexWords);
        effort.spend(pixels);
        return Double.isFinite(plane.area + plane.z0 + plane.zPerX + plane.zPerY + lastX + lastY);
    }

    /** Keeps the pixels that pass the primitive's own depth test, and stores their depths if it asks for that. */
    public void testAsAsked(int tag) {
        test(RenderWords.DEPTH_TEST.get(primitives.isp(tag)), tile.depths, primitives.writesDepth(tag));
    }

    /** Keeps the pixels that are at least as near as the tile's, whatever the primitive asks for. */
    public void testAtLeastAsNear() {
        testAtLeastAsNear(tile.depths);
    }

    void testAtLeastAsNear(float[] depths) {
        test(AT_LEAST_AS_NEAR, depths, false);
    }

    /** Makes the primitive the one that is seen at the pixels that are left. */
    public void win(int tag) {
        for (int y = top; y < bottom; y++) {
            tile.win(tag, y, rows[y]);
        }
    }

    public void writeDepths() {
        writeDepths(tile.depths);
    }

    void writeDepths(float[] depths) {
        for (int y = top; y < bottom; y++) {
            double rowZ = plane.zAt(0, y);
            for (int mask = rows[y]; mask != 0; mask &= mask - 1) {
                int x = Integer.numberOfTrailingZeros(mask);
                depths[y * Tile.SIDE + x] = (float) (rowZ + plane.zPerX * x);
            }
        }
    }

    /** The plane's depth at the last corner, which for a quad is not a vertex's own. */
    double lastZ(int tag) {
        return primitives.has(tag, Primitives.QUAD) ? plane.zAt(lastX, lastY) : plane.z2;
    }

    private void test(int test, float[] depths, boolean writesDepth) {
        double zPerX = plane.zPerX;
        for (int y = top; y < bottom; y++) {
            double rowZ = plane.zAt(0, y);
            int passed = rows[y];
            for (int mask = passed; mask != 0; mask &= mask - 1) {
                int x = Integer.numberOfTrailingZeros(mask);
                float z = (float) (rowZ + zPerX * x);
                if (!passes(test, z, depths[y * Tile.SIDE + x])) {
                    passed ^= 1 << x;
                } else if (writesDepth) {
                    depths[y * Tile.SIDE + x] = z;
                }
            }
            rows[y] = passed;
        }
    }

    /** A test's code has a bit for each outcome that passes: less, equal, greater. */
    private static boolean passes(int test, float z, float stored) {
        return (test & (z > stored ? 4 : z < stored ? 1 : 2)) != 0;
    }

    private int coverTriangle() {
        outline(plane.x2, plane.y2);
        if (top >= bottom) {
            return 0;
        }
        edge2.set(plane.x2, plane.y2, plane.x0, plane.y0, plane.area);
        int pixels = 0;
        for (int y = top; y < bottom; y++) {
            int mask = edge0.inside(y) & edge1.inside(y) & edge2.inside(y);
            rows[y] = mask;
            pixels += Integer.bitCount(mask);
        }
        return pixels;
    }

    private int coverQuad(int lastVertex) {
        outline(vram.floatAt(lastVertex) - (tile.left + center), vram.floatAt(lastVertex + 1) - (tile.top + center));
        edge2.set(plane.x2, plane.y2, lastX, lastY, plane.area);
        edge3.set(lastX, lastY, plane.x0, plane.y0, plane.area);
        int pixels = 0;
        for (int y = top; y < bottom; y++) {
            int mask = edge0.inside(y) & edge1.inside(y) & edge2.inside(y) & edge3.inside(y);
            rows[y] = mask;
            pixels += Integer.bitCount(mask);
        }
        return pixels;
    }

    /** Finds the rows and the first two edges. A centre on the top edge is inside; on the bottom edge it is not. */
    private void outline(double x, double y) {
        lastX = x;
        lastY = y;
        int row0 = Edge.firstAtOrAfter(plane.y0);
        int row1 = Edge.firstAtOrAfter(plane.y1);
        int row2 = Edge.firstAtOrAfter(plane.y2);
        int row3 = Edge.firstAtOrAfter(y);
        top = Math.min(Math.min(row0, row1), Math.min(row2, row3));
        bottom = Math.max(Math.max(row0, row1), Math.max(row2, row3));
        edge0.set(plane.x0, plane.y0, plane.x1, plane.y1, plane.area);
        edge1.set(plane.x1, plane.y1, plane.x2, plane.y2, plane.area);
    }
}
