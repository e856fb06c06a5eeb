package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.device.n3ds.pica.raster.Fragments.CAPACITY;

import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.raster.Fragments.Points;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.n3ds.pica.TextureKind;
import java.util.Arrays;

/** Works out where each fragment of a batch falls on a texture, and on which face and level. One for each thread. */
public final class Sampler {
    private static final int FACES = 6;
    private static final int MAX_LEVELS = 8;

    private final TexelFilter filter = new TexelFilter();
    private final float[] s = new float[CAPACITY];
    private final float[] t = new float[CAPACITY];
    private final float[] nearS = new float[CAPACITY];
    private final float[] nearT = new float[CAPACITY];
    private final float[] third = new float[CAPACITY];
    private final float[] steps = new float[CAPACITY];
    private final int[] faces = new int[CAPACITY];

    /** The level of detail, in 256ths of a level. */
    private final int[] details = new int[CAPACITY];

    private final int[] coarser = new int[CAPACITY];
    private final int[] starts = new int[FACES * MAX_LEVELS];

    /** Stores each fragment's texel as 0xAARRGGBB. */
    public void sample(TextureUnit unit, Fragments fragments, int[] argb) {
        int n = fragments.count();
        locate(unit, fragments, fragments.centres(), s, t);
        if (unit.shadow) {
            measureDistances(unit, fragments);
        }
        boolean linear = unit.magnifyLinear || unit.minifyLinear;
        measureSteps(unit, fragments);
        if (unit.kind != TextureKind.CUBE) {
            if (!unit.needsDetail() || Detail.of(largest(steps, n)) + unit.bias <= 0) {
                filter.useOneLevel(unit.texels, unit.firstLevel, unit.magnifyLinear);
                filter.filter(unit, s, t, unit.magnifyLinear, argb, n);
                return;
            }
            Arrays.fill(faces, 0, n, 0);
        }
        findDetail(unit, n);
        chooseLevels(unit, unit.blendLevels ? 0 : 128, n);
        filter.filter(unit, s, t, linear, argb, n);
        if (unit.blendLevels) {
            chooseLevels(unit, 255, n);
            filter.filter(unit, s, t, linear, coarser, n);
            filter.mix(argb, coarser, details, argb, n);
        }
    }

    private void locate(TextureUnit unit, Fragments fragments, Points points, float[] across, float[] up) {
        int n = fragments.count();
        fragments.interpolate(unit.coordinates, points, across);
        fragments.interpolate(unit.coordinates + 1, points, up);
        if (unit.kind == TextureKind.FLAT) {
            return;
        }
        fragments.interpolate(Vertices.TEXCOORD0_W, points, third);
        if (unit.kind == TextureKind.CUBE) {
            if (points == fragments.centres()) {
                chooseFaces(across, up, third, n);
            }
            turnToFaces(across, up, third, n);
        }
        divide(across, third, n);
        divide(up, third, n);
    }

    /** From the light: the third coordinate, or a cube's major axis, which {@link #turnToFaces} has doubled. */
    private void measureDistances(TextureUnit unit, Fragments fragments) {
        if (unit.kind == TextureKind.FLAT) {
            fragments.interpolate(Vertices.TEXCOORD0_W, fragments.centres(), third);
        }
        float scale = unit.kind == TextureKind.CUBE ? 0.5f : 1;
        int[] distances = filter.distances();
        for (int i = 0; i < fragments.count(); i++) {
            distances[i] = (int) (Math.min(Math.abs(third[i]) * scale, 1) * 0xFFFFFF) - unit.shadowBias;
        }
    }

    /** Faces are numbered +X, -X, +Y, -Y, +Z, -Z. */
    private void chooseFaces(float[] x, float[] y, float[] z, int n) {
        for (int i = 0; i < n; i++) {
            float sizeX = Math.abs(x[i]);
            float sizeY = Math.abs(y[i]);
            float sizeZ = Math.abs(z[i]);
            if (sizeX > sizeY && sizeX > sizeZ) {
                faces[i] = x[i] > 0 ? 0 : 1;
            } else if (sizeY > sizeZ) {
                faces[i] = y[i] > 0 ? 2 : 3;
            } else {
                faces[i] = z[i] > 0 ? 4 : 5;
            }
        }
    }

    /** Turns each direction into a projective coordinate on its face, by OpenGL's rules. */
    private void turnToFaces(float[] x, float[] y, float[] z, int n) {
        for (int i = 0; i < n; i++) {
            int axis = faces[i] >> 1;
            float sign = faces[i] % 2 == 0 ? 1 : -1;
            float major = sign * (axis == 0 ? x[i] : axis == 1 ? y[i] : z[i]);
            float across = axis == 0 ? -sign * z[i] : axis == 1 ? x[i] : sign * x[i];
            float up = axis == 1 ? sign * z[i] : -y[i];
            x[i] = across + major;
            y[i] = up + major;
            z[i] = 2 * major;
        }
    }

    private static void divide(float[] values, float[] divisors, int n) {
        for (int i = 0; i < n; i++) {
            values[i] /= divisors[i];
        }
    }

    /** The largest step in texels, across or up, to the next pixel right or above; 0 if it makes no difference. */
    private void measureSteps(TextureUnit unit, Fragments fragments) {
        Arrays.fill(steps, 0, fragments.count(), 0);
        if (unit.needsDetail()) {
            measureSteps(unit, fragments, fragments.right());
            measureSteps(unit, fragments, fragments.above());
        }
    }

    private static float largest(float[] values, int n) {
        float largest = 0;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, values[i]);
        }
        return largest;
    }

    private void findDetail(TextureUnit unit, int n) {
        int magnify = unit.magnifyLinear ? TexelFilter.LINEAR : TexelFilter.NEAREST;
        int minify = unit.minifyLinear ? TexelFilter.LINEAR : TexelFilter.NEAREST;
        int[] modes = filter.modes();
        for (int i = 0; i < n; i++) {
            int detail = Detail.of(steps[i]) + unit.bias;
            modes[i] = detail > 0 ? minify : magnify;
            details[i] = Math.min(Math.max(detail, unit.firstLevel * 256), unit.lastLevel * 256);
        }
    }

    private void measureSteps(TextureUnit unit, Fragments fragments, Points neighbours) {
        locate(unit, fragments, neighbours, nearS, nearT);
        keepLargerStep(s, nearS, unit.texels.width(), steps, fragments.count());
        keepLargerStep(t, nearT, unit.texels.height(), steps, fragments.count());
    }

    private static void keepLargerStep(float[] here, float[] near, float side, float[] steps, int n) {
        for (int i = 0; i < n; i++) {
            steps[i] = Math.max(steps[i], Math.abs(near[i] - here[i]) * side);
        }
    }

    /** Gives each fragment the level that its detail reaches when {@code rounding} 256ths are added. */
    private void chooseLevels(TextureUnit unit, int rounding, int n) {
        Texels texels = unit.texels;
        for (int face = 0; face < (unit.kind == TextureKind.CUBE ? FACES : 1); face++) {
            for (int level = 0; level < texels.levels(); level++) {
                starts[face * MAX_LEVELS + level] = texels.start(face, level);
            }
        }
        for (int i = 0; i < n; i++) {
            int level = (details[i] + rounding) >> 8;
            filter.useLevel(
                    i, starts[faces[i] * MAX_LEVELS + level], texels.width() >> level, texels.height() >> level);
        }
    }
}
