package dev.scanout.device.n3ds.pica.lighting;

import static dev.scanout.device.n3ds.pica.raster.Fragments.CAPACITY;

import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.n3ds.pica.BumpMode;
import java.util.Arrays;

/** What each fragment of a batch offers the lights: its normal, its tangent and the way to the eye. */
final class Surface {
    private static final float[] FLAT_NORMAL = {0, 0, 1};
    private static final float[] FLAT_TANGENT = {1, 0, 0};

    final Vectors normal = new Vectors();

    /** Only if the state uses it. */
    final Vectors tangent = new Vectors();

    /** From the fragment to the eye, and the same at unit length. */
    final Vectors view = new Vectors();

    final Vectors toEye = new Vectors();

    private final Vectors quaternionAxis = new Vectors();
    private final float[] quaternionW = new float[CAPACITY];
    private final Vectors once = new Vectors();
    private final Vectors twice = new Vectors();
    private final float[] scratch = new float[CAPACITY];
    private final float[] ones = new float[CAPACITY];

    Surface() {
        Arrays.fill(ones, 1);
    }

    /** {@code bump} is the texels of the bump map's unit. */
    void prepare(LightingState state, Fragments fragments, int[][] bump) {
        int n = fragments.count();
        view.interpolate(fragments, Vertices.VIEW);
        view.inverseLengths(scratch, n);
        toEye.setProduct(view, scratch, n);
        interpolateQuaternion(fragments);
        if (state.bump == BumpMode.NORMAL) {
            decode(bump, normal, n);
            if (!state.bumpKeepsZ) {
                rebuildZ(n);
            }
        } else {
            normal.fill(FLAT_NORMAL, n);
        }
        rotate(normal, n);
        if (state.usesTangent) {
            if (state.bump == BumpMode.TANGENT) {
                decode(bump, tangent, n);
            } else {
                tangent.fill(FLAT_TANGENT, n);
            }
            rotate(tangent, n);
        }
    }

    private void interpolateQuaternion(Fragments fragments) {
        int n = fragments.count();
        quaternionAxis.interpolate(fragments, Vertices.QUATERNION);
        fragments.interpolate(Vertices.QUATERNION + 3, fragments.centres(), quaternionW);
        quaternionAxis.dot(quaternionAxis, scratch, n);
        Floats.accumulate(1, quaternionW, quaternionW, scratch, n);
        Floats.reciprocalRoot(scratch, scratch, n);
        quaternionAxis.setProduct(quaternionAxis, scratch, n);
        Floats.multiply(quaternionW, scratch, quaternionW, n);
    }

    private static void decode(int[][] texels, Vectors vectors, int n) {
        for (int axis = 0; axis < 3; axis++) {
            int[] channel = texels[axis];
            float[] values = vectors.axes[axis];
            for (int i = 0; i < n; i++) {
                values[i] = channel[i] * (2 / 255f) - 1;
            }
        }
    }

    private void rebuildZ(int n) {
        Arrays.fill(normal.z, 0, n, 1);
        Floats.accumulate(-1, normal.x, normal.x, normal.z, n);
        Floats.accumulate(-1, normal.y, normal.y, normal.z, n);
        Floats.positivePart(normal.z, n);
        Floats.squareRoot(normal.z, n);
    }

    /** {@code v + 2 w (q x v) + 2 q x (q x v)}. */
    private void rotate(Vectors vectors, int n) {
        once.setCross(quaternionAxis, vectors, n);
        twice.setCross(quaternionAxis, once, n);
        vectors.accumulate(2, quaternionW, once, n);
        vectors.accumulate(2, ones, twice, n);
    }
}
