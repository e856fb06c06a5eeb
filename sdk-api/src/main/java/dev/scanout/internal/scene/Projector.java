package dev.scanout.internal.scene;

import dev.scanout.scene.Scene;
import java.util.Arrays;

/**
 * What a chip without a geometry stage leaves to the processor: transform, light, cull and clip. A strip stays whole for
 * as long as its triangles are seen. Only fronts come out, so the winding of what comes out means nothing.
 */
public final class Projector {
    private final Scene scene;
    private final ScreenVertices vertices;

    /** Takes a run of indices as a strip. Both are valid only during the call. */
    public interface Sink {
        void strip(ScreenVertices vertices, int[] indices, int from, int to);
    }

    /** The guard band is how many pixels a vertex may lie beyond the screen. */
    public Projector(Scene scene, int width, int height, int guard) {
        this.scene = scene;
        this.vertices = new ScreenVertices(
                new ViewVolume(scene.camera().near(), scene.camera().far(), width, height, guard));
    }

    public void project(Scene.Placed placed, Sink sink) {
        if (vertices.load(scene, placed)) {
            int front = placed.part().doubleSided() ? 0 : placed.place().mirrors() ? -1 : 1;
            for (int[] strip : placed.part().geometry().strips()) {
                project(strip, front, sink);
            }
        }
    }

    private void project(int[] strip, int front, Sink sink) {
        int start = 0;
        int end = 0;
        for (int i = 0; i + 2 < strip.length; i++) {
            int a = strip[i];
            int b = strip[i + 1];
            int c = strip[i + 2];
            if (a == c) {
                continue;
            }
            boolean seen = (vertices.code(a) & vertices.code(b) & vertices.code(c) & ScreenVertices.OUTSIDE) == 0
                    && (front == 0 || vertices.facing(a, b, c) * (i % 2 == 0 ? front : -front) >= 0);
            if (seen && ((vertices.code(a) | vertices.code(b) | vertices.code(c)) & ScreenVertices.UNREACHABLE) == 0) {
                start = end == 0 ? i : start;
                end = i + 3;
                continue;
            }
            if (end != 0) {
                sink.strip(vertices, strip, start, end);
                end = 0;
            }
            if (seen) {
                clip(new int[] {a, b, c}, sink);
            }
        }
        if (end != 0) {
            sink.strip(vertices, strip, start, end);
        }
    }

    private void clip(int[] triangle, Sink sink) {
        vertices.forgetCuts();
        int[] polygon = triangle;
        for (int plane = 0; plane < ViewVolume.PLANES; plane++) {
            polygon = clip(polygon, plane);
        }
        if (polygon.length >= 3) {
            int[] zigzag = new int[polygon.length];
            for (int i = 0; i < zigzag.length; i++) {
                zigzag[i] = polygon[i % 2 == 0 ? i / 2 : polygon.length - 1 - i / 2];
            }
            sink.strip(vertices, zigzag, 0, zigzag.length);
        }
    }

    private int[] clip(int[] polygon, int plane) {
        int[] kept = new int[2 * polygon.length];
        int count = 0;
        for (int i = 0; i < polygon.length; i++) {
            int from = polygon[i];
            int to = polygon[(i + 1) % polygon.length];
            boolean fromInside = vertices.inside(plane, from) >= 0;
            if (fromInside) {
                kept[count++] = from;
            }
            if (fromInside != (vertices.inside(plane, to) >= 0)) {
                kept[count++] = fromInside ? vertices.cut(plane, from, to) : vertices.cut(plane, to, from);
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
