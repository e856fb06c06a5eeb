package dev.scanout.image;

import dev.scanout.internal.image.Kernel;
import dev.scanout.internal.image.Resampler;

/**
 * How a picture is resized, or its mipmaps are made.
 *
 * @param filter how neighbouring pixels are mixed
 * @param edge what the filter finds beyond the picture
 */
public record Resampling(Filter filter, Edge edge) {
    static final Resampling DEFAULT = new Resampling(Filter.CATMULL_ROM, Edge.INSIDE);

    /** The filters. All but the first widen as the picture shrinks. */
    public enum Filter {
        /** The nearest pixel, for pixel art. */
        NEAREST,
        /** The plain mean of the pixels covered. */
        BOX,
        /** Linear. */
        TRIANGLE,
        /** A cubic as narrow as the triangle, and sharper. */
        HERMITE,
        /** Soft: a bell with a deviation of half a pixel. */
        GAUSSIAN,
        /** The cubic B-spline, which is the softest. */
        SPLINE,
        /** The cubic of Mitchell and Netravali, between blur and ringing. */
        MITCHELL,
        /** A sharp cubic. */
        CATMULL_ROM,
        /** A sinc of three lobes: the sharpest, with some ringing. */
        LANCZOS
    }

    /** What lies beyond a picture's edges. */
    public enum Edge {
        /** Nothing: the pixels inside share the weight. */
        INSIDE,
        /** The outermost pixel, again and again. */
        CLAMP,
        /** The opposite side, for a texture that repeats. */
        REPEAT,
        /** The picture mirrored. */
        MIRROR,
        /** Transparent black. */
        TRANSPARENT
    }

    Resampler resampler() {
        Kernel kernel =
                switch (filter) {
                    case NEAREST -> Kernel.POINT;
                    case BOX -> Kernel.BOX;
                    case TRIANGLE -> new Kernel(1, x -> 1 - x);
                    case HERMITE -> Kernel.cubic(0, 0);
                    case GAUSSIAN -> new Kernel(2, x -> StrictMath.exp(-2 * x * x));
                    case SPLINE -> Kernel.cubic(1, 0);
                    case MITCHELL -> Kernel.cubic(1 / 3.0, 1 / 3.0);
                    case CATMULL_ROM -> Kernel.cubic(0, 0.5);
                    case LANCZOS -> Kernel.lanczos(3);
                };
        return new Resampler(kernel, this::fold, edge == Edge.TRANSPARENT);
    }

    private int fold(int position, int size) {
        return switch (edge) {
            case INSIDE, TRANSPARENT -> position >= 0 && position < size ? position : Resampler.OUTSIDE;
            case CLAMP -> Math.max(0, Math.min(size - 1, position));
            case REPEAT -> Math.floorMod(position, size);
            case MIRROR -> Math.min(Math.floorMod(position, 2 * size), Math.floorMod(-1 - position, 2 * size));
        };
    }
}
