package dev.scanout.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.List;

/** Mesa's llvmpipe on one thread, through OSMesa, drawing from buffer objects. */
final class Llvmpipe implements Renderer {
    private static final int BGRA = 0x80E1;
    private static final int OSMESA_BGRA = 1;
    private static final int UNSIGNED_BYTE = 0x1401;
    private static final int UNSIGNED_INT = 0x1405;
    private static final int FLOAT = 0x1406;
    private static final int TEXTURE_2D = 0x0DE1;
    private static final int VERTEX_FLOATS = 10;

    private final NativeLibrary mesa;
    private final Memory pixels;
    private final int width;
    private final int height;
    private final int indexCount;

    Llvmpipe(Workload workload, int width, int height) {
        NativeLibrary.getInstance("c").getFunction("setenv").invokeInt(new Object[] {"LP_NUM_THREADS", "0", 1});
        this.mesa = NativeLibrary.getInstance("libOSMesa.so.8");
        this.width = width;
        this.height = height;
        this.pixels = new Memory(4L * width * height);
        Pointer context =
                mesa.getFunction("OSMesaCreateContextExt").invokePointer(new Object[] {OSMESA_BGRA, 24, 8, 0, null});
        gl("OSMesaMakeCurrent", context, pixels, UNSIGNED_BYTE, width, height);
        String name = mesa.getFunction("glGetString").invokeString(new Object[] {0x1F01}, false);
        checkState(name.startsWith("llvmpipe"), "OSMesa draws with %s, not llvmpipe", name);

        gl("glEnable", 0x0B71); // DEPTH_TEST
        gl("glEnable", TEXTURE_2D);
        gl("glTexParameteri", TEXTURE_2D, 0x2801, 0x2601); // MIN_FILTER, LINEAR
        gl("glTexImage2D", TEXTURE_2D, 0, 0x8058, 256, 256, 0, BGRA, UNSIGNED_BYTE, Workload.TEXTURE.toArgb());
        if (workload.blended) {
            gl("glEnable", 0x0BE2); // BLEND
            gl("glBlendFunc", 0x0302, 0x0303); // SRC_ALPHA, ONE_MINUS_SRC_ALPHA
        }
        int[] indices = workload.triangleIndices();
        indexCount = indices.length;
        float[] vertices = vertices(workload.points());
        upload(0x8892, 1, 4L * vertices.length, vertices); // ARRAY_BUFFER
        upload(0x8893, 2, 4L * indices.length, indices); // ELEMENT_ARRAY_BUFFER
        attribute("glVertexPointer", 0x8074, 4, 0);
        attribute("glColorPointer", 0x8076, 4, 4);
        attribute("glTexCoordPointer", 0x8078, 2, 8);
    }

    private static float[] vertices(List<Workload.Point> points) {
        float[] floats = new float[VERTEX_FLOATS * points.size()];
        int at = 0;
        for (Workload.Point point : points) {
            float w = 1 / point.depth();
            Color color = point.color();
            float[] vertex = {
                (2 * point.x() - 1) * w,
                (1 - 2 * point.y()) * w,
                -1,
                w,
                color.red() / 255f,
                color.green() / 255f,
                color.blue() / 255f,
                color.alpha() / 255f,
                point.u(),
                point.v()
            };
            System.arraycopy(vertex, 0, floats, at, VERTEX_FLOATS);
            at += VERTEX_FLOATS;
        }
        return floats;
    }

    private void upload(int target, int buffer, long bytes, Object data) {
        gl("glBindBuffer", target, buffer);
        gl("glBufferData", target, bytes, data, 0x88E4); // STATIC_DRAW
    }

    private void attribute(String pointer, int array, int components, int firstFloat) {
        gl("glEnableClientState", array);
        gl(pointer, components, FLOAT, 4 * VERTEX_FLOATS, 4L * firstFloat);
    }

    private void gl(String function, Object... arguments) {
        mesa.getFunction(function).invokeVoid(arguments);
    }

    @Override
    public void draw() {
        gl("glClear", 0x4500); // colour, depth and stencil
        gl("glDrawElements", 4, indexCount, UNSIGNED_INT, 0L); // TRIANGLES
        gl("glFinish");
    }

    @Override
    public Image picture() {
        return Image.ofArgb(width, height, pixels.getIntArray(0, width * height))
                .flipVertically();
    }
}
