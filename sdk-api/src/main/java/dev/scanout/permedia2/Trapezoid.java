package dev.scanout.permedia2;

import dev.scanout.internal.Checks;

/**
 * The rasterizer's own shape: a level top and bottom, and two straight sides. A pixel is drawn if its centre is inside,
 * or on the left side. The sides must not cross.
 *
 * @param top the first row
 * @param bottom the first row below it
 * @param topLeft the x of that corner, -2047 to 2047
 * @param topRight the x of that corner
 * @param bottomLeft the x of that corner
 * @param bottomRight the x of that corner
 */
public record Trapezoid(int top, int bottom, float topLeft, float topRight, float bottomLeft, float bottomRight) {
    /** Checks that the rasterizer can walk it. */
    public Trapezoid {
        Coordinates.check("top", top);
        Checks.range("bottom", bottom, top, 2047);
        Vertex.within("topLeft", topLeft, -Vertex.FARTHEST, Vertex.FARTHEST);
        Vertex.within("topRight", topRight, topLeft, Vertex.FARTHEST);
        Vertex.within("bottomLeft", bottomLeft, -Vertex.FARTHEST, Vertex.FARTHEST);
        Vertex.within("bottomRight", bottomRight, bottomLeft, Vertex.FARTHEST);
    }
}
