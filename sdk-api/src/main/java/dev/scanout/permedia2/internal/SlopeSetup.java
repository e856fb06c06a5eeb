package dev.scanout.permedia2.internal;

import static dev.scanout.permedia2.ColorRegisters.A_START;
import static dev.scanout.permedia2.ColorRegisters.CHANNEL;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_CLAMP;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_DEPTH;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_DEPTH_FORMAT;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_FOG;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_KD;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_KS;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_SMOOTH;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_SUBPIXEL;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TEXTURE;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TEXTURE_RANGE;
import static dev.scanout.permedia2.RasterizerRegisters.CONTINUE_NEW_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.D_Y;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_FOG;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.START_Y;
import static dev.scanout.permedia2.internal.VertexStore.X;
import static dev.scanout.permedia2.internal.VertexStore.Y;

import dev.scanout.permedia2.Primitive;
import dev.scanout.register.Register;

/**
 * Turns vertices into the rasterizer's start values and slopes: the Delta unit's job, or the host's in its place. Pixels
 * are sampled at their centres, and a centre on a left or top edge is inside. Coordinates must lie within 2047 of 0.
 */
public final class SlopeSetup {
    public static final int CLAMP_TEXTURE = 1;
    public static final int NORMALIZE_TEXTURE = 2;

    /** The rasterizer keeps integer parts, so an edge moved right by just under a half picks pixels by their centres. */
    private static final int NEARLY_HALF = 0x7FFE;

    private static final Interpolant[] INTERPOLANTS = Interpolant.values();

    private final VertexStore vertices;
    private final int mode;
    private final int render;
    private final TagSink sink;
    private double textureScale = 1;

    /** For a DeltaMode and the bits of a Render command. */
    public SlopeSetup(VertexStore vertices, int mode, int render, TagSink sink) {
        this.vertices = vertices;
        this.mode = mode;
        this.render = render;
        this.sink = sink;
    }

    /** Writes nothing for a triangle with no area or no scanline. */
    public void triangle() {
        int top = 0;
        int bottom = 0;
        for (int vertex = 1; vertex < 3; vertex++) {
            top = vertices.get(vertex, Y) < vertices.get(top, Y) ? vertex : top;
            bottom = vertices.get(vertex, Y) >= vertices.get(bottom, Y) ? vertex : bottom;
        }
        if (vertices.area() == 0 || firstScanline(top) == firstScanline(bottom)) {
            return;
        }
        int knee = 3 - top - bottom;
        normalize(3);
        trianglePlanes(top, knee, bottom);
        edge(top, bottom, START_X_DOM, D_X_DOM);
        edge(top, knee, START_X_SUB, D_X_SUB);
        sink.write(START_Y, firstScanline(top) << 16);
        sink.write(D_Y, 1 << 16);
        sink.write(COUNT, firstScanline(knee) - firstScanline(top));
        sink.write(RENDER, RENDER_PRIMITIVE.set(render, Primitive.TRAPEZOID));
        if (firstScanline(bottom) > firstScanline(knee)) {
            edge(knee, bottom, START_X_SUB, D_X_SUB);
            sink.write(CONTINUE_NEW_SUB, firstScanline(bottom) - firstScanline(knee));
        }
    }

    /** One fragment for each column or row from the first vertex's up to the second's. */
    public void line(int from, int to) {
        int major = Math.abs(vertices.span(from, to, X)) >= Math.abs(vertices.span(from, to, Y)) ? X : Y;
        int count = (int) Math.abs(Math.floor(vertices.get(to, major)) - Math.floor(vertices.get(from, major)));
        if (count == 0) {
            return;
        }
        double length = Math.abs(vertices.span(from, to, major));
        normalize(2);
        for (Interpolant interpolant : INTERPOLANTS) {
            if (isWanted(interpolant)) {
                double start = value(from, interpolant);
                plane(interpolant, start, 0, (value(to, interpolant) - start) / length);
            }
        }
        alpha(from);
        sink.write(START_X_DOM, coordinate(vertices.get(from, X)));
        sink.write(D_X_DOM, coordinate(vertices.span(from, to, X) / length));
        sink.write(START_Y, coordinate(vertices.get(from, Y)));
        sink.write(D_Y, coordinate(vertices.span(from, to, Y) / length));
        sink.write(COUNT, count);
        sink.write(RENDER, RENDER_PRIMITIVE.set(render, Primitive.LINE));
    }

