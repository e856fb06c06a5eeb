package dev.scanout.internal.scene;

import dev.scanout.image.Color;
import dev.scanout.model.Geometry;
import dev.scanout.model.Transform;
import dev.scanout.scene.Scene;

/** One part's vertices on the screen, followed by those that cutting a triangle makes. The arrays are reused. */
public final class ScreenVertices {
    /** A bit for each side of the screen, and for the near and far planes, that a vertex is beyond. */
    static final int OUTSIDE = 0x3F;

    /** Its triangles must be cut. */
    static final int UNREACHABLE = 0x40;

    private static final int BEFORE_NEAR = 0x10 | UNREACHABLE;
    private static final int BEYOND_FAR = 0x20 | UNREACHABLE;

    /** Each plane adds two vertices to a convex polygon; rounding may add a few more. */
    private static final int ROOM_FOR_CUTS = 256;

    private final ViewVolume volume;
    private float[] points = {};
    private float[] pixels = {};
    private float[] uvs = {};
    private int[] colors = {};
    private int[] highlights = {};
    private byte[] codes = {};
    private int given;
    private int size;

    ScreenVertices(ViewVolume volume) {
        this.volume = volume;
    }

    public float x(int vertex) {
        return pixels[3 * vertex];
    }

    public float y(int vertex) {
        return pixels[3 * vertex + 1];
    }

    public float depth(int vertex) {
        return points[3 * vertex + 2];
    }

    public float inverseDepth(int vertex) {
        return pixels[3 * vertex + 2];
    }

    public float u(int vertex) {
        return uvs[2 * vertex];
    }

    public float v(int vertex) {
        return uvs[2 * vertex + 1];
    }

    public int color(int vertex) {
        return colors[vertex];
    }

    public int highlight(int vertex) {
        return highlights[vertex];
    }

    /** For a chip that cannot add a highlight after texturing. */
    public int colorWithHighlight(int vertex) {
        return highlights[vertex] == 0 ? colors[vertex] : Shading.plus(colors[vertex], highlights[vertex]);
    }

    int code(int vertex) {
        return codes[vertex];
    }

    /** Returns false, having lit nothing, if the part is all on one side of the view. */
    boolean load(Scene scene, Scene.Placed placed) {
        Geometry geometry = placed.part().geometry();
        given = geometry.vertexCount();
        if (colors.length < given + ROOM_FOR_CUTS) {
            int room = given + ROOM_FOR_CUTS;
            points = new float[3 * room];
            pixels = new float[3 * room];
            uvs = new float[2 * room];
            colors = new int[room];
            highlights = new int[room];
            codes = new byte[room];
        }
        Transform toScreen = scene.camera().toScreen(volume.width(), volume.height());
        if (transform(geometry.positions(), toScreen.times(placed.place()).toRows()) != 0) {
            return false;
        }
        System.arraycopy(geometry.uvs(), 0, uvs, 0, 2 * given);
        Shading.light(scene, placed, colors, highlights);
        return true;
    }

    private int transform(float[] positions, float[] m) {
        int shared = OUTSIDE;
        for (int i = 0; i < positions.length; i += 3) {
            float x = positions[i];
            float y = positions[i + 1];
            float z = positions[i + 2];
            points[i] = m[0] * x + m[1] * y + m[2] * z + m[3];
            points[i + 1] = m[4] * x + m[5] * y + m[6] * z + m[7];
            points[i + 2] = m[8] * x + m[9] * y + m[10] * z + m[11];
            shared &= divide(i / 3);
        }
        return shared;
    }

    private int divide(int vertex) {
        int at = 3 * vertex;
        float depth = points[at + 2];
        int code = BEFORE_NEAR;
        if (depth >= volume.near()) {
            float inverse = 1 / depth;
            float x = points[at] * inverse;
            float y = points[at + 1] * inverse;
            pixels[at] = x;
            pixels[at + 1] = y;
            pixels[at + 2] = inverse;
            code = sides(x, volume.width()) | sides(y, volume.height()) << 2 | (depth > volume.far() ? BEYOND_FAR : 0);
            if (code != 0 && (isPastGuard(x, volume.width()) || isPastGuard(y, volume.height()))) {
                code |= UNREACHABLE;
            }
        }
        codes[vertex] = (byte) code;
        return code;
    }

    private static int sides(float pixel, int side) {
        return pixel < 0 ? 1 : pixel > side ? 2 : 0;
    }

    private boolean isPastGuard(float pixel, int side) {
        return !(pixel >= -volume.guard() && pixel <= side + volume.guard());
    }

    /** Positive if the triangle runs counter-clockwise as the eye sees it, even where it passes behind the eye. */
    double facing(int a, int b, int c) {
        if (((codes[a] | codes[b] | codes[c]) & UNREACHABLE) == 0) {
            return (x(c) - x(a)) * (y(b) - y(a)) - (x(b) - x(a)) * (y(c) - y(a));
        }
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            sum += points[3 * a + i]
                    * ((double) points[3 * c + j] * points[3 * b + k] - (double) points[3 * c + k] * points[3 * b + j]);
        }
        return sum;
    }

    double inside(int plane, int vertex) {
        return volume.inside(plane, points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]);
    }

    void forgetCuts() {
        size = given;
    }

    /** The vertex where an edge leaves a plane. It is always found from the inner end, so both its triangles agree. */
    int cut(int plane, int inner, int outer) {
        double part = inside(plane, inner) / (inside(plane, inner) - inside(plane, outer));
        int made = size++;
        mix(points, 3, inner, outer, part, made);
        mix(uvs, 2, inner, outer, part, made);
        colors[made] =
                new Color(colors[inner]).mix(new Color(colors[outer]), part).argb();
        highlights[made] = new Color(highlights[inner])
                .mix(new Color(highlights[outer]), part)
                .argb();
        float depth = points[3 * made + 2];
        points[3 * made + 2] = plane == ViewVolume.NEAR || !(depth > volume.near()) ? volume.near() : depth;
        divide(made);
        // Rounding must not leave it past the band.
        pixels[3 * made] = withinGuard(x(made), volume.width());
        pixels[3 * made + 1] = withinGuard(y(made), volume.height());
        return made;
    }

    private float withinGuard(float pixel, int side) {
        return pixel > -volume.guard() ? Math.min(pixel, side + volume.guard()) : -volume.guard();
    }

    private static void mix(float[] values, int width, int from, int to, double part, int made) {
        for (int i = 0; i < width; i++) {
            double start = values[width * from + i];
            values[width * made + i] = (float) (start + (values[width * to + i] - start) * part);
        }
    }
}