    private void trianglePlanes(int top, int knee, int bottom) {
        double height = vertices.span(top, bottom, Y);
        double kneePart = vertices.span(top, knee, Y) / height;
        // Spans run from the dominant edge toward the knee, and a step along one is in that direction.
        double widest = Math.abs(vertices.span(top, knee, X) - kneePart * vertices.span(top, bottom, X));
        double toFirstCenter = DELTA_SUBPIXEL.isSet(mode) ? toFirstCenter(top) : 0;
        for (Interpolant interpolant : INTERPOLANTS) {
            if (isWanted(interpolant)) {
                double start = value(top, interpolant);
                double change = value(bottom, interpolant) - start;
                double alongSpan = (value(knee, interpolant) - start - kneePart * change) / widest;
                plane(interpolant, start + toFirstCenter * change / height, alongSpan, change / height);
            }
        }
        alpha(top);
    }

    private void plane(Interpolant interpolant, double start, double alongSpan, double alongEdge) {
        interpolant.write(sink, Interpolant.START, start);
        interpolant.write(sink, Interpolant.ALONG_SPAN, alongSpan);
        interpolant.write(sink, Interpolant.ALONG_EDGE, alongEdge);
    }

    private void alpha(int vertex) {
        if (DELTA_SMOOTH.isSet(mode)) {
            double level = 256 * vertices.get(vertex, VertexStore.ALPHA);
            sink.write(A_START, CHANNEL.of(Interpolant.nearest(level, 11, 20)));
        }
    }

    /** An edge is always walked from its top, so two triangles that share it cut each scanline at the same pixel. */
    private void edge(int from, int to, Register start, Register step) {
        double height = vertices.span(from, to, Y);
        boolean crossesCenter = firstScanline(to) > firstScanline(from);
        double slope = crossesCenter ? vertices.span(from, to, X) / height : 0;
        edge(sink, start, step, vertices.get(from, X) + slope * toFirstCenter(from), slope);
    }

    /** Writes an edge that crosses the centre line of its first scanline at x. */
    public static void edge(TagSink sink, Register start, Register step, double x, double slope) {
        sink.write(start, coordinate(x) + NEARLY_HALF);
        sink.write(step, coordinate(slope));
    }

    private int firstScanline(int vertex) {
        return (int) Math.ceil(vertices.get(vertex, Y) - 0.5);
    }

    private double toFirstCenter(int vertex) {
        return firstScanline(vertex) + 0.5 - vertices.get(vertex, Y);
    }

    /** The rasterizer's sums wrap at 12 bits, so a slope that overflows them still lands on the right pixels. */
    private static int coordinate(double pixels) {
        return (int) Math.round(pixels * (1 << 15)) << 5 >> 4;
    }

    private void normalize(int count) {
        if (DELTA_TEXTURE_RANGE.get(mode) == NORMALIZE_TEXTURE) {
            textureScale = 1 / vertices.largestTextureValue(count);
        }
    }

    private boolean isWanted(Interpolant interpolant) {
        return switch (interpolant) {
            case S, T, Q -> DELTA_TEXTURE.isSet(mode) && RENDER_TEXTURE.isSet(render);
            case KS -> DELTA_KS.isSet(mode) && RENDER_TEXTURE.isSet(render);
            case KD -> DELTA_KD.isSet(mode) && RENDER_TEXTURE.isSet(render);
            case FOG -> DELTA_FOG.isSet(mode) && RENDER_FOG.isSet(render);
            case RED, GREEN, BLUE -> DELTA_SMOOTH.isSet(mode);
            case Z -> DELTA_DEPTH.isSet(mode);
        };
    }

    /** In the interpolator's units. Those that the core truncates gain a half, so that they round. */
    private double value(int vertex, Interpolant interpolant) {
        return switch (interpolant) {
            case S -> VertexStore.TEXELS * textureValue(vertex, VertexStore.S);
            case T -> VertexStore.TEXELS * textureValue(vertex, VertexStore.T);
            case Q -> textureValue(vertex, VertexStore.Q);
            case FOG -> vertices.get(vertex, VertexStore.FOG);
            case KS -> unit(vertex, VertexStore.KS);
            case KD -> unit(vertex, VertexStore.KD);
            case RED -> 256 * unit(vertex, VertexStore.RED) + 0.5;
            case GREEN -> 256 * unit(vertex, VertexStore.GREEN) + 0.5;
            case BLUE -> 256 * unit(vertex, VertexStore.BLUE) + 0.5;
            case Z -> (DELTA_DEPTH_FORMAT.get(mode) == 0 ? 0x7FFF : 0xFFFF) * unit(vertex, VertexStore.Z) + 0.5;
        };
    }

    private double textureValue(int vertex, int which) {
        double value = vertices.get(vertex, which) * textureScale;
        return DELTA_TEXTURE_RANGE.get(mode) == CLAMP_TEXTURE ? Math.max(-1, Math.min(1, value)) : value;
    }

    private double unit(int vertex, int which) {
        double value = vertices.get(vertex, which);
        return DELTA_CLAMP.isSet(mode) ? Math.max(0, Math.min(1, value)) : value;
    }
}
